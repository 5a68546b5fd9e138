import type { XmlElement } from '../package/xml-element';

/** Signs to add, or a part to read, perhaps as an index or an exponent. */
export type Term = string | { readonly element: XmlElement; readonly vertAlign?: string };

const POSITIONS = new Map([
  ['m:sub', 'subscript'],
  ['m:lim', 'subscript'],
  ['m:sup', 'superscript'],
  ['m:deg', 'superscript'],
]);

/** One level of an equation, as it would be typed on a line. */
export function termsOf(element: XmlElement): Term[] {
  const parts = element.children
    .filter(({ name }) => !name.endsWith('Pr'))
    .map((child) => ({ element: child, vertAlign: POSITIONS.get(child.name) }));
  const sign = (name: string, usual: string): string =>
    element.child(`${element.name}Pr`)?.child(name)?.get('m:val') ?? usual;
  const joined = (separator: string): Term[] =>
    parts.flatMap((part, index) => (index > 0 ? [separator, part] : [part]));
  switch (element.name) {
    case 'm:f':
      return ['(', ...joined(')/('), ')'];
    case 'm:d':
      return [sign('m:begChr', '('), ...joined(sign('m:sepChr', '|')), sign('m:endChr', ')')];
    case 'm:rad':
      return [...parts.slice(0, -1), '√(', ...parts.slice(-1), ')'];
    case 'm:nary':
      return [sign('m:chr', '∫'), ...parts];
    case 'm:acc':
      return [...parts, sign('m:chr', '\u0302')];
    case 'm:func':
      return joined(' ');
    case 'm:mr':
      return joined(', ');
    case 'm:m':
    case 'm:eqArr':
      return joined('; ');
    default:
      return parts;
  }
}
