import type { Editor, EditorTranslator } from 'ngx-quire';
import {
  ɵTASK as TASK,
  ɵeditTarget as editTarget,
  ɵisTask as isTask,
  ɵitemOf as itemOf,
  ɵselectedLines as selectedLines,
} from 'ngx-quire/editing';

export const TASKS = `li[${TASK}]`;

export const isDone = (task: Element): boolean => task.getAttribute(TASK) === 'true';

export const setDone = (task: Element, done: boolean): void =>
  task.setAttribute(TASK, String(done));

/** The item of each selected line, or `undefined` for a line outside a list. */
export function* selectedItems(editor: Editor): Generator<HTMLElement | undefined> {
  const target = editTarget(editor);
  for (const line of selectedLines(target))
    if (line.kind !== 'sealed') yield itemOf(line, target.root);
}

const itemsIn = (editor: Editor): HTMLElement[] =>
  [...selectedItems(editor)].filter((item) => !!item);

export function isInTaskList(editor: Editor): boolean {
  if (!editor.closest(TASKS) && editor.getSelectedCells().length === 0) return false;
  for (const item of selectedItems(editor)) if (!isTask(item)) return false;
  return true;
}

export const allowsTasks = (editor: Editor): boolean =>
  editor.cleanHtml(`<ul><li ${TASK}="false">a</li></ul>`).includes(TASK);

/** By way of the built-in lists, so that an app's own handlers have their say. */
export function toggleTaskList(editor: Editor): void {
  const listed = itemsIn(editor);
  if (isInTaskList(editor)) {
    for (const item of listed) item.removeAttribute(TASK);
    const kind = editor.hasFormat('numberedList') ? 'numberedList' : 'bulletList';
    if (!editor.hasFormat(kind)) editor.format(kind);
    return editor.format(kind);
  }
  if (!allowsTasks(editor)) return editor.notify('This field does not allow that formatting.');
  // At a caret the whole list changes its kind, as with the other lists.
  const isCaret = editor.getRange().collapsed && editor.getSelectedCells().length === 0;
  const siblings = isCaret ? [...(listed[0]?.parentElement?.children ?? [])] : [];
  const done = new Set([...listed, ...siblings].filter(isDone));
  if (!editor.hasFormat('bulletList')) editor.format('bulletList');
  for (const item of [...itemsIn(editor), ...siblings])
    if (item.localName === 'li') setDone(item, done.has(item));
}

/** Ticks the selected tasks, or unticks them if all are done. */
export function toggleDone(editor: Editor, translator: EditorTranslator): void {
  const tasks = itemsIn(editor).filter(isTask);
  const done = !tasks.every(isDone);
  for (const task of tasks) setDone(task, done);
  // A box is no control, so a screen reader would say nothing.
  const field: HTMLElement & { ariaNotify?(text: string): void } = editor.element;
  if (tasks.length > 0)
    field.ariaNotify?.(translator.translate(done ? 'Task done' : 'Task not done'));
}
