// Each program's lists and tasks, as plain lists whose items may start with a checkbox.

/** Puts an element of another name in an element's place. */
export function rename(element: Element, name: string): Element {
  const renamed = element.ownerDocument.createElement(name);
  while (element.firstChild) renamed.append(element.firstChild);
  element.replaceWith(renamed);
  return renamed;
}

function checkbox({ ownerDocument }: Element, isChecked: boolean): Element {
  const box = ownerDocument.createElement('input');
  box.type = 'checkbox';
  box.toggleAttribute('checked', isChecked);
  return box;
}

export function markTask(item: Element, isDone: boolean): void {
  const own = item.querySelector('input[type="checkbox"]');
  if (own?.closest('li') === item) own.remove();
  item.prepend(checkbox(item, isDone));
}

export function tasksAsCheckboxes(body: Element): void {
  const all = (selector: string): NodeListOf<Element> => body.querySelectorAll(selector);
  // Confluence and Jira
  for (const list of all('div[data-task-list-local-id], div[data-node-type="actionList"]'))
    rename(list, 'ul');
  for (const task of all(
    '[data-task-local-id], div[data-task-state="TODO"], div[data-task-state="DONE"]',
  )) {
    const state = task.getAttribute('data-task-state');
    const item = rename(task, 'li');
    if (state) markTask(item, state === 'DONE');
  }
  for (const item of all('li[data-inline-task-id]')) markTask(item, item.matches('.checked'));

  for (const item of all('li[data-checked], li[aria-checked]'))
    markTask(item, item.matches('[data-checked="true"], [data-checked=""], [aria-checked="true"]'));
  for (const box of all('[role="checkbox"]:not(li, input), .checkbox-on, .checkbox-off')) {
    if (!box.textContent.trim())
      box.replaceWith(checkbox(box, box.matches('[aria-checked="true"], .checkbox-on')));
  }
}

/** Slack writes each level as a list of its own, after the one that it belongs in. */
export function nestIndentedLists(body: Element): void {
  const levelOf = (list: Element): number => Number(list.getAttribute('data-indent'));
  let open: Element[] = [];
  for (const list of body.querySelectorAll('ul[data-indent], ol[data-indent]')) {
    if (list.parentElement?.closest('ul, ol')) continue;
    if (list.previousElementSibling !== open[0]) open = [];
    while (open.length > 0 && levelOf(open[open.length - 1]) > levelOf(list)) open.pop();
    const last = open.at(-1);
    if (last && levelOf(last) < levelOf(list) && open.length < 20) {
      last.append(list);
      open.push(list);
    } else if (last?.localName === list.localName) {
      while (list.firstChild) last.append(list.firstChild);
      list.remove();
    } else {
      if (open.length > 1) last?.after(list);
      open.splice(-1, 1, list);
    }
  }
}
