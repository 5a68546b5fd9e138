import type { Editor, EditorTranslator, SuggestionItem } from 'ngx-quire';
import type { Preferences } from '../symbols/preferences';

export interface EmojiItem extends SuggestionItem {
  /** Without its skin tone. */
  readonly base: string;
}

/** Two letters, which `:D` and `:P` lack. Digits alone would be a time or a port. */
const QUERY = /^(?:\p{L}[\p{L}\p{N}_-]+|[+-]1|100)$/u;
/** A colon after anything else belongs to what stands before it, as in `std::vector` and `[::ff]`. */
const OPENS = /(?:^|[\s\ufffc("“‘«„]|[\u2190-\uffff]|[\u0e00-\u0eff])$/;

export function addEmojiSuggestions(
  editor: Editor,
  preferences: Preferences,
  translator: EditorTranslator,
): void {
  let suggest: ((query: string) => EmojiItem[]) | undefined;
  const load = async (query: string): Promise<EmojiItem[]> => {
    const { emojiSuggester } = await import('./catalogue');
    return (suggest = await emojiSuggester(preferences, translator))(query);
  };
  editor.addSuggestions<EmojiItem>({
    trigger: ':',
    title: 'Emoji',
    pattern: QUERY,
    failureMessage: 'This could not be loaded. Check your connection and try again.',
    search: (query) => {
      const colon = editor.getSelection().end - query.length - 1;
      if (!OPENS.test(editor.getText({ start: colon - 1, end: colon }))) return [];
      return suggest?.(query) ?? load(query);
    },
    choose: ({ base }) => preferences.addRecent(base),
  });
}
