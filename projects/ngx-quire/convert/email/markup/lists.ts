import { createElement, createText, isElement, isText, setChildren } from '../../html/tree';
import type { HtmlNode } from '../../html/tree';

import type { Draft } from './draft';

const TYPES = new Map([
  ['lower-alpha', 'a'],
  ['lower-latin', 'a'],
  ['upper-alpha', 'A'],
  ['upper-latin', 'A'],
  ['lower-roman', 'i'],
  ['upper-roman', 'I'],
]);

/** Puts the marker at the start of the first line, which may be in a paragraph. */
function prefixed(nodes: readonly HtmlNode[], marker: HtmlNode): HtmlNode[] {
  const first = nodes.find((node) => !isText(node) || node.value.trim());
  if (!first || !isElement(first) || !/^(?:p|div|h\d)$/.test(first.tagName))
    return [marker, ...nodes];
  setChildren(first, prefixed(first.childNodes, marker));
  return [...nodes];
}

/** A mail has no `::before` and no `::marker`, so a marker that CSS draws becomes text. */
export function adaptItem(draft: Draft, marker: string | undefined): void {
  if (!marker) return;
  draft.style.set('list-style-type', 'none');
  // It hangs in the indent. Where negative margins are ignored, as in Gmail, it starts the line.
  const width = Math.min(16 + 5 * marker.length, 40);
  const style = `display:inline-block;min-width:${width}px;margin-${draft.look.isRtl ? 'right' : 'left'}:-${width}px`;
  draft.children = prefixed(
    draft.children,
    createElement('span', { style }, [createText(`${marker}\u00a0`)]),
  );
}

export function adaptList({ tagName, attributes, style }: Draft): void {
  const type = TYPES.get(style.get('list-style-type') ?? '');
  if (type && tagName === 'ol') attributes['type'] = type;
}
