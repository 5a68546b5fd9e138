import type { Provider } from '@angular/core';
import type { Editor } from 'ngx-quire';
import {
  ɵeditTarget as editTarget,
  ɵisAtom as isAtom,
  ɵselectedBlocks as selectedBlocks,
} from 'ngx-quire/editing';
import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import { provideExtension } from '../feature';
import { restyle } from '../restyle';

export interface LineHeightOptions {
  /** The menu's choices, as multiples of the font's size, from 0.5 to 10. */
  readonly heights?: readonly number[];
}

const NAME = 'lineHeight';

function checkHeight(height: unknown): void {
  if (typeof height !== 'number' || !(height >= 0.5 && height <= 10))
    throw new Error(`A line height is a number from 0.5 to 10, such as 1.5, and not ${height}.`);
}

function setLineHeight(editor: Editor, value: string | null): void {
  if (value !== null) checkHeight(Number(value) || value);
  const blocks = new Set(selectedBlocks(editTarget(editor)).filter((block) => !isAtom(block)));
  // Pasted text may bring its own, which would keep the lines apart.
  const spans = [...blocks].flatMap((block) => [
    ...block.querySelectorAll<HTMLElement>(':scope > span[style*="line-height"]'),
  ]);
  restyle(editor, [...blocks, ...spans], (element) => {
    element.style.lineHeight = (blocks.has(element) && value) || '';
  });
}

/** The `lineHeight` format and its menu. Throws for a bad height. */
export function provideLineHeight({
  heights = [1, 1.15, 1.5, 2, 2.5],
}: LineHeightOptions = {}): Provider[] {
  heights.forEach(checkHeight);
  const initialize = (editor: Editor): void => {
    if (editor.singleLine) return;
    editor.addFormat({
      name: NAME,
      apply: (value) => setLineHeight(editor, value),
      isActive: (value) => {
        const own = editor.closest('[style*="line-height"]:not(span)')?.style.lineHeight;
        return !!own && (value === undefined || Number(own) === Number(value));
      },
    });
    editor.addMenu({
      name: NAME,
      label: 'Line height',
      icon: icon('M10 5h7m-7 5h7m-7 5h7M5 4v12M2.8 6 5 3.8 7.2 6m-4.4 8L5 16.2 7.2 14'),
      items: [null, ...heights.map(String)].map((value) => ({
        label: value ?? 'Default',
        run: () => editor.format(NAME, value),
        active: () => (value ? editor.hasFormat(NAME, value) : !editor.hasFormat(NAME)),
      })),
    });
  };
  return [provideExtension({ name: NAME, initialize })];
}
