import type { Editor } from 'ngx-quire';
import { ɵselectionOf as selectionOf } from 'ngx-quire/document';
import { ɵobjectAround as objectAround } from 'ngx-quire/editing';
import { ɵcellsAround as cellsAround, ɵcornersAt as cornersAt } from 'ngx-quire/editing/tables';
import type { EngineSelection } from './engine-selection';

/** These take a click for themselves. */
const CONTROLS = 'input, textarea, select, button, label, summary';

/** Selects objects by a click or a tap, and cells by a drag or Shift and a click. */
export function selectByMouse(editor: Editor, selection: EngineSelection): void {
  const { root } = selection;
  let pressed: Element | undefined;

  const objectAt = ({ target }: Event): Element | undefined =>
    editor.readonly() || (target as Element).closest(CONTROLS)
      ? undefined
      : objectAround(target as Node, root);
  const isOnSelectedCell = ({ target }: Event): boolean =>
    selection.cells().some((cell) => cell.contains(target as Node));
  const isSelected = (object: Element): boolean =>
    !selection.corners && !!selection.range()?.intersectsNode(object);

  editor.listen('mousedown', (event) => {
    pressed = undefined;
    if (editor.readonly()) return;
    // On a Mac, Ctrl and a click open the context menu too.
    if ((event.button === 2 || event.ctrlKey) && isOnSelectedCell(event))
      return event.preventDefault();
    if (event.shiftKey) return extendTo(event, selection);
    if (selection.corners) {
      selection.clear();
      // A press on selected text would drag it.
      selectionOf(root)?.removeAllRanges();
    }
    pressed = objectAt(event);
    // At the press, so that it can be dragged. As a part of a longer selection, it is dragged with that.
    if (pressed && !isSelected(pressed)) selection.selectObject(pressed);
    if (!pressed && event.button === 0) followDrag(event.target as Node, selection);
  });
  editor.listen('mouseup', (event) => {
    if (!pressed || pressed !== objectAt(event) || event.button !== 0) return;
    // The browser would put a caret in place of the selection that was clicked.
    event.preventDefault();
    selection.selectObject(pressed);
  });
  editor.listen('contextmenu', (event) => {
    if (isOnSelectedCell(event)) selection.selectHead();
    else if (pressed && pressed === objectAt(event) && !isSelected(pressed))
      selection.selectObject(pressed);
  });
}

function extendTo(event: MouseEvent, selection: EngineSelection): void {
  const from = selection.corners?.anchor ?? selection.range()?.commonAncestorContainer;
  const corners = from && cornersAt(from, event.target as Node, selection.root);
  if (!corners || (corners.anchor === corners.head && !selection.corners)) return selection.clear();
  event.preventDefault();
  selection.selectBetween(corners);
}

/** Within its first cell, and outside its table, a drag selects text. */
function followDrag(from: Node, selection: EngineSelection): void {
  const { root } = selection;
  if (cellsAround(from, root).length === 0) return;
  const drag = new AbortController();
  const options = { capture: true, signal: drag.signal };
  let over = from;
  const end = (): void => {
    drag.abort();
    selection.isDragging = false;
    selection.selectHead();
  };
  const move = (event: MouseEvent): void => {
    if (event.buttons !== 1) return end();
    const target = event.composedPath()[0] as Node;
    if (target === over) return;
    over = target;
    const isInText = root.contains(target);
    const corners = isInText ? cornersAt(from, target, root) : undefined;
    selection.isDragging = true;
    if (corners && corners.anchor !== corners.head) selection.selectBetween(corners);
    // Between two cells, the pointer is over their table.
    else if (corners || !isInText || !(target as Element).matches('table, tr')) selection.clear();
  };
  root.ownerDocument.addEventListener('mousemove', move, options);
  root.ownerDocument.addEventListener('mouseup', end, options);
  root.addEventListener('dragstart', end, options);
}
