import type { Editor, ViewExtension } from 'ngx-quire';
import { ɵconsume as consume, ɵisTask as isTask } from 'ngx-quire/editing';
import { TASKS, isDone, setDone } from './task-commands';

/** How far from an item's text a press is on its box, in ems. A finger needs more than the box itself. */
const REACH = 2.25;

/** The tasks, by their index, that were clicked in a lazy field before its engine had started. */
const waiting = new WeakMap<Element, number[]>();

/** The box is drawn by CSS, in the list's padding, so only its place tells that it was hit. */
function taskAt({ target, clientX: x, clientY: y }: MouseEvent): Element | undefined {
  const element = target as Element;
  const items = element.matches('ul, ol') ? [...element.children] : [element];
  return items.find((item) => {
    if (item.localName !== 'li' || !isTask(item)) return false;
    const { top, bottom, left, right } = item.getBoundingClientRect();
    if (y < top || y >= bottom) return false;
    const { direction, fontSize, lineHeight } = getComputedStyle(item);
    const em = parseFloat(fontSize);
    const distance = direction === 'rtl' ? x - right : left - x;
    return distance > 0 && distance <= REACH * em && y - top < (parseFloat(lineHeight) || 1.5 * em);
  });
}

export function tickOnClick(editor: Editor): void {
  const tick = (task: Element): void => editor.transact(() => setDone(task, !isDone(task)));
  const taskFor = (event: MouseEvent): Element | undefined =>
    event.button !== 0 || event.shiftKey || editor.readonly() ? undefined : taskAt(event);
  let isTouch = false;

  editor.listen('pointerdown', ({ pointerType }) => (isTouch = pointerType === 'touch'));
  // The caret stays where it is, and a phone's keyboard stays away.
  editor.listen('mousedown', (event) => taskFor(event) && consume(event));
  editor.listen('click', (event) => {
    const task = taskFor(event);
    if (!task) return;
    consume(event);
    if (!isTouch && !editor.root.matches(':focus')) {
      // For the keys of undo. Wherever else the caret was, the text would scroll there.
      const caret = task.ownerDocument.createRange();
      caret.setStart(task, 0);
      editor.setSelection(editor.positionsOf(caret));
    }
    tick(task);
  });
  editor.on('ready', () => {
    const field = editor.element.closest('quire-editor') ?? editor.element;
    const early = waiting.get(field) ?? [];
    waiting.delete(field);
    for (const index of early) {
      const task = editor.root.querySelectorAll(TASKS).item(index);
      if (task) tick(task);
    }
  });
}

/** The click that starts a lazy field's engine must not be lost. */
export const earlyTicks: ViewExtension = {
  name: 'taskLists',
  render({ root, kind, signal }) {
    const field = kind === 'preview' && root.closest('quire-editor');
    if (!field) return;
    const indexes: number[] = [];
    const note = (event: MouseEvent): void => {
      const task = taskAt(event);
      if (task) indexes.push([...root.querySelectorAll(TASKS)].indexOf(task));
    };
    waiting.set(field, indexes);
    root.addEventListener('click', note, { signal });
  },
};
