import type { Editor } from '../../api/editor';
import type { Suggestions } from '../../api/suggestions';
import type { EditorParts } from '../extensions/registrations';

/** Returns the clean-up. */
export function offerSuggestions<Item>(
  _editor: Editor,
  _parts: EditorParts,
  _suggestions: Suggestions<Item>,
): () => void {
  return () => undefined;
}
