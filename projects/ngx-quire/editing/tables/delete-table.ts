import {
  ɵisElement as isElement,
  ɵoffsetOf as offsetOf,
  ɵrangeOf as rangeOf,
} from 'ngx-quire/document';
import {
  ɵhasContent as hasContent,
  ɵisBetweenRows as isBetweenRows,
  ɵvisibleText as visibleText,
} from 'ngx-quire/editing';
import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import { selectedTable } from './selection';

/** Removes the table, and a figure or quote that held nothing else. The caret goes to what follows. */
export function deleteTable(target: EditTarget): Range | undefined {
  const { root, artefacts } = target;
  const table = selectedTable(target);
  if (!table) return undefined;
  const document = root.ownerDocument;
  const isAlone = (element: Element): boolean =>
    [...(element.parentNode?.childNodes ?? [])].every(
      (node) =>
        node === element ||
        (isElement(node)
          ? artefacts.role(node) === 'drop' ||
            !(hasContent(node) || node.matches('br') || node.querySelector('br'))
          : !visibleText(node).trim()),
    );
  let removed: Element = table;
  let parent = table.parentElement ?? root;
  while (parent !== root && !parent.matches('td, th, li, dd') && isAlone(removed)) {
    removed = parent;
    parent = removed.parentElement ?? root;
  }

  const reading = target.reading?.() ?? artefacts;
  const start = offsetOf(parent, { node: removed, offset: 0 }, reading);
  const seam = document.createTextNode('');
  const wasAlone = isAlone(removed);
  removed.replaceWith(seam);
  const lineBreak = document.createElement('br');
  if (wasAlone && parent === root) {
    const paragraph = document.createElement('p');
    paragraph.append(lineBreak);
    seam.before(paragraph);
  } else if (wasAlone || !isBetweenRows(seam, target)) {
    // It holds the line open, or keeps the loose text on the table's two sides apart.
    seam.before(lineBreak);
  }
  seam.remove();
  return rangeOf(parent, { start, end: start }, target.reading?.() ?? artefacts);
}
