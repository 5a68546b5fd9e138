import type { Provider } from '@angular/core';
import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import { provideExtension } from '../feature';
import { addPicker } from '../symbols/picker';
import { Preferences } from '../symbols/preferences';
import type { SymbolGroup } from '../symbols/symbol';

export interface CharacterGroup {
  /** Plain text, passed through `EditorTranslator`. */
  readonly label: string;
  /** Each character with its name, such as `{ '⌀': 'diameter' }`. The names are translated too. */
  readonly characters: Readonly<Record<string, string>>;
}

export interface SpecialCharactersOptions {
  /** The app's own, which come first. */
  readonly groups?: readonly CharacterGroup[];
  /** `false` leaves Quire's groups out. */
  readonly builtIn?: boolean;
  /** Whether the recent characters are kept in `localStorage`. True by default. */
  readonly remember?: boolean;
}

const OMEGA = 'M4 16h4v-2.2a5.5 5.5 0 1 1 4 0V16h4';

function toSymbols({ label, characters }: CharacterGroup): SymbolGroup {
  const symbols = Object.entries(characters ?? {}).map(([text, name]) => ({ text, name }));
  const isTable = typeof characters === 'object' && !Array.isArray(characters);
  const isValid = symbols.every(({ text, name }) => /^.+$/.test(text) && typeof name === 'string');
  if (label && symbols.length > 0 && isValid && isTable) return { label, symbols };
  throw new Error(
    "A group of special characters needs a label, and characters with their names, such as { '⌀': 'diameter' }.",
  );
}

/** A grid of punctuation, currencies, mathematics, arrows and letters, with a search box. */
export function provideSpecialCharacters({
  groups = [],
  builtIn = true,
  remember = true,
}: SpecialCharactersOptions = {}): Provider[] {
  const own = groups.map(toSymbols);
  if (!builtIn && own.length === 0)
    throw new Error('With `builtIn: false`, special characters need `groups`.');
  const preferences = new Preferences(remember ? 'quire-characters' : undefined);
  const load = async (): Promise<SymbolGroup[]> =>
    builtIn ? [...own, ...(await import('./characters')).CHARACTERS] : own;
  return [
    provideExtension({
      name: 'specialCharacters',
      initialize: (editor) =>
        addPicker(editor, {
          name: 'specialCharacters',
          label: 'Special characters',
          icon: icon(OMEGA),
          load,
          preferences,
        }),
    }),
  ];
}
