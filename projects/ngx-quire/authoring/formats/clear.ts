import type { Editor } from 'ngx-quire';
import { ownAttributes, unwrap } from '../dom/elements';
import { changeInlines } from '../dom/inline';
import { wordAtCaret } from '../dom/line-text';
import {
  coversBlock,
  cutLeaves,
  isCaret,
  keepingSelection,
  selectedBlocks,
  selectedRanges,
} from '../dom/selected';
import type { ClearRule } from './definitions';
import { kebabCase } from './markup';

/** Emphasis and styles go. Links, headings, lists and tables stay. */
export const DEFAULT_CLEAR_RULES: readonly ClearRule[] = [
  {
    selector:
      'b, big, cite, code, em, font, i, kbd, mark, s, samp, small, strike, strong, sub, sup, tt, u, var',
    unwrap: true,
  },
  { selector: 'a, span, p, h1, h2, h3, h4, h5, h6, pre, div, li', attributes: ['class', 'style'] },
];

/** Clears the selection. A paragraph's own formatting goes when it is selected whole, or holds the caret. */
export function clearFormatting(editor: Editor, rules: readonly ClearRule[]): void {
  const rulesFor = (element: Element): ClearRule[] =>
    rules.filter(({ selector }) => element.matches(selector));
  const strip = (element: HTMLElement): void => {
    for (const { attributes = [], classes = [], styles = [] } of rulesFor(element)) {
      attributes.forEach((name) => element.removeAttribute(name));
      element.classList.remove(...classes);
      styles.forEach((name) => element.style.removeProperty(kebabCase(name)));
    }
  };
  const clearInline = (element: HTMLElement): void => {
    const goes = rulesFor(element).some((rule) => rule.unwrap);
    strip(element);
    const isBare = element.localName === 'span' && ownAttributes(element, editor).length === 0;
    if (goes || isBare) unwrap(element);
  };

  keepingSelection(editor, () => {
    const blocks = selectedBlocks(editor).filter(
      (block) => isCaret(editor) || coversBlock(editor, block),
    );
    const word = wordAtCaret(editor);
    if (word) editor.setSelection(word);
    const leaves = selectedRanges(editor).flatMap((range) => cutLeaves(range, editor));
    changeInlines(leaves, editor, (element) => rulesFor(element).length > 0, clearInline);
    blocks.forEach(strip);
  });
}
