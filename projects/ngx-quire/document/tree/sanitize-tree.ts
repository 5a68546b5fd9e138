import { html as spec } from 'parse5';
import type { Token } from 'parse5';
import { isSafeLink } from 'ngx-quire/document';
import {
  ɵDEFAULT_EMBED_HOSTS as DEFAULT_EMBED_HOSTS,
  ɵembedHostOf as embedHostOf,
} from 'ngx-quire/document/text';
import { isAllowedAttribute, isAllowedElement } from './allow-list';
import { attributeOf, isElement, isText, setAttribute, setChildren } from './tree';
import type { HtmlElement, HtmlNode, HtmlParent } from './tree';

export interface SanitizeOptions {
  /** The hosts whose frames stay. YouTube and Vimeo by default. */
  readonly embedHosts?: readonly string[];
  readonly onRemove?: (kind: 'element' | 'attribute', name: string) => void;
}

/** What these hold is not the document's text, so it goes with them. */
const UNSHOWN =
  /^(?:annotation(?:-xml)?|foreignobject|iframe|noembed|noframes|script|select|style|template|title)$/;
const ADDRESS = /^(?:background|cite|href|poster|src)$/;
/** Old browsers and mail programs run these. */
const SCRIPT_IN_STYLE = /expression\s*\(|script\s*:|-moz-binding|(?:^|[\s;])behavior\s*:/i;

/** Whether a picture or a player may load this address. Script does not run in those, even in SVG. */
export const isSafeSource = (address: string): boolean =>
  /^data:(?:image|video|audio)\//i.test(address) || isSafeLink(address);

/** The sanitiser for where there is no DOM. It leaves only what is on the allow-list, which has all of Quire's markup. */
export function sanitizeTree(root: HtmlParent, options: SanitizeOptions = {}): void {
  const { embedHosts = DEFAULT_EMBED_HOSTS, onRemove } = options;

  const isAllowed = (element: HtmlElement, name: string): boolean => {
    const isForeign = element.namespaceURI !== spec.NS.HTML;
    if (name !== 'iframe') return isAllowedElement(name, isForeign);
    const host = embedHostOf(attributeOf(element, 'src') ?? '');
    return !isForeign && host !== undefined && embedHosts.includes(host);
  };

  const keep = (element: HtmlElement, name: string): void => {
    element.attrs = element.attrs.filter((attribute) => {
      if (isSafeAttribute(name, attribute)) return true;
      if (attribute.name !== 'sandbox') onRemove?.('attribute', attribute.name);
      return false;
    });
    if (name === 'iframe')
      setAttribute(element, 'sandbox', 'allow-scripts allow-same-origin allow-presentation');
    setChildren(element, name === 'iframe' ? [] : collect(element, []));
  };

  const collect = (parent: HtmlParent, kept: HtmlNode[]): HtmlNode[] => {
    for (const node of parent.childNodes) {
      const name = node.nodeName.toLowerCase();
      if (isText(node)) {
        kept.push(node);
      } else if (isElement(node) && isAllowed(node, name)) {
        keep(node, name);
        kept.push(node);
      } else {
        onRemove?.('element', name);
        if (isElement(node) && !UNSHOWN.test(name)) collect(node, kept);
      }
    }
    return kept;
  };

  setChildren(root, collect(root, []));
}

function isSafeAttribute(element: string, attribute: Token.Attribute): boolean {
  const name = attribute.name.toLowerCase();
  const { value, prefix } = attribute;
  if (prefix || !isAllowedAttribute(name)) return false;
  if (name === 'src' && /^(?:audio|img|source|video)$/.test(element)) return isSafeSource(value);
  if (ADDRESS.test(name)) return isSafeLink(value);
  if (name === 'srcset') return value.split(',').every((part) => isSafeSource(part.trim()));
  if (name === 'style') return !SCRIPT_IN_STYLE.test(value);
  if (name === 'contenteditable') return value === 'false';
  // The name of a picture or a frame would replace that member of `document`.
  return name !== 'name' || element === 'a';
}
