import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Injector,
  afterNextRender,
  inject,
  input,
  output,
} from '@angular/core';
import type { OnDestroy } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import type { Listing } from './listing';
import type { DriveEntry } from './store';
import { TilesComponent } from './tiles.component';

const SEARCH_DELAY_MS = 250;

/** A search field, the path and the files of a listing. Its content goes beside the search field. */
@Component({
  selector: 'quire-drive-browser',
  imports: [TilesComponent],
  templateUrl: './browser.component.html',
  styleUrls: ['./rows.css', './browser.component.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BrowserComponent implements OnDestroy {
  readonly listing = input.required<Listing>();
  /** The name of the top folder. */
  readonly root = input.required<string>();
  readonly chosen = output<DriveEntry>();
  readonly navigated = output();

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  protected readonly translator = inject(EditorTranslator);
  private searching?: ReturnType<typeof setTimeout>;

  ngOnDestroy(): void {
    clearTimeout(this.searching);
    this.listing().stop();
  }

  open(entry: DriveEntry): void {
    if (entry.kind === 'folder') void this.go([...this.listing().trail(), entry]);
    else this.chosen.emit(entry);
  }

  protected find(text: string): void {
    clearTimeout(this.searching);
    const listing = this.listing();
    this.searching = setTimeout(
      () => void listing.go(listing.trail(), text.trim()),
      SEARCH_DELAY_MS,
    );
  }

  protected async go(trail: readonly DriveEntry[]): Promise<void> {
    clearTimeout(this.searching);
    const field = this.host.querySelector('input') as HTMLInputElement;
    field.value = '';
    this.navigated.emit();
    await this.listing().go(trail);
    if (!this.host.isConnected) return;
    // What had focus has gone, and focus must stay in the dialog.
    const focus = (): void =>
      (this.host.querySelector<HTMLElement>('[role="option"]') ?? field).focus();
    afterNextRender(focus, { injector: this.injector });
  }
}
