import { ɵNO_ARTEFACTS as NO_ARTEFACTS, ɵserialize as serialize } from 'ngx-quire/document';

// In these tests' HTML, `|` is the caret, `[` and `]` are a selection, and `data-selected` selects a cell.

export function targetOf(html: string) {
  const root = document.createElement('div');
  root.innerHTML = html.replace(/[|[\]]/g, '<!--$&-->');
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_COMMENT);
  const marks: Comment[] = [];
  while (walker.nextNode()) marks.push(walker.currentNode as Comment);
  const points = marks.map((mark) => {
    const [parent, before, after] = [mark.parentNode, mark.previousSibling, mark.nextSibling];
    const index = [...parent.childNodes].indexOf(mark);
    mark.remove();
    if (!(before instanceof Text)) return after instanceof Text ? [after, 0] : [parent, index];
    const { length } = before;
    if (after instanceof Text) {
      before.appendData(after.data);
      after.remove();
    }
    return [before, length];
  });
  const cells = [...root.querySelectorAll<HTMLElement>('[data-selected]')];
  cells.forEach((cell) => cell.removeAttribute('data-selected'));
  const range = document.createRange();
  range.setStart(...(points[0] ?? [cells[0] ?? root, 0]));
  range.setEnd(...(points.at(-1) ?? [cells[0] ?? root, 0]));
  return { root, range, cells, artefacts: NO_ARTEFACTS };
}

/** The canonical HTML with the selection marked. A mark counts as a letter, so it keeps a line open. */
export function marked(root: HTMLElement, selection): string {
  if (Array.isArray(selection)) {
    selection.forEach((cell) => cell.setAttribute('data-selected', ''));
  } else {
    const { collapsed, startContainer, startOffset, endContainer, endOffset } = selection;
    const put = (node, offset, mark) =>
      node instanceof Text
        ? node.insertData(offset, mark)
        : node.insertBefore(new Text(mark), node.childNodes[offset] ?? null);
    put(endContainer, endOffset, collapsed ? '|' : ']');
    if (!collapsed) put(startContainer, startOffset, '[');
  }
  return serialize(root, NO_ARTEFACTS, 'live').replaceAll('data-selected=""', 'data-selected');
}

/** What a command makes of marked HTML, or `undefined` if it does not apply. */
export function run(command, html: string): string | undefined {
  const target = targetOf(html);
  const selection = command(target);
  return selection && marked(target.root, selection);
}
