import type { Provider } from '@angular/core';
import type { Editor, Extension } from 'ngx-quire';
import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import { provideExtension } from '../feature';
import { ColorChooser } from './color-chooser';
import { COLOR_OPTIONS, checkPalette } from './palette';
import type { ColorPickerOptions } from './palette';

type ColorFormat = 'color' | 'backgroundColor';

function colorAtSelection(editor: Editor, name: ColorFormat): string {
  let element = editor.hasFormat(name) ? editor.closest('[style]') : null;
  while (element && editor.root.contains(element) && !element.style[name])
    element = element.parentElement;
  return element && editor.root.contains(element) ? element.style[name] : '';
}

/** Replaces the built-in menu of the same name. */
const colorButton = (name: ColorFormat, label: string, path: string): Extension => ({
  name,
  initialize(editor) {
    const chooser = new ColorChooser(editor, name === 'color' ? 'text' : 'fill');
    const choose = async (): Promise<void> => {
      const color = await chooser.choose(label, colorAtSelection(editor, name));
      if (color !== undefined) editor.format(name, color);
    };
    editor.addButton({ name, label, icon: icon(path), run: () => void choose() });
    // So that `execute(name, item)` works as it does for the menu.
    editor.addCommand<string | undefined>({
      name,
      atSelection: true,
      run: (item) => {
        if (item === undefined) return void choose();
        const color = chooser.palette.find((each) => each.label === item)?.value ?? item;
        editor.format(name, item === chooser.none ? null : color);
      },
    });
  },
});

/** Pickers for the text's colour and its highlight, with the app's palette and any colour. Throws for a bad palette. */
export function provideColorPicker(options?: ColorPickerOptions): Provider[] {
  checkPalette('colors', options?.colors);
  checkPalette('highlights', options?.highlights);
  return [
    options ? { provide: COLOR_OPTIONS, useValue: options } : [],
    [
      colorButton('color', 'Text colour', 'm6 13 4-10 4 10m-6.7-3h5.4M4 16.7h12'),
      colorButton(
        'backgroundColor',
        'Highlight',
        'm13 3 3.5 3.5-6 6.5L7 9.5zM7 9.5l-2 3.8 1 .7h2.5l2-1M4 17h12',
      ),
    ].map(provideExtension),
  ];
}
