import { createText, isElement, isText, setChildren } from '../../html/tree';
import type { HtmlNode } from '../../html/tree';
import { pixelsOf, px } from '../css/values';
import type { Draft } from './draft';

/** About the room that a sign and a space take. */
const MARKER_WIDTH = 20;

const TYPES = new Map([
  ['lower-alpha', 'a'],
  ['lower-latin', 'a'],
  ['upper-alpha', 'A'],
  ['upper-latin', 'A'],
  ['lower-roman', 'i'],
  ['upper-roman', 'I'],
]);

/** Puts the text at the start of the first line, which may be in a paragraph. */
function prefixed(nodes: readonly HtmlNode[], text: string): HtmlNode[] {
  const first = nodes.find((node) => !isText(node) || node.value.trim());
  if (!first || !isElement(first) || !/^(?:p|div|h\d)$/.test(first.tagName))
    return [createText(text), ...nodes];
  setChildren(first, prefixed(first.childNodes, text));
  return [...nodes];
}

/** A mail has no `::before` and no `::marker`, so a marker that CSS draws becomes text. */
export function adaptItem(draft: Draft, marker: string | undefined): void {
  if (!marker) return;
  draft.style.set('list-style-type', 'none');
  draft.children = prefixed(draft.children, `${marker}\u00a0`);
}

/** `hasWrittenMarkers`: every item starts with its marker, which then takes some of the indent. */
export function adaptList(
  { tagName, attributes, style, look }: Draft,
  hasWrittenMarkers: boolean,
): void {
  const type = TYPES.get(style.get('list-style-type') ?? '');
  if (type && tagName === 'ol') attributes['type'] = type;
  const side = look.isRtl ? 'padding-right' : 'padding-left';
  const indent = pixelsOf(style.get(side));
  if (hasWrittenMarkers && indent) style.set(side, px(Math.max(indent - MARKER_WIDTH, 0)));
}
