import { escapeHtml } from 'ngx-quire/document';
import type { Attributes } from './kept';
import { stylesOf } from './styles';

const CELL = 'colspan rowspan scope';
const MEDIA = 'src controls width height poster';
/** The attributes that say what an element is, rather than how its page drew it. */
const ATTRIBUTES = new Map(
  Object.entries({
    a: 'href',
    img: 'src alt width height',
    ol: 'start type reversed',
    li: 'value',
    td: CELL,
    th: CELL,
    col: 'span',
    div: 'align',
    video: MEDIA,
    audio: MEDIA,
    source: 'src type',
    track: 'src kind srclang label',
    iframe: 'src width height title allowfullscreen loading',
  }).map(([tag, names]) => [tag, names.split(' ')]),
);

const LINE = /^(?:p|div|h[1-6]|li|td|th)$/;
/** The formats that Quire has for blocks and pictures: where each applies, and which values are no defaults. */
const FORMATS: readonly (readonly [property: string, tags: RegExp, values: RegExp])[] = [
  ['text-align', /^(?:p|div|h[1-6]|li|td)$/, /^(?:center|right|justify)$/],
  ['list-style-type', /^ol$/, /alpha|latin|roman/],
];
/** These too, where they cannot come from a page's style sheet. */
const WRITTEN_FORMATS: typeof FORMATS = [
  ...FORMATS,
  ['line-height', LINE, /^[\d.]+$/],
  ['margin-left', /^(?:p|div|h[1-6])$/, /^[1-9]\d+px$/],
  ['float', /^(?:img|figure)$/, /^(?:left|right)$/],
  ['width', /^(?:table|col|img)$/, /^[\d.]+(?:%|px)$/],
  ['vertical-align', /^t[dh]$/, /^(?:middle|bottom)$/],
];

const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

/** The declarations of an element's own that are formats. */
export function formatsOf(element: Element, hasPageStyles: boolean): string[] {
  const style = stylesOf(element);
  const { localName } = element;
  return (hasPageStyles ? FORMATS : WRITTEN_FORMATS).flatMap(([property, tags, values]) => {
    const value =
      style.get(property) ??
      (property === 'text-align' && localName !== 'div' && element.getAttribute('align'));
    return value && tags.test(localName) && values.test(value) ? `${property}: ${value}` : [];
  });
}

export function attributesOf(element: Element, kept?: Attributes): Attributes {
  const attributes: Attributes = new Map();
  for (const name of ATTRIBUTES.get(element.localName) ?? []) {
    const value = element.getAttribute(name);
    const isDefault = value === '1' && /span|start|type/.test(name);
    if (value !== null && !isDefault) attributes.set(name, value);
  }
  // Many apps put `auto` on every block.
  const direction = element.getAttribute('dir');
  if (direction === 'rtl' || (direction === 'auto' && RIGHT_TO_LEFT.test(element.textContent)))
    attributes.set('dir', direction);
  for (const [name, value] of kept ?? []) attributes.set(name, value);
  return attributes;
}

/** As they stand in a start tag. */
export function spell(attributes: Attributes, formats: readonly string[] = []): string {
  const style = [...formats, attributes.get('style') ?? ''].filter(Boolean).join('; ');
  let html = style && ` style="${escapeHtml(style)}"`;
  for (const [name, value] of attributes)
    if (name !== 'style' && /^[\w:-]+$/.test(name)) html += ` ${name}="${escapeHtml(value)}"`;
  return html;
}
