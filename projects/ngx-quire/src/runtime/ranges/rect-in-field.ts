import { ɵrangeRect as rangeRect, ɵreleaseRange as releaseRange } from 'ngx-quire/document';
import type { Editor, EditorSelection } from '../../api/editor';

/** The box of a range in the window of the field, which is not that of an engine's iframe. */
export function rectInField(editor: Editor, positions: EditorSelection): DOMRect {
  const { root, element } = editor;
  const range = editor.rangeAt(positions);
  const box = rangeRect(range);
  releaseRange(range);
  const page = root.ownerDocument;
  const frame = page !== element.ownerDocument && page.defaultView?.frameElement;
  if (!box || !frame) return box ?? root.getBoundingClientRect();
  const { x, y } = frame.getBoundingClientRect();
  return new DOMRect(
    box.x + x + frame.clientLeft,
    box.y + y + frame.clientTop,
    box.width,
    box.height,
  );
}
