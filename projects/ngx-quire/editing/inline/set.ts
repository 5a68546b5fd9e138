import { ɵisBlock as isBlock, ɵisElement as isElement } from 'ngx-quire/document';
import type { Artefacts } from 'ngx-quire/document';
import { keepingSelection } from '../command';
import type { EditResult, EditTarget } from '../command';
import { ancestorsOf, ownAttributes, rename, unwrap } from '../elements';
import { eachLeafIn, isCaret, rangeAround } from '../selected';
import { blocksAround, isItem, lowerFormat, raiseFormat } from './block-styles';
import { valueAt } from './read';
import { cutText, isBreak, showsFormats } from './selected-text';
import { TEXT_FORMATS, markFor, spellValue } from './text-formats';
import type { TextFormat, TextFormatName } from './text-formats';
import { cutDown, editableInlinesAround, wrapLeaves } from './wrap';
import { wrapAcrossMarks } from './wrap-across-marks';

const { link } = TEXT_FORMATS;

/** Gives the selected text a format's value, or `''` to turn it on. `null` removes it. */
export function setTextFormat(
  target: EditTarget,
  name: TextFormatName,
  value: string | null,
): EditResult | undefined {
  if (isCaret(target) && target.cells.length === 0) return undefined;
  const format = TEXT_FORMATS[name];
  return keepingSelection(target, () => {
    const leaves = cutText(target);
    if (value === null) remove(leaves, format, target);
    else if (format === link) addLink(leaves, value, target);
    else add(leaves, format, value, target);
  });
}

function add(leaves: ChildNode[], format: TextFormat, given: string, target: EditTarget): void {
  const { root } = target;
  const value = format.takesValue ? spellValue(root.ownerDocument, format, given) : '';
  const items = blocksAround(leaves.filter(showsFormats), root).filter(isItem);
  const lacking = (): ChildNode[] =>
    leaves.filter((leaf) => format.takesValue || valueAt(leaf, format, root) === null);
  if (format.opposite) remove(leaves, TEXT_FORMATS[format.opposite], target);
  if (format.takesValue) items.forEach((item) => lowerFormat(item, format));
  removeInline(lacking(), format, target);

  const mark = markFor(root.ownerDocument, format, value);
  if (format.style) wrapLeaves(lacking(), mark, target, format.goesInside);
  else wrapAcrossMarks(lacking(), mark, target);
  items.forEach((item) => raiseFormat(item, format, value, target));
}

function addLink(leaves: ChildNode[], address: string, target: EditTarget): void {
  const { root } = target;
  // A link that is selected whole keeps its other attributes.
  const present = leaves[0] && ancestorsOf(leaves[0], root).find((each) => each.matches('a[href]'));
  const selected = new Set<Node>(leaves);
  const isWhole =
    present?.contains(leaves[leaves.length - 1]) &&
    [...eachLeafIn(rangeAround(present), target)].every(
      (leaf) => selected.has(leaf) || isBreak(leaf),
    );
  if (present && isWhole) return present.setAttribute('href', address);

  // HTML cannot say a link in a link, or in an anchor.
  const free = leaves.filter(
    (leaf) => !isElement(leaf) || !(leaf.matches('a') || leaf.querySelector('a')),
  );
  remove(free, link, target);
  const anchors = cutDown(free, (leaf) =>
    editableInlinesAround(leaf, root).filter((each) => each.matches('a')),
  );
  anchors.forEach(unlink);
  wrapAcrossMarks(free, markFor(root.ownerDocument, link, address), target);
}

function remove(leaves: ChildNode[], format: TextFormat, target: EditTarget): void {
  const { root, artefacts } = target;
  const having = (): ChildNode[] => leaves.filter((leaf) => valueAt(leaf, format, root) !== null);
  removeInline(having(), format, target);
  for (const block of blocksAround(having(), root)) {
    if (typeof format.read(block) !== 'string') continue;
    const isInlineTag = block.matches(`font, span, ${format.tags ?? format.tag}`);
    lowerFormat(block, format);
    if (isInlineTag) takeOff(block, format, artefacts);
  }
  removeInline(having(), format, target);
}

function removeInline(leaves: ChildNode[], format: TextFormat, target: EditTarget): void {
  const states = (element: HTMLElement): boolean => format.read(element) !== undefined;
  for (const element of cutDown(leaves, (leaf) =>
    editableInlinesAround(leaf, target.root).filter(states),
  ))
    takeOff(element, format, target.artefacts);
}

/** The element goes with the format, unless it has something else to say. */
function takeOff(element: HTMLElement, format: TextFormat, artefacts: Artefacts): void {
  if (format === link) return unlink(element);
  format.erase(element);
  const isFormatTag = !!format.tags && element.matches(format.tags);
  if (ownAttributes(element, artefacts).length > 0) {
    if (isFormatTag) rename(element, 'span');
  } else if (isFormatTag || element.matches('span, font')) {
    unwrap(element);
  }
}

/** Links to the element must still arrive, so its name stays on an empty anchor. */
function unlink(element: HTMLElement): void {
  const names = ['id', 'name'].filter((name) => element.hasAttribute(name));
  if (names.length > 0 && !isBlock(element)) {
    const anchor = element.ownerDocument.createElement('a');
    for (const name of names) anchor.setAttribute(name, element.getAttribute(name) ?? '');
    element.before(anchor);
  }
  unwrap(element);
}
