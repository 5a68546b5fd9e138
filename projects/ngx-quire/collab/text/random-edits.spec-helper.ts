import { widget } from '../../document/html.spec-helper';

// What an engine does to the DOM. `pick` chooses from a list, and `marker` gives a letter used nowhere else.

const LINES = 'p, h2, li, td';
const all = (root, selector) => [...root.querySelectorAll(selector)];
const make = (name, ...children) => {
  const element = document.createElement(name);
  element.append(...children);
  return element;
};

function textNodes(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes.filter((node) => !node.parentElement.closest('[data-widget]'));
}

/** Splits the text at some place, and returns what follows. */
function caret({ root, pick }) {
  const node = pick([...textNodes(root), ...all(root, 'br')]);
  return node?.splitText?.(pick([...Array(node.length + 1).keys()])) ?? node;
}

function eachRow({ root, pick }, edit) {
  const cell = pick(all(root, 'td'));
  const index = cell?.cellIndex;
  for (const row of [...(cell?.closest('table').rows ?? [])]) edit(row.cells[index]);
}

export const EDITS = {
  type: (at) => caret(at)?.before(at.marker()),
  typeMore: (at) => caret(at)?.before(`${at.marker()} ${at.marker()}`),
  picture: (at) => caret(at)?.before(Object.assign(make('img'), { src: at.marker() })),
  resize: ({ root, pick }) => pick(all(root, 'img'))?.setAttribute('width', pick([1, 2])),
  widget: (at) => caret(at)?.before(document.createRange().createContextualFragment(widget())),
  blockWidget: ({ root, pick }) =>
    pick(all(root, 'p, h2'))?.insertAdjacentHTML('afterend', widget(1, 'div')),
  changeData({ root, pick }) {
    const old = pick(all(root, '[data-widget]'));
    if (old) old.outerHTML = widget(pick([2, 3]), old.localName);
  },
  erase: (at) => caret(at)?.deleteData?.(0, 2),
  format(at) {
    const node = caret(at);
    const wrapper = make(at.pick(['strong', 'em', 'code']));
    node?.replaceWith(wrapper);
    wrapper.append(node ?? '');
  },
  enter(at) {
    const node = caret(at);
    let line = node?.parentElement.closest(LINES);
    if (!line || (line.localName === 'td' && line.querySelector('p, h2, ul, table'))) return;
    if (line.localName === 'td') line = line.appendChild(make('p', ...line.childNodes));
    const range = document.createRange();
    range.setStartBefore(node);
    range.setEnd(line, line.childNodes.length);
    line.after(make(line.localName, range.extractContents()));
  },
  join({ root, pick }) {
    const line = pick(all(root, ':is(p, h2) + :is(p, h2), li + li'));
    line?.previousElementSibling.append(...line.childNodes);
    line?.remove();
  },
  heading({ root, pick }) {
    const line = pick(all(root, 'p'));
    line?.replaceWith(make('h2', ...line.childNodes));
  },
  list({ root, pick }) {
    const line = pick(all(root, 'p'));
    line?.replaceWith(make('ul', make('li', ...line.childNodes)));
  },
  indent({ root, pick }) {
    const item = pick(all(root, 'li + li'));
    const parent = item?.previousElementSibling;
    if (parent)
      (parent.lastChild?.localName === 'ul'
        ? parent.lastChild
        : parent.appendChild(make('ul'))
      ).append(item);
  },
  outdent({ root, pick }) {
    const item = pick(all(root, 'li > ul:last-child > li:last-child'));
    const list = item?.parentElement;
    list?.parentElement.after(item);
    if (list && !list.firstChild) list.remove();
  },
  paste: ({ root, pick, marker }) =>
    pick(all(root, 'p, h2'))?.insertAdjacentHTML(
      'afterend',
      pick([`<table><tr><td>${marker()}</td><td></td></tr></table>`, `<hr><p>${marker()}</p>`]),
    ),
  addRow({ root, pick }) {
    const row = pick(all(root, 'tr'));
    row?.[pick(['before', 'after'])](make('tr', ...[...row.cells].map(() => make('td'))));
  },
  addColumn(at) {
    const side = at.pick(['before', 'after']);
    eachRow(at, (cell) => cell[side](make('td')));
  },
  deleteRow: ({ root, pick }) => pick(all(root, 'tr:not(:only-child)'))?.remove(),
  deleteColumn: (at) => eachRow(at, (cell) => cell.parentElement.cells.length > 1 && cell.remove()),
  deleteBlock: ({ root, pick }) => root.children.length > 1 && pick([...root.children]).remove(),
};
