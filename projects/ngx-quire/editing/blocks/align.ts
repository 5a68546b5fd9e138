import { ɵisBlock as isBlock } from 'ngx-quire/document';
import { ancestorsOf, rename } from '../elements';
import { wrapText } from './lines';
import type { Line } from './lines';
import { dissolve, loosenText, removeStyles, wrapLooseText } from './structure';

/** On a table or a rule, the `align` attribute places the element and not its text. */
const placesText = (element: Element): boolean => !element.matches('table, hr, col, colgroup');

function ownAlignment(element: HTMLElement): string {
  if (!isBlock(element)) return '';
  const attribute = placesText(element) ? element.getAttribute('align')?.toLowerCase() : '';
  const spelt = attribute === 'middle' ? 'center' : attribute;
  return element.style.textAlign || spelt || (element.localName === 'center' ? 'center' : '');
}

/** The alignment that the markup gives a line, however it is spelt, or `''`. */
export const alignmentOf = ({ node }: Line, root: Element): string =>
  ancestorsOf(node, root).map(ownAlignment).find(Boolean) ?? '';

/** Aligns the lines. With `null`, they lose their alignment, also one that they inherit. */
export function alignLines(lines: readonly Line[], value: string | null, root: Element): void {
  const changing = lines.filter((line) => value || alignmentOf(line, root));
  // Loose text gets a paragraph, or the blocks beside it would follow.
  const blocks = changing.map((line) =>
    line.kind === 'loose' ? wrapText(line, 'p') : (line.node as HTMLElement),
  );
  for (const block of blocks) {
    if (!value) ancestorsOf(block, root).slice(1).reverse().forEach(handDown);
    clearAlignment(block);
    const line = block.localName === 'center' ? rename(block, 'p') : block;
    if (value) line.style.textAlign = value;
    else if (line.localName === 'p' && !line.hasAttributes()) loosenText(line.parentElement);
  }
}

function clearAlignment(element: HTMLElement): void {
  if (placesText(element)) element.removeAttribute('align');
  removeStyles(element, 'text-align');
}

/** Moves a container's alignment to its children, where each can lose it alone. */
function handDown(container: HTMLElement): void {
  const alignment = ownAlignment(container);
  if (!alignment) return;
  wrapLooseText(container);
  for (const child of container.children as Iterable<HTMLElement>) {
    if (!ownAlignment(child) && !child.matches('hr, colgroup')) child.style.textAlign = alignment;
  }
  clearAlignment(container);
  if (container.localName !== 'center') return;
  if (container.hasAttributes()) rename(container, 'div');
  else dissolve(container);
}
