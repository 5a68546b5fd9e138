import type { ToggleFormat, ValueFormat } from '../../api/formats';

type Closest = (selector: string) => HTMLElement | null;

const SELECTORS = {
  bold: 'strong, b:not([style*="normal"]), [style*="font-weight: bold"], [style*="font-weight: 700"]',
  italic: 'em, i, [style*="font-style: italic"]',
  underline: 'u, span[style*="underline"]',
  strike: 's, strike, span[style*="line-through"]',
  code: 'code',
  subscript: 'sub',
  superscript: 'sup',
  quote: 'blockquote',
};

const PROPERTIES = {
  color: 'color',
  backgroundColor: 'background-color',
  fontFamily: 'font-family',
  fontSize: 'font-size',
  align: 'text-align',
};

/** Reads formats from the DOM, so that both engines give the same answer. */
export function hasFormat(
  closest: Closest,
  name: ToggleFormat | ValueFormat,
  value?: string,
): boolean {
  switch (name) {
    case 'bulletList':
    case 'numberedList':
      return closest('ul, ol')?.localName === (name === 'bulletList' ? 'ul' : 'ol');
    case 'block':
      return (closest('p, h1, h2, h3, h4, h5, h6, pre')?.localName ?? 'p') === (value ?? 'p');
    case 'link': {
      const link = closest('a[href]');
      return link !== null && (value === undefined || link.getAttribute('href') === value);
    }
    case 'color':
    case 'backgroundColor':
    case 'fontFamily':
    case 'fontSize':
    case 'align':
      return hasStyle(closest, PROPERTIES[name], value);
    default:
      return closest(SELECTORS[name]) !== null;
  }
}

function hasStyle(closest: Closest, property: string, value: string | undefined): boolean {
  const element = closest(
    `[style^="${property}"], [style*=" ${property}"], [style*=";${property}"]`,
  );
  const actual = element?.style.getPropertyValue(property);
  if (!element || !actual) return false;
  if (value === undefined) return true;
  // Lets the browser spell the value, as it has spelt the element's.
  const { style } = element.ownerDocument.createElement('span');
  style.setProperty(property, value);
  return style.getPropertyValue(property) === actual;
}
