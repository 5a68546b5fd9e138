import { ɵOBJECTS as OBJECTS } from 'ngx-quire/document';
import type { EditTarget } from '../command';
import { ancestorsOf, isAtom } from '../elements';
import { eachLeafIn, isCaret, selectedRanges } from '../selected';
import { formatBearers, isAllText, isBreak } from './selected-text';
import { TEXT_FORMATS, spellValue } from './text-formats';
import type { TextFormat, TextFormatName } from './text-formats';

/** The value that a node has, or `null`. What an atom or a picture says of itself is its own affair. */
export function valueAt(node: Node, format: TextFormat, root: Element): string | null {
  for (const element of ancestorsOf(node, root)) {
    const isSealed = element === node && (isAtom(node) || OBJECTS.has(element.localName));
    const stated = isSealed ? undefined : format.read(element);
    if (stated !== undefined) return stated;
  }
  return null;
}

/** A format that toggles must cover the whole selection. One with a value is read at its start. */
export function hasTextFormat(target: EditTarget, name: TextFormatName, value?: string): boolean {
  const { root } = target;
  const format = TEXT_FORMATS[name];
  if (!format.takesValue) return isAllText(target, (node) => valueAt(node, format, root) !== null);
  const [first] = name === 'link' ? linkBearers(target) : formatBearers(target);
  const actual = valueAt(first, format, root);
  if (actual === null) return false;
  return value === undefined || spellValue(root.ownerDocument, format, value) === actual;
}

/** A picture can be a link, and a caret at a link's edge can be on either side of it. */
function* linkBearers(target: EditTarget): Generator<Node> {
  const [range] = selectedRanges(target);
  if (!isCaret(target))
    for (const leaf of eachLeafIn(range, target)) if (!isBreak(leaf)) yield leaf;
  yield range.startContainer;
}
