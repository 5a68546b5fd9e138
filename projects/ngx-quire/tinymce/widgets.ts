import { ɵhasWidgetFocus as hasWidgetFocus, ɵisWidget as isWidget } from 'ngx-quire/document';
import type { Editor } from 'tinymce';

function isOnWidget({ startContainer, startOffset, endContainer, endOffset }: Range): boolean {
  const isOneNode = startContainer === endContainer && endOffset === startOffset + 1;
  const node = isOneNode && startContainer.childNodes[startOffset];
  return !!node && isWidget(node);
}

/** Makes TinyMCE leave widgets their focus, and select them as the other engines do. */
export function selectWidgetsPlainly(editor: Editor): void {
  editor.on('PreInit', () => {
    const { selection } = editor;
    const { setRng } = selection;
    selection.setRng = (range, forward) => {
      // It takes focus anywhere in the text for its own, and would move the caret out of a widget's control.
      if (hasWidgetFocus(editor.getBody())) return;
      if (!range?.startContainer || !isOnWidget(range)) return setRng(range, forward);
      // It would select a hidden copy, which is lost as soon as a menu takes focus.
      const { startContainer, startOffset, endOffset } = range;
      selection.getSel()?.setBaseAndExtent(startContainer, startOffset, startContainer, endOffset);
      editor.dispatch('AfterSetSelectionRange', { range, forward });
    };
  });
}
