import type { Editor } from 'ngx-quire';
import {
  ɵchangeInlines as changeInlines,
  ɵcoversBlock as coversBlock,
  ɵcutLeaves as cutLeaves,
  ɵisCaret as isCaret,
  ɵownAttributes as ownAttributes,
  ɵselectedBlocks as selectedBlocks,
  ɵselectedRanges as selectedRanges,
  ɵunwrap as unwrap,
} from 'ngx-quire/editing';
import { editTarget, keepingSelection } from '../dom/target';
import { wordAtCaret } from '../dom/line-text';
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
    const isBare =
      element.localName === 'span' && ownAttributes(element, editor.wrapper.artefacts).length === 0;
    if (goes || isBare) unwrap(element);
  };

  keepingSelection(editor, () => {
    const blocks = selectedBlocks(editTarget(editor)).filter(
      (block) => isCaret(editTarget(editor)) || coversBlock(editTarget(editor), block),
    );
    const word = wordAtCaret(editor);
    if (word) editor.setSelection(word);
    const leaves = selectedRanges(editTarget(editor)).flatMap((range) =>
      cutLeaves(range, editTarget(editor)),
    );
    changeInlines(leaves, editor, (element) => rulesFor(element).length > 0, clearInline);
    blocks.forEach(strip);
  });
}
