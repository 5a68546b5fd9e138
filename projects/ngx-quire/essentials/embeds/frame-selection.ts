import type { Editor } from 'ngx-quire';
import { ɵadoptSheet as adoptSheet } from 'ngx-quire/document';
import { selectElement, selectedElement } from '../media/objects';

const STYLES = `
  .quire-with-embeds[contenteditable='true'] iframe { pointer-events: none; }
  .quire-with-embeds.quire-with-embeds iframe::selection { background: transparent; }`;
const SELECTED = {
  pointerEvents: 'auto',
  outline: '2px solid var(--q-accent, Highlight)',
  outlineOffset: '1px',
};

function frameAt(
  root: HTMLElement,
  { target, clientX: x, clientY: y }: MouseEvent,
): Element | undefined {
  const around = root.contains(target as Node) ? (target as Element) : root;
  return [...around.getElementsByTagName('iframe')].find((frame) => {
    const { left, right, top, bottom } = frame.getBoundingClientRect();
    return x >= left && x <= right && y >= top && y <= bottom;
  });
}

/** A frame keeps every click to itself, so the first is taken to select it, and the next ones play. Returns the clean-up. */
export function selectFramesByClick(editor: Editor): () => void {
  let removeStyles: (() => void) | undefined;
  let marked: Element | undefined;
  let mark: Animation | undefined;

  const markSelected = (): void => {
    const frame = selectedElement(editor, 'iframe');
    if (frame === marked) return;
    marked = frame;
    mark?.cancel();
    // An animation styles it without a change to the DOM, which would be an edit.
    mark = frame?.animate?.([SELECTED, SELECTED], { fill: 'both' });
  };
  editor.on('selection', markSelected);
  editor.on('change', () => marked && markSelected());
  editor.on('ready', () => {
    // jsdom has none.
    if (!editor.root.ownerDocument.adoptedStyleSheets) return;
    const { sheet, remove } = adoptSheet(editor.root);
    sheet.replaceSync(STYLES);
    removeStyles = remove;
    editor.root.classList.add('quire-with-embeds');
  });
  editor.listen('click', (event) => {
    const frame = !editor.readonly() && !event.shiftKey && frameAt(editor.root, event);
    // The end of a drag over text is a click too.
    if (!frame || editor.getRange().toString()) return;
    event.stopPropagation();
    selectElement(editor, frame);
  });
  return () => removeStyles?.();
}
