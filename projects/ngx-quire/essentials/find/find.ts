import { signal } from '@angular/core';
import type { Provider } from '@angular/core';
import type { Editor } from 'ngx-quire';
import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import { provideExtension } from '../feature';
import { openOnFirstUse } from '../open-on-first-use';
import type { Query } from './matches';

export interface FindOptions {
  /** The keys that open the bar, `Mod+F` by default. `false` leaves those to the browser. */
  readonly shortcut?: string | false;
}

/** A selection that is longer is no search term. */
const SELECTED_TERM = /^[^\n\ufffc]{1,200}$/;

function addFind(editor: Editor, shortcut: string | undefined): () => void {
  // Both outlast the bar, so that it opens as it was left.
  const query = signal<Query>({ text: '', matchCase: false, wholeWords: false });
  const replacement = signal('');
  const requests = signal(0);
  const bar = openOnFirstUse(editor, async () => {
    const { FindBarComponent } = await import('./find-bar.component');
    return (takeTyped) =>
      editor.openPanel(FindBarComponent, {
        title: 'Find and replace',
        position: 'footer',
        inputs: { state: { query, replacement, requests, takeTyped } },
      });
  });
  const open = (term?: string): void => {
    const selected = editor.getText(editor.getSelection()).replace(/\n$/, '');
    const text = term ?? (SELECTED_TERM.test(selected) ? selected : query().text);
    query.update((old) => ({ ...old, text: text.replace(/\s/g, ' ') }));
    requests.update((count) => count + 1);
    bar.open();
  };

  editor.addCommand<unknown>({
    name: 'find',
    allowReadonly: true,
    run: (term) => {
      if (term !== undefined && typeof term !== 'string')
        throw new Error('The command "find" takes the text to look for, or nothing.');
      open(term);
    },
  });
  editor.addButton({
    name: 'find',
    label: 'Find and replace',
    icon: icon('M14 9A5 5 0 1 1 4 9a5 5 0 0 1 10 0zm-1.4 3.6L17 17'),
    shortcut,
    allowReadonly: true,
    active: bar.isOpen,
    run: () => (bar.isOpen() ? bar.close() : open()),
  });
  if (shortcut) editor.addShortcut({ keys: shortcut, allowReadonly: true, run: () => open() });
  return bar.destroy;
}

/** Find and replace, in a bar under the text. */
export function provideFind({ shortcut = 'Mod+F' }: FindOptions = {}): Provider[] {
  return [
    provideExtension({
      name: 'find',
      initialize: (editor) =>
        editor.singleLine ? undefined : addFind(editor, shortcut || undefined),
    }),
  ];
}
