import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  model,
  output,
} from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import { FILE_PATH, FOLDER_PATH } from '../icons';
import type { DriveEntry } from './store';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

/** A grid of entries. The arrows choose, and Enter or a double click opens. */
@Component({
  selector: 'quire-drive-tiles',
  template: `
    @for (entry of entries(); track entry.id) {
      @let isSelected = entry.id === selected()?.id;
      <div
        role="option"
        [attr.aria-selected]="isSelected"
        [attr.aria-label]="entry.name"
        [attr.tabindex]="isSelected || ($first && !selected()) ? 0 : -1"
        (focus)="selected.set(entry)"
        (dblclick)="opened.emit(entry)"
        (keydown)="onKey($event, entry, $index)"
      >
        @if (entry.thumbnail) {
          <img [src]="entry.thumbnail" alt="" loading="lazy" draggable="false" />
        } @else {
          <svg viewBox="0 0 20 20" [class]="entry.kind"><path [attr.d]="paths[entry.kind]" /></svg>
        }
        <bdi [title]="entry.name">{{ entry.name }}</bdi>
        <small>{{ sizeOf(entry) }}</small>
      </div>
    }
  `,
  styleUrl: './tiles.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'listbox', '[attr.aria-label]': 'translator.translate("Files")' },
})
export class TilesComponent {
  readonly entries = input.required<readonly DriveEntry[]>();
  readonly selected = model<DriveEntry | undefined>();
  readonly opened = output<DriveEntry>();

  protected readonly translator = inject(EditorTranslator);
  protected readonly paths = { folder: FOLDER_PATH, file: FILE_PATH };
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected sizeOf({ size }: DriveEntry): string {
    if (!size) return '';
    const power = Math.min(Math.floor(Math.log2(size) / 10), UNITS.length - 1);
    const format = {
      style: 'unit',
      unit: UNITS[power],
      unitDisplay: power > 0 ? 'short' : 'long',
      maximumFractionDigits: power > 1 ? 1 : 0,
    } as const;
    return (size / 1024 ** power).toLocaleString(this.translator.locale().code, format);
  }

  protected onKey(event: KeyboardEvent, entry: DriveEntry, index: number): void {
    const tiles = [...this.host.querySelectorAll<HTMLElement>('[role="option"]')];
    const columns = getComputedStyle(this.host).gridTemplateColumns.split(' ').length;
    const right = getComputedStyle(this.host).direction === 'rtl' ? -1 : 1;
    const steps = {
      ArrowRight: right,
      ArrowLeft: -right,
      ArrowDown: columns,
      ArrowUp: -columns,
      Home: -Infinity,
      End: Infinity,
      Enter: 0,
    };
    const step = steps[event.key as keyof typeof steps];
    if (step === undefined) return;
    event.preventDefault();
    if (step === 0) this.opened.emit(entry);
    else tiles[Math.min(Math.max(index + step, 0), tiles.length - 1)].focus();
  }
}
