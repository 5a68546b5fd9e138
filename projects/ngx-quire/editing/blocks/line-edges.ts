import { ɵisElement as isElement, ɵisText as isText } from 'ngx-quire/document';
import type { EditTarget } from '../command';
import type { Side } from '../units';
import { isAtom } from '../elements';
import { leavesIn } from '../selected';
import { caretAtEntry, stopPast } from './gaps';
import type { Gap } from './gaps';
import { directionOf, nodesOf, selectedLines } from './lines';
import type { Line } from './lines';

export type Arrow = 'ArrowUp' | 'ArrowDown' | 'ArrowLeft' | 'ArrowRight';

/** Where an arrow key takes the caret, if the browser would not get it there. */
export function exitForArrow(target: EditTarget, arrow: Arrow): Gap | Range | undefined {
  const [line, other] = selectedLines(target);
  if (!line || other || target.cells.length > 0) return undefined;
  const isVertical = arrow === 'ArrowUp' || arrow === 'ArrowDown';
  const forward = isVertical
    ? 'ArrowDown'
    : directionOf(line) === 'rtl'
      ? 'ArrowLeft'
      : 'ArrowRight';
  const side = arrow === forward ? 'after' : 'before';
  const edge = line.kind === 'loose' ? nodesOf(line).at(side === 'after' ? -1 : 0) : line.node;
  const stop = edge && stopPast(edge, side, isVertical, target);
  if (!stop) return undefined;
  if ('block' in stop)
    return line.kind === 'sealed' || isAtEdge(line, side, isVertical, target) ? stop : undefined;
  // The browser cannot move a caret that stands in an atom.
  if (line.kind === 'sealed') return caretAtEntry(stop, side, target);
  // Up and down, Chromium passes over a line that has only atoms.
  if (!isVertical || !isElement(stop) || stop.matches('tr, tbody, thead, tfoot, table'))
    return undefined;
  const caret = caretAtEntry(stop, side, target);
  const [next] = selectedLines({ ...target, range: caret });
  const nodes = next?.kind === 'sealed' || !next ? [] : nodesOf(next);
  return hasOnlyAtoms(nodes, target) && isAtEdge(line, side, true, target) ? caret : undefined;
}

function hasOnlyAtoms(nodes: readonly ChildNode[], target: EditTarget): boolean {
  if (nodes.length === 0) return false;
  const range = target.range.cloneRange();
  range.setStartBefore(nodes[0]);
  range.setEndAfter(nodes[nodes.length - 1]);
  const leaves = leavesIn(range, target);
  return leaves.some(isAtom) && !leaves.some(isText);
}

/** Whether the selection is at that end of the line or, up and down, in that row of it. */
function isAtEdge(line: Line, side: Side, isVertical: boolean, target: EditTarget): boolean {
  const { range } = target;
  const nodes = nodesOf(line);
  // Sideways, the first press only ends a selection.
  if (!range.collapsed && !isVertical) return false;
  if (nodes.length === 0) return true;
  const rest = range.cloneRange();
  rest.collapse(side === 'before');
  if (side === 'after') rest.setEndAfter(nodes[nodes.length - 1]);
  else rest.setStartBefore(nodes[0]);

  const leaves = leavesIn(rest, target);
  let text = leaves.map((leaf) => shownPart(leaf, rest)).join('');
  // A break at the very end starts no row.
  if (side === 'after') text = text.replace(/\n$/, '');
  return isVertical ? !text.includes('\n') && (!text || isOneRow(rest)) : !text;
}

function shownPart(
  leaf: Node,
  { startContainer, startOffset, endContainer, endOffset }: Range,
): string {
  if (!isText(leaf)) return leaf.nodeName === 'BR' ? '\n' : '\ufffc';
  return leaf.data.slice(
    leaf === startContainer ? startOffset : 0,
    leaf === endContainer ? endOffset : undefined,
  );
}

function isOneRow(range: Range): boolean {
  const boxes = [...range.getClientRects()].filter(({ height }) => height > 0);
  // Rows can overlap a little.
  const lowestTop = Math.max(...boxes.map(({ top }) => top));
  return boxes.every(({ bottom, height }) => lowestTop < bottom - Math.min(height / 2, 6));
}
