import { InjectionToken, inject } from '@angular/core';
import type { Provider } from '@angular/core';
import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import type { Extension, ValueFormat } from 'ngx-quire';
import { provideAll, provideOptions } from '../feature';
import type { FormatOptions, MenuChoice } from './definitions';

/** Replaces the built-in menu of the same name with one of the app's choices. */
function choiceMenu(
  name: ValueFormat,
  label: string,
  path: string,
): (choices?: readonly MenuChoice[]) => Provider[] {
  const token = new InjectionToken<readonly MenuChoice[]>(name);
  const extension: Extension = {
    name,
    initialize(editor) {
      const none = name === 'block' ? [] : [{ label: 'Default', value: null }];
      const items = [...none, ...inject(token)].map(({ label, value }) => ({
        name: value ?? undefined,
        label,
        run: () => editor.format(name, value),
        active: () => (value === null ? !editor.hasFormat(name) : editor.hasFormat(name, value)),
      }));
      const appearance = name === 'block' ? 'select' : undefined;
      editor.addMenu({ name, label, icon: icon(path), appearance, items });
    },
  };
  return (choices) => (choices ? [provideOptions(token, choices), provideAll(extension)] : []);
}

const blockMenu = /* @__PURE__ */ choiceMenu(
  'block',
  'Paragraph style',
  'M10.5 16.5v-13m4 13v-13m2 0H8a3.5 3.5 0 0 0 0 7h2.5',
);
const fontMenu = /* @__PURE__ */ choiceMenu(
  'fontFamily',
  'Font',
  'm2 15 4-10 4 10M3.3 12h5.4M17.5 9v6m0-3a2.7 3 0 1 0 0 .01',
);
const sizeMenu = /* @__PURE__ */ choiceMenu(
  'fontSize',
  'Font size',
  'M8 4.5h9.5m-4.75 0V16M2.5 9.5h6m-3 0V16',
);

export function provideChoiceMenus({ blocks, fonts, sizes }: FormatOptions): Provider[] {
  const lengths = sizes?.map((size) => ({
    label: String(size),
    value: typeof size === 'number' ? `${size}px` : size,
  }));
  return [blockMenu(blocks), fontMenu(fonts), sizeMenu(lengths)];
}
