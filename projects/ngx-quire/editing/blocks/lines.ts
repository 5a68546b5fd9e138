import {
  ɵTEXT_BLOCKS as TEXT_BLOCKS,
  ɵisBlock as isBlock,
  ɵisElement as isElement,
  ɵrangeOf as rangeOf,
} from 'ngx-quire/document';
import type { EditTarget } from '../command';
import { PARAGRAPHS, ancestorsOf, keepOpen } from '../elements';
import { isBlockObject } from '../neighbours';
import { leavesIn } from '../selected';
import { holdsBlocks, isBlank, isItem, isList, runAround, wrap } from './structure';

/** What a block format acts on: a block of text, loose text between blocks, or a block with no text to edit. */
export interface Line {
  readonly kind: 'block' | 'loose' | 'sealed';
  /** The block, or the first node of the loose text. */
  readonly node: ChildNode;
}

/** The lines of `scope` in order, from the one at a point or the first after it. */
function* linesFrom(
  scope: Element,
  container: Node,
  offset: number,
  { root, artefacts }: EditTarget,
): Generator<Line, undefined> {
  const path = new Map<Node | null, ChildNode | null>();
  for (let node: Node | null = container; node && node !== scope; node = node.parentNode)
    path.set(node.parentNode, node as ChildNode);
  const before = container.childNodes[offset - 1];
  path.set(container, before && !isBlock(before) ? before : (container.childNodes[offset] ?? null));
  const shows = (node: Node): boolean =>
    isElement(node) ? artefacts.role(node) !== 'drop' : !isBlank(node);

  function* visit(parent: Element): Generator<Line, undefined> {
    if (parent !== root && !holdsBlocks(parent)) {
      if (TEXT_BLOCKS.has(parent.localName) || [...parent.childNodes].some(shows))
        yield { kind: 'block', node: parent };
      return;
    }
    let node = path.has(parent) ? path.get(parent) : parent.firstChild;
    for (; node; node = node.nextSibling) {
      if (!isBlock(node)) {
        const run = runAround(node);
        if (run.some(shows)) yield { kind: 'loose', node: run[0] };
        node = run[run.length - 1];
      } else if (shows(node)) {
        if (isBlockObject(node)) yield { kind: 'sealed', node };
        else yield* visit(node as Element);
      }
    }
  }
  yield* visit(scope);
}

/** The selected lines, found one at a time. A line whose start the selection only touches is not among them. */
export function* selectedLines(target: EditTarget): Generator<Line, undefined> {
  const { root, range, cells } = target;
  for (const cell of cells) yield* linesFrom(cell, cell, 0, target);
  if (cells.length > 0) return;

  const locate = (node: Node, offset: number): [Node, number, Line | undefined] => {
    const line = linesFrom(root, node, offset, target).next().value;
    if (line) return [node, offset, line];
    const { endContainer, endOffset } = rangeOf(
      root,
      'end',
      target.reading?.() ?? target.artefacts,
    );
    return [endContainer, endOffset, linesFrom(root, endContainer, endOffset, target).next().value];
  };
  const [start, startOffset, first] = locate(range.startContainer, range.startOffset);
  if (!first) return;
  yield first;
  if (range.collapsed) return;
  const [end, endOffset, last] = locate(range.endContainer, range.endOffset);
  if (!last || last.node === first.node) return;
  for (const line of linesFrom(root, start, startOffset, target)) {
    if (line.node === last.node) break;
    if (line.node !== first.node) yield line;
  }
  if (hasTextBefore(last, end, endOffset, target)) yield last;
}

function hasTextBefore(line: Line, node: Node, offset: number, target: EditTarget): boolean {
  const range = target.root.ownerDocument.createRange();
  if (line.kind === 'loose') range.setStartBefore(line.node);
  else range.setStart(line.node, 0);
  range.setEnd(node, offset);
  const leaves = leavesIn(range, target);
  if (leaves.length !== 1 || leaves[0].nodeName !== 'BR') return leaves.length > 0;
  // The break of an empty line is no text.
  range.setEndAfter(nodesOf(line).at(-1) ?? line.node);
  return leavesIn(range, target).length > 1;
}

export const nodesOf = ({ kind, node }: Line): ChildNode[] =>
  kind === 'loose' ? runAround(node) : [...node.childNodes];

/** The line's own block, if that can be renamed, moved and indented, as an item or a cell cannot. */
export function ownParagraph({ kind, node }: Line): HTMLElement | undefined {
  const block = node as HTMLElement;
  return kind === 'block' && block.matches(`${PARAGRAPHS}, div, center`) ? block : undefined;
}

/** Puts the line's text in a new element. */
export function wrapText(line: Line, name: string): HTMLElement {
  if (line.kind === 'block') keepOpen(line.node as Element);
  return wrap(nodesOf(line), (line.node.ownerDocument as Document).createElement(name));
}

export const paragraphFor = (line: Line): HTMLElement => ownParagraph(line) ?? wrapText(line, 'p');

/** The item that a line belongs to. A table in an item starts afresh. */
export function itemOf({ node }: Line, root: Element): HTMLElement | undefined {
  const found = ancestorsOf(node, root).find((each) => each.matches('li, td, th, caption'));
  return found && isItem(found) && isList(found.parentNode) ? found : undefined;
}

export const itemsOf = (lines: readonly Line[], root: Element): HTMLElement[] => [
  ...new Set(lines.flatMap((line) => itemOf(line, root) ?? [])),
];

export function directionOf({ kind, node }: Line): string | null | undefined {
  const block = (kind === 'loose' ? node.parentElement : node) as HTMLElement;
  const computed = block.ownerDocument.defaultView?.getComputedStyle(block).direction;
  return computed || block.closest('[dir]')?.getAttribute('dir');
}
