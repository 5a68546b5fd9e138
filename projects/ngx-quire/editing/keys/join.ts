import { ɵisText as isText } from 'ngx-quire/document';
import {
  ɵancestorsOf as ancestorsOf,
  ɵbeside as beside,
  ɵisItem as isItem,
  ɵisList as isList,
  ɵisPreformatted as isPreformatted,
  ɵisTablePart as isTablePart,
  ɵisVacant as isVacant,
  ɵjoinBackward as joinBackward,
  ɵshownBeside as shownBeside,
  ɵsplitOff as splitOff,
  ɵwrapLooseText as wrapLooseText,
} from 'ngx-quire/editing';
import type { ɵMarker as Marker, ɵScope as Scope } from 'ngx-quire/editing';
import { withVisibleSpaces } from './spaces';
import { discard, tidy } from './tidy';

/** Removes a block that has lost its last line, and those that held nothing else. */
export function pruneBlocks(block: HTMLElement, caret: Marker): void {
  for (const each of ancestorsOf(block, caret.scope.root)) {
    if (each.contains(caret.node) || isTablePart(each) || !isVacant(each, caret.scope)) return;
    each.remove();
  }
}

/** Removes a marker with its line. */
export function removeLine(marker: Marker, caret: Marker): void {
  const { block } = marker;
  for (const node of marker.line) node.remove();
  pruneBlocks(block, caret);
}

/** Gives what is left of an item that has lost its first line to the item before it, or to its list. */
export function dissolveItem(item: HTMLElement): void {
  const previous = beside(item, 'previousSibling');
  const list = item.parentElement;
  const first = item.firstElementChild as HTMLElement | null;
  if (!list || !first || !isList(first)) return;
  if (previous && isItem(previous)) {
    (previous as HTMLElement).append(...item.childNodes);
    item.remove();
    joinBackward(first);
  } else {
    item.before(...first.childNodes);
    first.remove();
    if (item.firstElementChild && isList(item.firstElementChild)) return dissolveItem(item);
    if (item.firstElementChild || item.textContent.trim())
      (beside(item, 'previousSibling') as HTMLElement | null)?.append(...item.childNodes);
    item.remove();
  }
}

/** Joins a list or quote to its like before it, once what parted them has gone. */
export function joinContainers(second: HTMLElement, scope: Scope): void {
  if (isList(second)) return void joinBackward(second);
  const first = shownBeside(second, 'before', scope) as HTMLElement | null;
  if (second.localName !== 'blockquote' || !first?.cloneNode().isEqualNode(second.cloneNode()))
    return;
  [first, second].forEach(wrapLooseText);
  first.append(...second.childNodes);
  second.remove();
}

/** Of a code block, only the first row joins ordinary text. */
function takeFirstRow(end: Marker): void {
  const rest = end.fork();
  for (const unit of end.units('after')) {
    if (unit.kind !== 'break') continue;
    rest.placeBeside(unit, 'after');
    const hasMore = rest.unit('after') !== undefined;
    const ending = rest.unit('before');
    if (ending) rest.removeUnit(ending);
    if (!hasMore) break;
    const row = rest.fork();
    splitOff(rest.node, rest.block, 'after');
    tidy(row);
    row.take();
    break;
  }
  discard(rest, end);
  const walker = end.node.ownerDocument.createTreeWalker(end.block, NodeFilter.SHOW_TEXT);
  end.block.normalize();
  for (let text = walker.nextNode(); text && isText(text); text = walker.nextNode())
    text.data = withVisibleSpaces(text.data.replaceAll('\t', '    '));
}

/** Moves the line that starts at `end` to the end of the line that ends at `start`. */
export function joinLines(start: Marker, end: Marker): void {
  const { scope } = start;
  const isIntoCode = isPreformatted(start.node, scope);
  if (end.block.localName === 'pre' && !isIntoCode) takeFirstRow(end);
  start.dropFiller();
  end.dropFiller();
  const { block, line } = end;
  const last = start.line.at(-1) as ChildNode;
  if (isIntoCode && start.top.nodeName === 'CODE') (start.top as Element).append(...line);
  else last.after(...line);
  pruneBlocks(block, start);
}
