import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  Injector,
  afterNextRender,
  computed,
  inject,
  input,
  signal,
} from '@angular/core';
import type { OnInit } from '@angular/core';
import { Editor, EditorTranslator } from 'ngx-quire';
import { ɵpickFiles as pickFiles } from 'ngx-quire/private';
import { PICTURE_TYPES } from '../options';
import { checkFile } from '../uploads/check';
import { Sender } from '../uploads/sender';
import { explain } from '../uploads/upload';
import type { Upload } from '../uploads/upload';
import { UploadListComponent } from '../uploads/upload-list.component';
import { UploadTray } from '../uploads/upload-tray';
import { BrowserComponent } from './browser.component';
import { Listing, problemOf } from './listing';
import { RemovalComponent } from './removal.component';
import { DriveStoreToken } from './store';
import type { DriveEntry } from './store';

type Task =
  | { readonly kind: 'create' }
  | { readonly kind: 'rename' | 'move' | 'remove'; readonly entry: DriveEntry };

/** Browses and tidies the drive, and hands over the file that is chosen. */
@Component({
  selector: 'quire-drive',
  imports: [BrowserComponent, RemovalComponent, UploadListComponent],
  templateUrl: './drive.component.html',
  styleUrl: './rows.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DriveComponent implements OnInit {
  readonly pictures = input(false);
  readonly choose = input.required<(entry: DriveEntry) => void>();

  private readonly store = inject(DriveStoreToken);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  protected readonly tray = inject(UploadTray);
  protected readonly editor = inject(Editor);
  protected readonly sender = inject(Sender);
  protected readonly translator = inject(EditorTranslator);

  protected readonly listing = new Listing((query) =>
    this.store.list({ ...query, pictures: this.pictures() }),
  );
  protected readonly task = signal<Task | undefined>(undefined);
  protected readonly subject = computed(() => {
    const task = this.task();
    return { name: task && 'entry' in task ? task.entry.name : '' };
  });
  /** A folder cannot be deleted before its contents are on show. */
  protected readonly isCounting = signal(false);
  protected readonly uploads = computed(() => this.tray.uploadsTo(this.sender));
  /** Why chosen files were not uploaded. It outlasts the reload that the others cause. */
  protected readonly refusals = signal<readonly string[]>([]);
  private isWorking = false;

  constructor() {
    inject(DestroyRef).onDestroy(this.tray.watch(this.sender, (upload) => void this.show(upload)));
  }

  ngOnInit(): void {
    void this.listing.load();
  }

  protected begin(task: Task | undefined): void {
    this.task.set(task);
    this.isCounting.set(task?.kind === 'remove' && task.entry.kind === 'folder');
    this.listing.problem.set(undefined);
    this.focus(task ? 'form :is(input, button)' : '[aria-selected="true"]');
  }

  protected async finish(event: Event): Promise<void> {
    event.preventDefault();
    const task = this.task();
    if (!task || this.isWorking) return;
    const name = String(new FormData(event.target as HTMLFormElement).get('name') ?? '');
    this.isWorking = true;
    try {
      await this.carryOut(task, name);
      this.sender.forget();
      await this.listing.load();
      this.task.set(undefined);
      this.focus('[aria-selected="true"]');
    } catch (error) {
      this.listing.problem.set(problemOf(error));
    } finally {
      this.isWorking = false;
    }
  }

  protected async upload(): Promise<void> {
    const { editor, sender } = this;
    const attachments = !this.pictures() && sender.options.attachments;
    const files = await pickFiles(this.host, attachments === false ? PICTURE_TYPES : '', true);
    const folder = this.listing.folder();
    const refusals: string[] = [];
    for (const given of files) {
      try {
        const file = await checkFile(given, { ...sender.options, attachments });
        this.tray.start({ file, folder, sender, target: sender, editor });
      } catch (error) {
        refusals.push(explain(error, this.translator));
      }
    }
    if (this.host.isConnected) this.refusals.set(refusals);
    else if (refusals.length > 0) editor.notify(refusals.join(' '));
  }

  /** Selected, as a file that the folder had already would otherwise seem to have gone nowhere. */
  private async show({ address }: Upload): Promise<void> {
    const { listing } = this;
    await listing.load();
    const entry = listing.entries().find((each) => each.address === address);
    if (entry && !listing.selected()) listing.selected.set(entry);
  }

  private carryOut(task: Task, name: string): Promise<unknown> {
    if (task.kind === 'create') return this.store.createFolder(this.listing.folder(), name);
    if (task.kind === 'rename') return this.store.rename(task.entry, name);
    return task.kind === 'move'
      ? this.store.move(task.entry, this.listing.folder())
      : this.store.remove(task.entry);
  }

  /** What had focus may have gone, and focus must stay in the dialog. */
  private focus(selector: string): void {
    if (!this.host.isConnected) return;
    const move = (): void => {
      const target =
        this.host.querySelector<HTMLElement>(selector) ?? this.host.querySelector('input');
      target?.focus();
      if (target instanceof HTMLInputElement) target.select();
    };
    afterNextRender(move, { injector: this.injector });
  }
}
