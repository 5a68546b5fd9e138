export { provideSpecialCharacters } from '../characters/special-characters';
export type { CharacterGroup, SpecialCharactersOptions } from '../characters/special-characters';
export { provideEmoji } from '../emoji/emoji';
export type { EmojiOptions } from '../emoji/emoji';
export { provideFind } from '../find/find';
export type { FindOptions } from '../find/find';
