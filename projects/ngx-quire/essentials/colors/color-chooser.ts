import { inject } from '@angular/core';
import type { Editor } from 'ngx-quire';
import { Picker } from '../picker/picker';
import { COLOR_OPTIONS, paletteFor } from './palette';
import type { PaletteColor } from './palette';

/** The colour picker of one editor, with the app's palette. Make it in `initialize`. */
export class ColorChooser {
  readonly palette: readonly PaletteColor[];

  private readonly options = inject(COLOR_OPTIONS, { optional: true }) ?? {};
  private readonly picker: Picker<string | null>;

  constructor(
    editor: Editor,
    private readonly use: 'text' | 'fill',
  ) {
    this.palette = paletteFor(use, this.options);
    this.picker = new Picker(
      editor,
      async () => (await import('./color-picker.component')).ColorPickerComponent,
    );
  }

  get none(): string {
    return this.use === 'text' ? 'Default' : 'None';
  }

  /** Resolves with `null` for no colour, and with nothing if the person cancels. */
  choose(title: string, current = '', button?: Element): Promise<string | null | undefined> {
    const { palette, none, options } = this;
    const inputs = { palette, none, current, custom: options.custom ?? true };
    return this.picker.pick(title, inputs, button);
  }
}
