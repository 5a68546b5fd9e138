import { attributeOf, createElement, setAttribute } from '../../html/tree';
import type { HtmlElement, HtmlNode } from '../../html/tree';
import type { Computed } from '../css/computed';
import { writeStyle } from '../css/properties';
import type { Style } from '../css/properties';
import { pixelsOf } from '../css/values';

/** An element of the mail that is being written. */
export interface Draft {
  readonly source: HtmlElement;
  readonly look: Computed;
  tagName: string;
  readonly attributes: Record<string, string>;
  readonly style: Style;
  children: HtmlNode[];
}

export function build(
  tagName: string,
  attributes: Readonly<Record<string, string>>,
  style: ReadonlyMap<string, string>,
  children: readonly HtmlNode[],
): HtmlElement {
  const element = createElement(tagName, attributes, children);
  if (style.size > 0) setAttribute(element, 'style', writeStyle(style));
  return element;
}

/** A width or a height in pixels or as a percentage, by the style or else by the attribute. */
export function extentOf(
  source: HtmlElement,
  style: ReadonlyMap<string, string> | undefined,
  name: 'width' | 'height',
): string | undefined {
  const extent = style?.get(name) ?? attributeOf(source, name)?.trim();
  const pixels = pixelsOf(extent);
  if (pixels !== undefined) return pixels >= 0 ? String(Math.round(pixels)) : undefined;
  return /^[\d.]+%$/.test(extent ?? '') ? `${Math.round(parseFloat(extent ?? ''))}%` : undefined;
}

export const floatOf = (style: ReadonlyMap<string, string>): string | undefined =>
  /^(?:left|right)$/.exec(style.get('float') ?? '')?.[0];

/** Where automatic margins put a box. Outlook for Windows ignores them. */
export function placeOf(style: ReadonlyMap<string, string>): string | undefined {
  if (style.get('margin-left') !== 'auto') return undefined;
  return style.get('margin-right') === 'auto' ? 'center' : 'right';
}
