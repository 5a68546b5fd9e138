import { ɵisElement as isElement } from 'ngx-quire/document';
import {
  ɵMarker as Marker,
  ɵancestorsOf as ancestorsOf,
  ɵcompartmentOf as compartmentOf,
  ɵisDropped as isDropped,
  ɵisItem as isItem,
  ɵisSolid as isSolid,
  ɵisTablePart as isTablePart,
  ɵitemHeadedBy as itemHeadedBy,
  ɵloosenText as loosenText,
  ɵshownBeside as shownBeside,
  ɵsiblingOn as siblingOn,
} from 'ngx-quire/editing';
import type { ɵEditTarget as EditTarget, ɵScope as Scope, ɵSide as Side } from 'ngx-quire/editing';
import { dissolveItem, joinContainers, joinLines, removeLine } from './join';
import { areTogether, markCaret, markRange } from './placing';
import { discard, tidy } from './tidy';

/** `replace` is for text that takes the selection's place, and so needs its first line and formats. */
export type Removal = 'delete' | 'replace';

export function emptyCell(cell: Element): void {
  cell.replaceChildren(cell.ownerDocument.createElement('br'));
}

/** Removes a node. A part of a table stays, with its cells emptied. */
function clear(node: ChildNode, scope: Scope): void {
  if (isDropped(node, scope)) return;
  if (!isElement(node) || !isTablePart(node)) node.remove();
  else if (node.matches('td, th, caption')) emptyCell(node);
  else for (const child of node.children) clear(child, scope);
}

function clearBetween(start: Marker, end: Marker): void {
  const { scope } = start;
  const clearBeside = (from: Marker, to: Marker, side: Side): void => {
    const stops = new Set<Node>([to.node, ...to.ancestors]);
    for (const level of [from.node, ...from.ancestors]) {
      for (let node = siblingOn(level, side); node;) {
        if (stops.has(node)) return;
        const next = siblingOn(node, side);
        clear(node, scope);
        node = next;
      }
    }
  };
  clearBeside(start, end, 'after');
  clearBeside(end, start, 'before');
}

/** A selection that leaves a table or figure from its very edge takes all of it. */
function widenOverSolids(marker: Marker, other: Marker, side: Side): void {
  const solid = marker.ancestors
    .filter((each) => isSolid(each) && !each.contains(other.node) && marker.isAtEdgeOf(each, side))
    .at(-1);
  if (!solid) return;
  solid[side](marker.node);
  const paragraph = marker.node.ownerDocument.createElement('p');
  marker.node.replaceWith(paragraph);
  paragraph.append(marker.node);
  marker.isInGap = true;
}

/** Leaves one paragraph, with the formats of the first letter. */
function removeEverything(start: Marker): Marker {
  const { scope } = start;
  const paragraph = scope.root.ownerDocument.createElement('p');
  const formats = start.inlines.map((element) => element.cloneNode() as Element);
  paragraph.append(
    formats.reduce((inner: Node, format) => {
      format.append(inner);
      return format;
    }, start.node),
  );
  for (const node of [...scope.root.childNodes]) clear(node, scope);
  scope.root.prepend(paragraph);
  return start;
}

/**
 * Deletes all between two markers in different lines, and joins the lines where they may be joined.
 * With `keepsEnd`, the first line goes if it is left empty, so that the second stays what it is.
 */
export function removeAcrossLines(start: Marker, end: Marker, keepsEnd: boolean): Marker {
  const { scope } = start;
  const isJoinable = compartmentOf(start) === compartmentOf(end);
  const wasEmpty = start.isLineEmpty;
  clearBetween(start, end);
  const head = itemHeadedBy(start);
  const endAncestors = end.ancestors.filter((each) => !each.contains(start.node));
  let caret = start;
  if (!isJoinable) {
    if (end.isInGap) removeLine(end, start);
    else tidy(end);
    end.node.remove();
  } else if (keepsEnd && start.isAtEdge('before') && !head?.contains(end.node)) {
    removeLine(start, end);
    caret = end;
  } else {
    joinLines(start, end);
    discard(end, start);
  }
  for (const item of endAncestors.filter(isItem)) {
    const first = item.firstElementChild;
    if (scope.root.contains(item) && first && !shownBeside(first, 'before', scope))
      dissolveItem(item);
  }
  if (caret.block.parentElement?.matches('td, th')) loosenText(caret.block.parentElement);
  // A line that was cut whole may be pasted back, so what it parted stays apart.
  if (isJoinable && (caret === start || wasEmpty)) joinAround(caret, caret === start);
  return caret;
}

function joinAround(caret: Marker, isAfter: boolean): void {
  const { scope } = caret;
  for (const block of ancestorsOf(caret.block, compartmentOf(caret)).reverse()) {
    if (!caret.isOuterLineOf(block, isAfter ? 'after' : 'before')) continue;
    const second = isAfter ? shownBeside(block, 'after', scope) : block;
    if (second && isElement(second)) joinContainers(second as HTMLElement, scope);
  }
}

/** Deletes what is selected, and returns the caret. Its line is not tidied yet. */
export function removeSelection(target: EditTarget, removal: Removal): Marker {
  const { root, cells, range } = target;
  if (cells.length > 0) {
    cells.forEach(emptyCell);
    const caret = new Marker(target);
    cells[0].prepend(caret.node);
    return caret;
  }
  if (range.collapsed) return markCaret(target);

  const { start, end } = markRange(target);
  if (areTogether(start, end)) {
    end.take();
    start.lean('before');
    return start;
  }
  start.lean('after');
  end.lean('before');
  const isOneLine = start.block === end.block && start.line.includes(end.top);
  const isEverything = start.isAtEdgeOf(root, 'before') && end.isAtEdgeOf(root, 'after');
  const compartment = compartmentOf(start);
  const isInCompartment = compartment !== root && compartment === compartmentOf(end);
  if (isEverything && !isInCompartment && !(isOneLine && removal === 'replace'))
    return removeEverything(start);
  if (isOneLine) {
    clearBetween(start, end);
    discard(end, start);
    return start;
  }

  widenOverSolids(start, end, 'before');
  widenOverSolids(end, start, 'after');
  const isWholeLines = start.isAtEdge('before') && end.isAtEdge('before') && !end.isInGap;
  // What is typed over whole lines, as after a triple click, gets a line of its own.
  if (removal === 'replace' && isWholeLines && !(start.isLineEmpty && !start.isInGap)) {
    clearBetween(start, end);
    tidy(end);
    end.take();
    return start;
  }
  const keepsEnd = !end.isInGap && (isWholeLines || !end.isAtEdge('after'));
  return removeAcrossLines(start, end, keepsEnd && (removal === 'delete' || start.isInGap));
}
