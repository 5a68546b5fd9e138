import type { Editor } from '../../api/editor';
import type { Suggestions } from '../../api/suggestions';
import { capture } from '../dom-events';
import type { EditorParts } from '../extensions/registrations';

/** Hands suggestions to the code that shows them, which is fetched when their text is first used. Returns the clean-up. */
export function offerSuggestions<Item>(
  editor: Editor,
  parts: EditorParts,
  suggestions: Suggestions<Item>,
): () => void {
  const { control, trigger } = suggestions;
  let hasTyped = false;
  let isWaiting = true;
  const start = async (isUrgent?: boolean): Promise<void> => {
    const { popups } = parts.surfaces();
    const code = await (isUrgent ? popups.fetch() : popups.get(true));
    if (!code || !isWaiting) return;
    stop();
    stops.push(code.suggest(suggestions, hasTyped));
  };
  const onEdit = (): void => {
    const end = control ? (control.selectionEnd ?? 0) : editor.getSelection().end;
    const last = { start: Math.max(end - trigger.length, 0), end };
    hasTyped = true;
    void start((control?.value.slice(0, end) ?? editor.getText(last)).endsWith(trigger));
  };
  const stop = (): void => {
    isWaiting = false;
    stops.splice(0).forEach((each) => each());
  };
  const stops = control
    ? [capture(control, 'focusin', () => start()), capture(control, 'input', onEdit)]
    : [editor.on('focus', () => start()), editor.on('edit', onEdit)];
  return stop;
}
