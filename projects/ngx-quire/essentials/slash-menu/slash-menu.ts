import { inject } from '@angular/core';
import type { Provider } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import { provideExtension } from '../feature';
import { Entries } from './entries';
import type { Entry } from './entries';
import { FEW_WORDS, rank } from './rank';

export interface SlashMenuOptions {
  /** `/` by default. */
  readonly trigger?: string;
  /** The names of the buttons and menus to list, in their order. `*` stands for the rest, and is the default. */
  readonly buttons?: readonly string[];
  /** The names of buttons and menus to leave out. */
  readonly exclude?: readonly string[];
}

/** Opens a list of the field's blocks and commands when a slash is typed. */
export function provideSlashMenu(options: SlashMenuOptions = {}): Provider[] {
  const { trigger = '/', buttons = ['*'], exclude = [] } = options;
  if (typeof trigger !== 'string' || !/^\S+$/.test(trigger))
    throw new Error('The `trigger` of the slash menu is one or more characters, without spaces.');
  if (!Array.isArray(buttons) || !Array.isArray(exclude))
    throw new Error('The `buttons` and `exclude` of the slash menu are arrays of names.');
  return [
    provideExtension({
      name: 'slashMenu',
      initialize(editor) {
        if (editor.singleLine) return;
        const entries = new Entries(editor, inject(EditorTranslator), buttons, exclude);
        editor.addSuggestions<Entry>({
          trigger,
          title: 'Blocks and commands',
          pattern: FEW_WORDS,
          search: (query) =>
            query
              ? rank(entries.all(true), query).map((entry) => ({ ...entry, group: undefined }))
              : entries.all(false),
          choose: (entry) => entry.run(),
        });
      },
    }),
  ];
}
