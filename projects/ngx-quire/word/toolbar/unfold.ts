import type { Editor } from 'ngx-quire';
import { ɵadoptSheet as adoptSheet } from 'ngx-quire/document';
import { nextTask } from '../pace';

const UNFOLDING = 'data-quire-unfolding';
/** More than a window holds. */
const FIRST_BLOCKS = 100;
/** About twelve pages. */
const LETTERS_A_STEP = 40_000;

let unfoldings = 0;

/** Has the browser lay out no more than the first blocks. Nothing in the content changes. */
function fold(root: HTMLElement): { show(blocks: number): void; remove(): void } {
  const id = String(unfoldings++);
  const { sheet, remove } = adoptSheet(root);
  const show = (blocks: number): void =>
    sheet.replaceSync(
      `@media screen { [${UNFOLDING}="${id}"] > :nth-child(n + ${blocks + 1}) { display: none } }`,
    );
  root.setAttribute(UNFOLDING, id);
  show(FIRST_BLOCKS);
  return { show, remove };
}

/**
 * Replaces the content as one undo step, without a long pause: the value has all of it at once,
 * while the layout follows in tasks of its own. It may take focus away, so select something next.
 */
export function unfold(editor: Editor, html: string): void {
  const { root } = editor;
  const isLong = html.length > LETTERS_A_STEP && !!root.ownerDocument.adoptedStyleSheets;
  if (!isLong || !root.isConnected) return editor.setHtml(html);

  const { show, remove } = fold(root);
  const stops = [remove];
  const end = (): void => stops.splice(0).forEach((stop) => stop());
  const showInSteps = async (): Promise<void> => {
    await nextTask();
    for (let shown = FIRST_BLOCKS; stops.length > 0 && shown < root.children.length;) {
      await nextTask();
      for (let letters = 0; shown < root.children.length && letters < LETTERS_A_STEP; shown++)
        letters += root.children[shown].textContent.length + 1;
      show(shown);
      // Laid out now, or a hidden tab would save it all up for its next frame.
      root.getBoundingClientRect();
    }
  };

  void showInSteps().finally(end);
  // With focus the caret would go to the hidden end, and Chromium's search for a place that shows is quadratic.
  root.blur();
  editor.setHtml(html);
  // Browsers leave out what is not shown when they select, delete or move the caret.
  stops.push(
    editor.listen('keydown', end),
    editor.listen('selectstart', end),
    editor.on('edit', end),
    editor.on('load', end),
  );
}
