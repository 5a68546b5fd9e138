import {
  ɵMarker as Marker,
  ɵPARAGRAPHS as PARAGRAPHS,
  ɵcompartmentOf as compartmentOf,
  ɵenter as enter,
  ɵhasContent as hasContent,
  ɵisBlockObject as isBlockObject,
  ɵisItem as isItem,
  ɵisJoinable as isJoinable,
  ɵisTablePart as isTablePart,
  ɵitemHeadedBy as itemHeadedBy,
  ɵliftFromQuote as liftFromQuote,
  ɵliftItem as liftItem,
  ɵneighbourOf as neighbourOf,
  ɵshiftLines as shiftLines,
} from 'ngx-quire/editing';
import type {
  ɵEditResult as EditResult,
  ɵEditTarget as EditTarget,
  ɵSide as Side,
} from 'ngx-quire/editing';
import { deletedUnits } from './characters';
import { pruneBlocks, removeLine } from './join';
import { keepingCount } from './numbering';
import { isInNestedEditable, markCaret } from './placing';
import { emptyCell, removeAcrossLines, removeSelection } from './remove-selection';
import type { Removal } from './remove-selection';
import { finish, tidy } from './tidy';

/** Deletes the selected range, or empties the selected cells. */
export function deleteSelection(
  target: EditTarget,
  removal: Removal = 'delete',
): EditResult | undefined {
  const { cells, range } = target;
  if (cells.length > 0) {
    cells.forEach(emptyCell);
    return cells;
  }
  if (range.collapsed || isInNestedEditable(target)) return undefined;
  return keepingCount(target, () => finish(removeSelection(target, removal)));
}

/** Backspace and Delete. */
export function deleteAt(
  target: EditTarget,
  direction: 'backward' | 'forward',
): EditResult | undefined {
  if (target.cells.length > 0 || !target.range.collapsed) return deleteSelection(target);
  if (isInNestedEditable(target)) return undefined;
  const side = direction === 'backward' ? 'before' : 'after';
  const caret = markCaret(target);
  if (!caret.isAtEdge(side)) {
    caret.lean(side);
    for (const unit of deletedUnits(caret, side)) caret.removeUnit(unit);
    return finish(caret);
  }
  return keepingCount(target, () =>
    side === 'before' && !caret.isInGap && takeOneLevelOut(caret)
      ? finish(caret)
      : deleteAtEdge(caret, side),
  );
}

function outdent({ block, ancestors, scope }: Marker): boolean {
  const style = block.getAttribute('style');
  if (!style || !block.matches(PARAGRAPHS) || ancestors.some(isItem)) return false;
  shiftLines([{ kind: 'block', node: block }], -1, {}, scope.root);
  return block.getAttribute('style') !== style;
}

/** At a line's start, Backspace first takes away its indent, its bullet or its quote. */
function takeOneLevelOut(caret: Marker): boolean {
  const { block, scope } = caret;
  const item = itemHeadedBy(caret);
  const quote = [block, block.parentElement].find(
    (each) => each?.localName === 'blockquote' && caret.ancestors.includes(each),
  );
  if (outdent(caret)) return true;
  if (!item && !(quote && caret.isAtEdgeOf(quote, 'before'))) return false;
  tidy(caret);
  if (item) liftItem(item, scope.root);
  else liftFromQuote(block === quote ? caret.wrapLine() : block);
  return true;
}

function deleteAtEdge(caret: Marker, side: Side): Range {
  const neighbour = neighbourOf(caret, side);
  if (!neighbour) return deleteAtLimit(caret, side);
  if (isBlockObject(neighbour)) {
    const holder = neighbour.parentElement as HTMLElement;
    neighbour.remove();
    pruneBlocks(holder, caret);
    return caret.isInGap ? closeGap(caret) : finish(caret);
  }
  const other = new Marker(caret.scope);
  if (isJoinable(neighbour)) {
    enter(other, neighbour, side);
    other.lean('before');
    const [start, end] = side === 'before' ? [other, caret] : [caret, other];
    const keepsEnd = side === 'after' || !end.isLineEmpty;
    return finish(removeAcrossLines(start, end, keepsEnd));
  }
  // Beside a table, an empty line goes and any other stays.
  if (!caret.isLineEmpty || itemHeadedBy(caret)) return finish(caret);
  enter(other, neighbour, side);
  removeLine(caret, other);
  return finish(other);
}

/** Takes away the paragraph that a caret between blocks was given, if a line is near. */
function closeGap(caret: Marker): Range {
  for (const side of ['after', 'before'] as const) {
    const neighbour = neighbourOf(caret, side);
    if (!neighbour || !isJoinable(neighbour)) continue;
    const other = new Marker(caret.scope);
    enter(other, neighbour, side);
    removeLine(caret, other);
    return finish(other);
  }
  return finish(caret);
}

/** With nothing further to delete, Backspace still turns an empty heading, box or figure into a paragraph. */
function deleteAtLimit(caret: Marker, side: Side): Range {
  if (caret.isInGap) {
    caret.block.replaceWith(caret.node);
    return caret.take();
  }
  const compartment = compartmentOf(caret);
  const outer = caret.ancestors.filter((each) => compartment.contains(each) && !isTablePart(each));
  const empty = outer.filter((each) => each.matches(':not(figcaption, summary)')).at(-1);
  const isAlone = empty && caret.isAtEdgeOf(empty, 'after') && !hasContent(empty);
  if (side === 'before' && isAlone && empty.contains(caret.block) && empty.localName !== 'p') {
    const paragraph = empty.ownerDocument.createElement('p');
    paragraph.append(caret.node);
    empty.replaceWith(paragraph);
  }
  return finish(caret);
}
