import { ɵisWidget as isWidget } from 'ngx-quire/document';
import { ɵFirstUse as FirstUse } from 'ngx-quire/editing';
import type { Editor } from '../../api/editor';
import { OWN_COPY } from '../../content/clipboard-html';
import type { EditorContent } from '../content/editor-content';
import { consume } from '../dom-events';
import { copySelection } from './copy';
import type { Drop } from './move-content';

/**
 * Drags the selection for an engine that does not, and a widget on every engine. What leaves the editor is a copy, as clean as the clipboard's.
 * Returns the function that takes a drop within the editor.
 */
export function dragSelection(
  editor: Editor,
  content: EditorContent,
): (event: DragEvent, at: Range | undefined) => void {
  const mover = new FirstUse(async () => {
    const { dropSelection } = await import('./move-content');
    return () => ({ drop: (drop: Drop) => dropSelection(editor, () => content.target(), drop) });
  }, editor);
  let html: string | undefined;
  const { leavesDragging = false } = editor.wrapper;
  let isOurs = leavesDragging;
  const end = (): void => void (isOurs = leavesDragging);

  editor.listen('dragstart', ({ target, dataTransfer }) => {
    html = undefined;
    const node = target as Element;
    isOurs = leavesDragging || isWidget(node);
    if (!isOurs) return;
    // A picture takes its caption along.
    const figure = node.localName === 'img' && !editor.readonly() && node.closest('figure');
    if (figure && editor.root.contains(figure) && !editor.getRange().toString()) {
      const range = editor.getRange();
      range.selectNode(figure);
      editor.setSelection(range);
    }
    const copied = editor.getRange().intersectsNode(node) && copySelection(editor, content);
    if (!copied || !dataTransfer) return;
    html = copied.html;
    dataTransfer.setData('text/html', OWN_COPY + html);
    if (copied.text) dataTransfer.setData('text/plain', copied.text);
    if (!editor.readonly()) void mover.get(true);
  });
  editor.listen(
    'beforeinput',
    (event) => isOurs && event.inputType === 'deleteByDrag' && consume(event),
  );
  // An engine would take it for a drag from outside, and move the selection with the pointer.
  editor.listen('dragover', (event) => isOurs && !leavesDragging && event.stopPropagation());
  editor.listen('dragend', end);

  return (event, at) => {
    if (!isOurs) return;
    end();
    consume(event);
    const dragged = html;
    if (!dragged || !at || editor.readonly()) return;
    const isCopy = /Mac|iP/.test(navigator.platform) ? event.altKey : event.ctrlKey;
    void mover.get().then((made) => {
      // The selection follows other people's edits. If they have changed what it holds, that stays where it is.
      const isAsDragged = copySelection(editor, content)?.html === dragged;
      if (isAsDragged && editor.root.contains(at.startContainer))
        made?.drop({ html: dragged, at, isCopy });
    });
  };
}
