import type { Editor } from 'ngx-quire';
import { ɵisTask as isTask } from 'ngx-quire/editing';
import { onLineMark, removeLineMark } from '../line-mark';
import { allowsTasks, selectedItems, setDone } from './task-commands';

const MARK = /^\[[ xX]?\]$/;

/** `[] ` starts a task and `[x] ` a ticked one. They work after a bullet too, which Markdown has typed first. */
export function addTaskPattern(editor: Editor): void {
  onLineMark(editor, 'space', MARK, ({ before, block }) => {
    const [item] = selectedItems(editor);
    const startsItem = item === block || item?.firstElementChild === block;
    if ((item && (isTask(item) || !startsItem)) || !allowsTasks(editor)) return false;
    // The space is a step of its own, so that undo gives all that was typed.
    editor.insertText(' ');
    const start = (): void => {
      const [bullet] = selectedItems(editor);
      if (!bullet) editor.format('taskList');
      const [task] = selectedItems(editor);
      if (!task) return;
      setDone(task, /x/i.test(before));
      removeLineMark(editor, before.length + 1);
    };
    editor.transact(start, { atSelection: true });
    return true;
  });
}
