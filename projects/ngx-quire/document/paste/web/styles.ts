import { ɵdeclarationsOf as declarationsOf, ɵstyleOf as styleOf } from 'ngx-quire/document';

export type Style = ReadonlyMap<string, string>;

const NONE: Style = new Map();
/** A copy repeats a few long styles many times. */
const parsed = new WeakMap<Document, Map<string, Style>>();

const MONOSPACE = /mono(?!type)|courier|consolas|menlo|monaco|lucida console|\bcode\b/i;

/** The element's own declarations, by property. */
export function stylesOf(element: Element): Style {
  const written = styleOf(element);
  if (!written) return NONE;
  let styles = parsed.get(element.ownerDocument);
  if (!styles) parsed.set(element.ownerDocument, (styles = new Map()));
  let style = styles.get(written);
  if (!style) styles.set(written, (style = new Map(declarationsOf(written).map(split))));
  return style;
}

function split(declaration: string): [string, string] {
  const colon = declaration.indexOf(':');
  const value = declaration.slice(colon + 2, -1).replace(/ ?! ?important$/i, '');
  return [declaration.slice(0, colon), value];
}

/**
 * Whether Chromium or Safari made the copy. They write the page's look on the outermost elements, and its
 * style sheets' rules on all. Firefox and programs that write their own HTML give only what the author wrote.
 */
export const hasPageStyles = (html: string): boolean =>
  /[\s;"](?:orphans|-webkit-text-stroke-width): /.test(html);

/** Whether the element sets a font of fixed width, or `undefined` if it sets none. */
export function setsMonospace(element: Element): boolean | undefined {
  const style = stylesOf(element);
  const font = style.get('font-family') ?? style.get('font') ?? element.getAttribute('face');
  return !font || font === 'inherit' ? undefined : MONOSPACE.test(font);
}

/** Tailwind's class, which tells its rule even where a browser copies none. */
export const KEEPS_SPACES = 'whitespace-pre-wrap';

export type Spaces = 'collapsed' | 'lines' | 'kept';

/** What the element does with white space, or `undefined` if it does as its parent. */
export function spacesIn(element: Element): Spaces | undefined {
  const style = stylesOf(element);
  const value = (style.get('white-space-collapse') ?? style.get('white-space'))?.toLowerCase();
  if (!value) return element.classList.contains(KEEPS_SPACES) ? 'kept' : undefined;
  if (value === 'inherit' || value === 'unset') return undefined;
  if (/pre-line|preserve-breaks/.test(value)) return 'lines';
  return /pre|break-spaces/.test(value) ? 'kept' : 'collapsed';
}
