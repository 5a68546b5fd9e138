import { inject } from '@angular/core';
import type { Provider } from '@angular/core';
import { EditorTranslator, provideViewExtensions } from 'ngx-quire';
import type { Extension } from 'ngx-quire';
import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import { provideExtension } from '../feature';
import { addTaskPattern } from './task-pattern';
import { isInTaskList, toggleDone, toggleTaskList } from './task-commands';
import { earlyTicks, tickOnClick } from './ticking';

const LIST_KEYS = 'Mod+Shift+9';
const DONE_KEYS = 'Mod+Alt+Enter';

const taskLists: Extension = {
  name: 'taskLists',
  initialize(editor) {
    if (editor.singleLine) return;
    const translator = inject(EditorTranslator);
    const name = 'taskList';
    const run = (): void => editor.format(name);
    const active = (): boolean => editor.hasFormat(name);
    editor.addFormat({
      name,
      apply: () => toggleTaskList(editor),
      isActive: () => isInTaskList(editor),
    });
    editor.addButton({
      name,
      label: 'Task list',
      icon: icon('m3 5.7 1.6 1.6L7.5 4M3.2 12h3.8v3.8H3.2zM10.5 6H17m-6.5 8H17'),
      shortcut: LIST_KEYS,
      run,
      active,
    });
    editor.addShortcut({ keys: LIST_KEYS, run });

    editor.addCommand({
      name: 'toggleTask',
      atSelection: true,
      run: () => toggleDone(editor, translator),
    });
    editor.addShortcut({ keys: DONE_KEYS, run: () => active() && editor.execute('toggleTask') });
    addTaskPattern(editor);
    tickOnClick(editor);
  },
};

/** Lists whose items can be ticked. */
export function provideTaskLists(): Provider[] {
  return [provideExtension(taskLists), provideViewExtensions(earlyTicks)];
}
