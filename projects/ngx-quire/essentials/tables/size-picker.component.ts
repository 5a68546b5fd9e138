import {
  ChangeDetectionStrategy,
  Component,
  ViewEncapsulation,
  computed,
  inject,
  signal,
} from '@angular/core';
import { EditorTranslator, PanelRef } from 'ngx-quire';
import { placeAfterKey } from '../picker/grid-keys';

const ROWS = 6;
const COLUMNS = 8;
const MAX_SIZE = 100;

const within = (size: number, max: number): number => Math.max(Math.min(size, max), 1);

/** Closes with the argument of `table.insert`. */
@Component({
  selector: 'quire-table-size',
  templateUrl: './size-picker.component.html',
  styleUrls: ['../picker/picker.css', './size-picker.component.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'quire-picker' },
})
export class SizePickerComponent {
  protected readonly translator = inject(EditorTranslator);
  protected readonly squares = Array.from({ length: ROWS * COLUMNS }, (_, at) => ({
    rows: Math.floor(at / COLUMNS) + 1,
    columns: (at % COLUMNS) + 1,
  }));
  protected readonly rows = signal(3);
  protected readonly columns = signal(3);
  protected readonly header = signal(true);
  protected readonly isRefused = signal(false);
  protected readonly tabStop = computed(
    () => (within(this.rows() || 1, ROWS) - 1) * COLUMNS + within(this.columns() || 1, COLUMNS) - 1,
  );

  private readonly ref = inject(PanelRef);

  protected setSize({ rows, columns }: { rows: number; columns: number }): void {
    this.rows.set(rows);
    this.columns.set(columns);
    this.isRefused.set(false);
  }

  protected move(event: KeyboardEvent, at: number): void {
    const from = { row: Math.floor(at / COLUMNS), column: at % COLUMNS };
    const to = placeAfterKey(event, from, COLUMNS);
    if (!to) return;
    event.preventDefault();
    if (to.column < 0 || to.column >= COLUMNS) return;
    const next = to.row * COLUMNS + to.column;
    if (!this.squares[next]) return;
    this.setSize(this.squares[next]);
    const buttons = (event.target as Element).parentElement?.querySelectorAll('button');
    buttons?.[next].focus();
  }

  protected insert(): void {
    const size = { rows: this.rows(), columns: this.columns() };
    const isWhole = (each: number): boolean => within(Math.round(each), MAX_SIZE) === each;
    if (!Object.values(size).every(isWhole)) return this.isRefused.set(true);
    // One row alone is no use as a header.
    this.ref.close({ ...size, header: this.header() && size.rows > 1 });
  }
}
