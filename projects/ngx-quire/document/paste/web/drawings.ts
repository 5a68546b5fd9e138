import {
  escapeHtml,
  ɵescapeText as escapeText,
  ɵisElement as isElement,
  ɵisText as isText,
} from 'ngx-quire/document';

export const isIcon = (svg: Element): boolean =>
  !svg.querySelector('text, foreignObject') &&
  !(parseFloat(svg.getAttribute('width') ?? '') > 64 && !svg.getAttribute('width')?.endsWith('%'));

/** A drawing or a formula as it is, but for the page's names on it. */
export function asDrawn(element: Element): string {
  const attributes = [...element.attributes]
    .filter(
      ({ name }) =>
        !/^(?:class|data-|aria-|xmlns)/.test(name) &&
        (name !== 'style' || (element.closest('svg') !== element && !element.closest('math'))),
    )
    .map(({ name, value }) => ` ${name}="${escapeHtml(value)}"`);
  const content = Array.from(element.childNodes, (node) =>
    isElement(node) ? asDrawn(node) : isText(node) ? escapeText(node.data) : '',
  ).join('');
  const name = element.localName;
  return name === 'semantics' ? content : `<${name}${attributes.join('')}>${content}</${name}>`;
}
