import type { SharedContent, Sharing } from '../../api/sharing';
import type { EditorContent } from '../content/editor-content';
import type { EditorParts } from '../extensions/registrations';

export function share(
  content: EditorContent,
  { registry, callbacks, wrapper }: EditorParts,
  sharing: Sharing,
): SharedContent {
  if (registry.sharing()) throw new Error('This editor already shares its content.');
  registry.sharing.set(sharing);
  return {
    show: (pieces, shown) =>
      callbacks.inEngine(() => {
        if (registry.sharing() !== sharing) return;
        registry.isContentShared = true;
        content.flow.receive(pieces, shown);
      }),
    flush: () => callbacks.inEngine(() => content.flow.publish()),
    toHtml: (value) => content.toHtml(value),
    end: registry.keep(() =>
      callbacks.inEngine(() => {
        registry.sharing.set(undefined);
        registry.isContentShared = false;
        wrapper.resetHistory();
        content.history.clear();
        registry.touch();
      }),
    ),
  };
}
