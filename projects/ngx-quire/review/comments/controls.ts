import { inject } from '@angular/core';
import type { Action, Editor, EditorSelection } from 'ngx-quire';
import { ICONS } from '../icons';
import { Threads } from './threads';

const LONGEST_WORD = 40;

function wordAt(text: string, position: number): EditorSelection {
  const before =
    /[\p{L}\p{N}\ufffc]*$/u.exec(text.slice(Math.max(position - LONGEST_WORD, 0), position))?.[0] ??
    '';
  const after =
    /^[\p{L}\p{N}\ufffc]*/u.exec(text.slice(position, position + LONGEST_WORD))?.[0] ?? '';
  return { start: position - before.length, end: position + after.length };
}

/** Text that cannot be edited has no caret, so without a mouse it is found by its words. */
export async function askForRange(
  editor: Editor,
  threads: Threads,
  title: string,
): Promise<EditorSelection | undefined> {
  const answer = await editor.ask(title, [
    { name: 'words', label: 'Words to comment on', value: '' },
  ]);
  if (!answer) return undefined;
  const words = answer.words.trim();
  const pattern = words.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\s+/g, '\\s+');
  const found = words ? new RegExp(pattern, 'i').exec(threads.text()) : null;
  if (found) return { start: found.index, end: found.index + found[0].length };
  editor.notify('The text does not have “{words}”.', { words });
  return undefined;
}

export function addCommentControls(editor: Editor): void {
  const threads = inject(Threads);
  if (!threads.store) return;
  const begin = async (): Promise<void> => {
    const selection = editor.getSelection();
    const hasCaret = selection.start === selection.end && !editor.readonly();
    const own = hasCaret ? wordAt(threads.text(), selection.start) : selection;
    const range = own.start < own.end ? own : await askForRange(editor, threads, add.label);
    if (range) threads.begin(range);
  };
  const add: Action = {
    label: 'Add comment',
    icon: ICONS.comment,
    allowReadonly: true,
    permission: 'comment',
    enabled: () => threads.canComment(),
    run: () => void (threads.canComment() && begin()),
  };
  const shortcut = 'Mod+Alt+M';
  editor.addButton({ ...add, name: 'comment', shortcut });
  editor.addShortcut({ ...add, keys: shortcut });
  // At a caret, the browser's own menu has the spelling suggestions.
  editor.addContextMenuItem({
    ...add,
    enabled: () => threads.canComment() && !editor.getRange().collapsed,
  });
}
