import type { Editor } from 'ngx-quire';
import { Listeners } from './bar/dom';

/** A toolbar that the keyboard can reach. */
export interface Reachable {
  /** A floating toolbar has none while it is hidden. */
  readonly bar?: HTMLElement;
  /** Returns false if it has nothing to take focus. */
  focus(): boolean;
}

const toolbarsOf = new WeakMap<Editor, Reachable[]>();
let isPassingOn = false;

/**
 * Lets Alt+F10 in the text go to a toolbar. In one of them it goes on to the next, and at last to the
 * engine's. Returns the clean-up.
 */
export function offerToolbarKey(
  editor: Editor,
  toolbar: Reachable,
  place: 'first' | 'last',
): () => void {
  const toolbars = toolbarsOf.get(editor) ?? [];
  toolbarsOf.set(editor, toolbars);
  toolbars[place === 'first' ? 'unshift' : 'push'](toolbar);

  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'F10' || !event.altKey || isPassingOn || event.defaultPrevented) return;
    const path = event.composedPath();
    const from = toolbars.findIndex(({ bar }) => bar && path.includes(bar));
    if (!toolbars.slice(from + 1).some((each) => each.focus())) {
      if (from < 0) return;
      passToEngine(editor);
    }
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const listeners = new Listeners();
  // The field has the source view too, and the editor an iframe's keys.
  for (const target of [editor.element, toolbar.bar]) listeners.add(target, 'keydown', onKey, true);
  const stopListening = editor.listen('keydown', onKey);
  return () => {
    toolbars.splice(toolbars.indexOf(toolbar), 1);
    listeners.stop();
    stopListening();
  };
}

function passToEngine(editor: Editor): void {
  const key = { key: 'F10', keyCode: 121, altKey: true, bubbles: true, cancelable: true };
  editor.focus();
  isPassingOn = true;
  editor.root.dispatchEvent(new KeyboardEvent('keydown', key));
  isPassingOn = false;
}
