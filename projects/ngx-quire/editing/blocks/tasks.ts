/** Makes an item a task. Its value is `true` or `false`. */
export const TASK = 'data-checked';

export const isTask = (item: Element | undefined): boolean => !!item?.hasAttribute(TASK);

/** An item that is made beside a task is a task too, and is not done. */
export function followTask(item: Element, neighbour: Element): void {
  if (isTask(neighbour)) item.setAttribute(TASK, 'false');
}
