import type { Provider } from '@angular/core';
import { provideSpecialCharacters } from '../characters/special-characters';
import type { SpecialCharactersOptions } from '../characters/special-characters';
import { provideEmoji } from '../emoji/emoji';
import type { EmojiOptions } from '../emoji/emoji';
import { provideFind } from '../find/find';
import type { FindOptions } from '../find/find';

export interface FindGroup {
  readonly find?: FindOptions | false;
  readonly emoji?: EmojiOptions | false;
  readonly specialCharacters?: SpecialCharactersOptions | false;
}

export const findGroup = ({ find, emoji, specialCharacters }: FindGroup): Provider[] => [
  emoji === false ? [] : provideEmoji(emoji),
  specialCharacters === false ? [] : provideSpecialCharacters(specialCharacters),
  find === false ? [] : provideFind(find),
];
