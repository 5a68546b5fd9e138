import type { Provider } from '@angular/core';
import { ExtensionToken } from 'ngx-quire';
import type { Decoration, Editor, Extension } from 'ngx-quire';

const COUNT = 5000;

const LOOKS: readonly Partial<Decoration>[] = [
  { underline: 'wavy', underlineColor: 'red' },
  { background: '#fde68a' },
  { color: 'blue' },
];

/** The ranges of 5,000 words, spread evenly. */
function words(editor: Editor): Decoration['range'][] {
  const all = [...editor.getText().matchAll(/\w+/g)];
  if (all.length < COUNT) throw new Error(`The document has only ${all.length} words.`);
  return Array.from({ length: COUNT }, (_, count) => {
    const { index, 0: word } = all[Math.floor((count * all.length) / COUNT)];
    return { start: index, end: index + word.length };
  });
}

function whenReady(start: (editor: Editor) => unknown): Provider {
  const useValue: Extension = {
    name: 'bench',
    initialize: (editor) => editor.on('ready', () => start(editor)),
  };
  return { provide: ExtensionToken, useValue, multi: true };
}

/** The providers for each row of `runner/view.mjs`. */
export const VIEW_VARIANTS: Readonly<Record<string, Provider | undefined>> = {
  decorations: whenReady((editor) =>
    editor.decorate(
      words(editor).map((range, index) => ({ ...LOOKS[index % LOOKS.length], range })),
    ),
  ),
  ranges: whenReady((editor) => words(editor).map((range) => editor.follow(range))),
};
