import { ɵDELETED_TEXT as DELETED_TEXT, ɵisText as isText } from 'ngx-quire/document';
import { ɵeditTarget as editTarget } from 'ngx-quire/editing';
import { ɵdeleteSelection as deleteSelection } from 'ngx-quire/editing/keys';
import type { Change } from '../../api/change';
import type { Editor } from '../../api/editor';
import { rangeAnchor } from '../popups/anchors';
import { hasFocus } from './target';
import type { Target } from './target';

/** How far before the caret a trigger is looked for. */
const REACH = 100;
const NOT_PLAIN = `pre, code, a, [contenteditable="false"], ${DELETED_TEXT}`;

/** Goes by the letters, as a range may start at the very end of an element that it has nothing of. */
function isPlain(range: Range, root: Element): boolean {
  const walker = root.ownerDocument.createTreeWalker(range.commonAncestorContainer);
  walker.currentNode = range.startContainer;
  for (let node: Node | null = range.startContainer; node; node = walker.nextNode()) {
    if (range.comparePoint(node, 0) > 0) break;
    if (!isText(node) || !range.intersectsNode(node)) continue;
    const from = node === range.startContainer ? range.startOffset : 0;
    const to = node === range.endContainer ? range.endOffset : node.length;
    if (from < to && root.contains(node.parentElement?.closest(NOT_PLAIN) ?? null)) return false;
  }
  return true;
}

/** An extension may edit elsewhere while the caret rests after a trigger. */
const endsAt = (change: Change, caret: number): boolean =>
  change.replacements.some(
    ({ start, end }) => change.map(start, 'before') <= caret && caret <= change.map(end),
  );

export function textTarget(editor: Editor, sibling: Element): Target {
  const { root } = editor;
  const caret = (): number => editor.getSelection().end;
  return {
    element: root,
    sibling,
    beforeCaret() {
      if (editor.readonly() || !hasFocus(root)) return undefined;
      const { start, end } = editor.getSelection();
      if (start < end) return undefined;
      return {
        text: editor.getText({ start: Math.max(end - REACH, 0), end }),
        isPlain: (from, to) => isPlain(editor.rangeAt({ start: end - from, end: end - to }), root),
      };
    },
    anchor: (distance) =>
      rangeAnchor(editor, () => {
        const start = caret() - distance();
        return { start, end: start + 1 };
      }),
    transact: (edit) => editor.transact(edit, { atSelection: true }),
    replaceBeforeCaret(length, text) {
      const end = caret();
      editor.setSelection({ start: end - length, end });
      if (text) editor.insertText(text);
      else if (end > length) editor.deleteSelection();
      else {
        // The query may be the whole text, and deleting that would leave a plain paragraph.
        deleteSelection(editTarget(editor), 'replace');
        editor.setSelection({ start: 0, end: 0 });
      }
    },
    endComposition() {
      root.blur();
      editor.focus();
    },
    listen: (update) => [
      editor.on('edit', (change) =>
        update(() => change.origin === 'local' && endsAt(change, caret())),
      ),
      // While changes are tracked, composed text is no edit until it is confirmed.
      editor.listen('input', (event) => (event as InputEvent).isComposing && update(() => true)),
      ...(['change', 'load', 'selection'] as const).map((name) => editor.on(name, () => update())),
    ],
  };
}
