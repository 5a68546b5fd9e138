import type { Editor } from '../../api/editor';
import { capture } from '../../runtime/dom-events';
import { elementAnchor } from '../popups/anchors';
import { hasFocus } from './target';
import type { Target } from './target';

export function controlTarget(
  editor: Editor,
  control: HTMLInputElement | HTMLTextAreaElement,
): Target {
  const caret = (): number => control.selectionEnd ?? 0;
  return {
    element: control,
    // In a label, the list would be a part of the control's name.
    sibling: control.closest('label') ?? control,
    beforeCaret: () =>
      hasFocus(control) && !control.readOnly && control.selectionStart === caret()
        ? { text: control.value.slice(0, caret()), isPlain: () => true }
        : undefined,
    anchor: () => elementAnchor(editor, control),
    transact: (edit) => edit(),
    replaceBeforeCaret(length, text) {
      const end = caret();
      control.setSelectionRange(end - length, end);
      // The one way to edit a control that the browser can undo.
      if (control.ownerDocument.execCommand?.(text ? 'insertText' : 'delete', false, text)) return;
      control.setRangeText(text, end - length, end, 'end');
      control.dispatchEvent(new Event('input', { bubbles: true }));
    },
    endComposition() {
      control.blur();
      control.focus();
    },
    listen: (update) => [
      capture(control, 'input', (event) =>
        update(() => !(event as InputEvent).inputType?.startsWith('history')),
      ),
      // Not `selectionchange`, which Safari's controls lack before 18.
      capture(control, 'keyup', () => update()),
    ],
  };
}
