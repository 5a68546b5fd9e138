import { ɵhasWidgetFocus as hasWidgetFocus } from 'ngx-quire/document';
import type { Editor } from 'tinymce';

/** TinyMCE takes focus anywhere in the text for its own, and would move the caret out of a widget's control. */
export function leaveFocusInWidgets(editor: Editor): void {
  editor.on('PreInit', () => {
    const { selection } = editor;
    const { setRng } = selection;
    selection.setRng = (range, isForward) => {
      if (!hasWidgetFocus(editor.getBody())) setRng(range, isForward);
    };
  });
}
