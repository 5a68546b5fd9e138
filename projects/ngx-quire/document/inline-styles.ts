// A CSP whose `style-src` is a nonce refuses a `style` attribute that is parsed or set: Chromium ignores it,
// and Firefox empties it. It allows `cssText`. So on a page with a nonce, styles are parsed under another name.
import { ɵMARKUP as MARKUP } from 'ngx-quire/document/text';

const HIDDEN = 'data-quire-style';
const QUOTED_OR_NAME = /=\s*(?:"[^"]*"|'[^']*')|(?<=[\s"'])(style)(?=\s*=)/gi;

/** `cssText` respells a style, and drops what this browser does not know. The value must not. */
const spellings = new WeakMap<Element, { written: string; shown: string | null }>();

/** Angular gives its styles the nonce. To try an attribute instead would be a violation. */
export const hasNonce = (): boolean => !!globalThis.document?.head?.querySelector('[nonce]');

/** The element's `style` attribute as it was written. */
export function styleOf(element: Element): string | null {
  const style = element.getAttribute('style');
  const spelling = spellings.get(element);
  return spelling?.shown === style ? spelling.written : style;
}

/** As `Element.setAttribute`, for a name that may be `style`. */
export function setAttribute(element: Element, name: string, value: string): void {
  if (name === 'style' && hasNonce()) setStyle(element, value);
  else element.setAttribute(name, value);
}

function setStyle(element: Element, written: string): void {
  (element as HTMLElement).style.cssText = written;
  spellings.set(element, { written, shown: element.getAttribute('style') });
}

/** A copy without the children. */
export function shallowCopy<T extends Element>(element: T): T {
  const copy = element.cloneNode() as T;
  const spelling = spellings.get(element);
  if (spelling) spellings.set(copy, spelling);
  return copy;
}

/** Runs a parser on HTML, out of the CSP's sight where there may be one. */
export function parseWithStyles<T extends ParentNode>(html: string, parse: (html: string) => T): T {
  if (!hasNonce()) return parse(html);
  const hidden = html.replace(MARKUP, (tag, _closing, name?: string) =>
    name ? tag.replace(QUOTED_OR_NAME, (all, style?: string) => (style ? HIDDEN : all)) : tag,
  );
  const parsed = parse(hidden);
  if (hidden === html) return parsed;
  for (const element of parsed.querySelectorAll(`[${HIDDEN}]`)) {
    setStyle(element, element.getAttribute(HIDDEN) ?? '');
    element.removeAttribute(HIDDEN);
  }
  return parsed;
}

/** Chromium reports a `style` element even where nothing is drawn. `noframes` is parsed in the same way. */
export const withInertSheets = (html: string): string =>
  hasNonce()
    ? html.replace(MARKUP, (tag) => tag.replace(/^<(\/?)style(?=[\s/>])/i, '<$1noframes'))
    : html;
