import {
  ChangeDetectionStrategy,
  Component,
  ViewEncapsulation,
  computed,
  inject,
  input,
  linkedSignal,
  signal,
} from '@angular/core';
import { EditorTranslator, PanelRef } from 'ngx-quire';
import { placeAfterKey } from '../picker/grid-keys';
import { hexOf, parseColor } from './css-color';
import type { PaletteColor } from './palette';
import { RecentColors } from './recent-colors';

const COLUMNS = 8;

/** Closes with a colour, or with `null` for none. */
@Component({
  selector: 'quire-color-picker',
  templateUrl: './color-picker.component.html',
  styleUrls: ['../picker/picker.css', './color-picker.component.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'quire-picker' },
})
export class ColorPickerComponent {
  readonly palette = input.required<readonly PaletteColor[]>();
  readonly custom = input(true);
  /** The label of the choice that takes the colour away. */
  readonly none = input('None');
  /** The present colour, as an element's `style` spells it. */
  readonly current = input('');

  protected readonly translator = inject(EditorTranslator);
  protected readonly ref = inject<PanelRef<string | null>>(PanelRef);
  protected readonly typed = linkedSignal(() => hexOf(this.current()) ?? this.current());
  protected readonly isRefused = signal(false);
  /** The browser's own picker takes nothing else. */
  protected readonly hex = computed(
    () => /^#[\da-f]{6}$/.exec(parseColor(this.typed()) ?? '')?.[0] ?? '#808080',
  );
  protected readonly swatches = computed(() => {
    const palette = this.palette().map(({ label, value }) => ({
      label: this.translator.translate(label),
      value,
    }));
    const recent = (this.custom() ? this.recent.values() : [])
      .filter((value) => !palette.some((each) => each.value === value))
      .map((value) => ({ label: value, value }));
    // Recent colours start a row of their own.
    const recentStart = Math.ceil(palette.length / COLUMNS) * COLUMNS;
    const { style } = document.createElement('i');
    return [...palette, ...recent].map((swatch, at) => {
      style.color = '';
      style.color = swatch.value;
      const slot = at < palette.length ? at : recentStart + at - palette.length;
      const isCurrent = !!style.color && style.color === this.current();
      return { ...swatch, slot, isCurrent, startsRecent: at === palette.length };
    });
  });
  protected readonly tabStop = linkedSignal(
    () => this.swatches().find(({ isCurrent }) => isCurrent)?.slot ?? 0,
  );

  private readonly recent = inject(RecentColors);

  protected move(event: KeyboardEvent, slot: number): void {
    const from = { row: Math.floor(slot / COLUMNS), column: slot % COLUMNS };
    const to = placeAfterKey(event, from, COLUMNS);
    if (!to) return;
    event.preventDefault();
    const wanted = to.row * COLUMNS + to.column;
    const at = this.swatches().findLastIndex((swatch) => swatch.slot <= wanted);
    if (to.row * COLUMNS > (this.swatches().at(-1)?.slot ?? 0)) return;
    (event.target as Element).parentElement?.querySelectorAll('button')[at]?.focus();
  }

  protected type(text: string): void {
    this.typed.set(text);
    this.isRefused.set(false);
  }

  protected applyTyped(): void {
    const color = parseColor(this.typed());
    this.isRefused.set(!color);
    if (!color) return;
    this.recent.add(color);
    this.ref.close(color);
  }
}
