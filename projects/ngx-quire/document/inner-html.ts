import { ɵMARKUP as MARKUP, ɵtrustedHtml as trustedHtml } from 'ngx-quire/document/text';
import { parseWithStyles, styleOf, withInertSheets } from './inline-styles';
import { escapeHtml } from './markup';

const childrenOf = (element: Element): ParentNode =>
  element.localName === 'template' ? (element as HTMLTemplateElement).content : element;

/** Sets `innerHTML` under any CSP. The HTML must be sanitised or Quire's own, or the element inert. */
export function setHtml(element: Element, html: string): void {
  parseWithStyles(html, (source) => {
    element.innerHTML = trustedHtml(source);
    return childrenOf(element);
  });
}

/** Reads `innerHTML`, with styles as they were written. */
export function htmlOf(element: Element): string {
  const html = element.innerHTML;
  const styled = [...childrenOf(element).querySelectorAll('[style]')];
  if (styled.every((each) => styleOf(each) === each.getAttribute('style'))) return html;
  let index = 0;
  const respell = (attribute: string, name: string): string => {
    const owner = name === 'style' && styled[index++];
    return owner ? ` style="${escapeHtml(styleOf(owner) ?? '')}"` : attribute;
  };
  return html.replace(MARKUP, (tag) => tag.replace(/ ([^\s=]+)="[^"]*"/g, respell));
}

/** Parses HTML from anywhere into a document where nothing loads or runs. Its sheets may be `noframes`. */
export const parseInert = (html: string): Document =>
  parseWithStyles(withInertSheets(html), (source) =>
    new DOMParser().parseFromString(trustedHtml(source), 'text/html'),
  );
