import { inject } from '@angular/core';
import type { Provider } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import { provideExtension } from '../feature';
import { addPicker } from '../symbols/picker';
import { Preferences } from '../symbols/preferences';
import { addEmojiSuggestions } from './suggestions';

export interface EmojiOptions {
  /** Whether `:` and two letters offer emoji. True by default. */
  readonly suggestions?: boolean;
  /** Whether the recent emoji and the skin tone are kept in `localStorage`. True by default. */
  readonly remember?: boolean;
}

const SMILEY = 'M17 10a7 7 0 1 1-14 0 7 7 0 0 1 14 0zM7 12a3.6 3.6 0 0 0 6 0M7.7 8v.3m4.6-.3v.3';

/** A grid of emoji with a search box, and suggestions after a colon. */
export function provideEmoji({
  suggestions = true,
  remember = true,
}: EmojiOptions = {}): Provider[] {
  const preferences = new Preferences(remember ? 'quire-emoji' : undefined);
  return [
    provideExtension({
      name: 'emoji',
      initialize(editor) {
        if (suggestions) addEmojiSuggestions(editor, preferences, inject(EditorTranslator));
        return addPicker(editor, {
          name: 'emoji',
          label: 'Emoji',
          icon: icon(SMILEY),
          load: async () => (await import('./catalogue')).loadEmoji(),
          preferences,
        });
      },
    }),
  ];
}
