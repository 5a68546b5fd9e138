import { ɵBLOCKS as BLOCKS } from 'ngx-quire/document';

/** What an element says of a format: its value, `''` for on, `null` for off, or nothing. */
export type Stated = string | null | undefined;

/** The one definition of a character format, in every spelling. */
export interface TextFormat {
  /** The element that Quire writes. */
  readonly tag: string;
  /** The elements that are there for this format alone. */
  readonly tags?: string;
  /** The style by which a block can have it, and that style's value for a format that toggles. */
  readonly style?: readonly [property: string, on?: string];
  readonly takesValue?: boolean;
  /** Whether a list item that has it throughout has it too, for its marker. */
  readonly marksItem?: boolean;
  /** Elements with a look of their own, which would hide this format if it were around them. */
  readonly goesInside?: string;
  /** The format that it replaces. */
  readonly opposite?: 'subscript' | 'superscript';
  read(element: HTMLElement): Stated;
  /** Removes the styles and attributes that state it. */
  erase(element: HTMLElement): void;
}

const FONT_PARTS = ['style', 'variant', 'weight', 'stretch', 'size', 'family']
  .map((part) => `font-${part}`)
  .concat('line-height');
/** What `<font size>` means, from 1 to 7. */
const FONT_SIZES = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large'];

const isBlockTag = ({ localName }: Element): boolean => BLOCKS.has(localName);

function styleOf(element: HTMLElement, property: string): string {
  // Asking for `style` makes an object for each element, and MathML in jsdom has none.
  const value = element.hasAttribute('style') ? element.style?.getPropertyValue(property) : '';
  return !value || /^(?:inherit|unset|currentcolor)$/i.test(value) ? '' : value;
}

function removeStyle(element: HTMLElement, property: string): void {
  if (!element.hasAttribute('style')) return;
  const { style } = element;
  // Left to the browser, the rest of a shorthand becomes some twenty declarations.
  if (FONT_PARTS.includes(property) && /(?:^|[\s;])font\s*:/.test(style.cssText)) {
    const parts = FONT_PARTS.map((part) => [part, style.getPropertyValue(part)]);
    style.removeProperty('font');
    for (const [part, value] of parts) if (value !== 'normal') style.setProperty(part, value);
  }
  style.removeProperty(property);
}

/** A CSS value as the browser spells it, or `''` if the property cannot have it. */
function spellStyle(document: Document, property: string, value: string): string {
  const { style } = document.createElement('span');
  style.setProperty(property, value);
  return style.getPropertyValue(property);
}

function emphasis(tags: string, property: string, on: string, isOn: RegExp): TextFormat {
  return {
    tag: tags.split(',')[0],
    tags,
    style: [property, on],
    marksItem: true,
    read(element) {
      const value = styleOf(element, property);
      if (value) return isOn.test(value) ? '' : null;
      return element.matches(tags) ? '' : undefined;
    },
    erase: (element) => removeStyle(element, property),
  };
}

/** A line is drawn through all that an element holds: nothing further in can turn it off. */
function decoration(tags: string, line: string): TextFormat {
  const properties = ['text-decoration', 'text-decoration-line'];
  return {
    tag: tags.split(',')[0],
    tags,
    style: [properties[0], line],
    read(element) {
      const lines = properties.map((property) => styleOf(element, property)).join('');
      return (lines ? lines.includes(line) : element.matches(tags)) ? '' : undefined;
    },
    erase(element) {
      const property = properties.find((each) => styleOf(element, each).includes(line));
      if (!property) return;
      const rest = styleOf(element, property).replace(line, '').trim();
      if (/line/.test(rest)) element.style.setProperty(property, rest);
      else properties.forEach((each) => removeStyle(element, each));
    },
  };
}

function script(tag: string, alignment: string, opposite: TextFormat['opposite']): TextFormat {
  const isAligned = (element: HTMLElement): boolean =>
    styleOf(element, 'vertical-align') === alignment && !isBlockTag(element);
  return {
    tag,
    tags: tag,
    opposite,
    read: (element) => (element.localName === tag || isAligned(element) ? '' : undefined),
    erase: (element) => void (isAligned(element) && removeStyle(element, 'vertical-align')),
  };
}

/** `attribute` is its name on a `font` element. */
function fontStyle(
  property: string,
  attribute: string,
  toCss = (value: string): string => value,
): TextFormat {
  return {
    tag: 'span',
    style: [property],
    takesValue: true,
    marksItem: true,
    read(element) {
      const old = element.localName === 'font' && element.getAttribute(attribute);
      const value = styleOf(element, property);
      if (value || !old) return value || undefined;
      return spellStyle(element.ownerDocument, property, toCss(old)) || old;
    },
    erase(element) {
      removeStyle(element, property);
      if (element.localName === 'font') element.removeAttribute(attribute);
    },
  };
}

function fromFontSize(size: string): string {
  const step = parseInt(size, 10) + (/^[+-]/.test(size) ? 3 : 0);
  return FONT_SIZES[Math.min(Math.max(step, 1), 7) - 1] ?? size;
}

/** The background of a paragraph or a cell is its shading, and no highlight of its text. */
const highlight: TextFormat = {
  tag: 'span',
  tags: 'mark',
  style: ['background-color'],
  takesValue: true,
  read(element) {
    if (isBlockTag(element)) return undefined;
    const value = styleOf(element, 'background-color');
    if (value) return /^(?:transparent|initial|rgba\(.*, 0\))$/.test(value) ? undefined : value;
    return element.localName === 'mark' ? 'yellow' : undefined;
  },
  erase(element) {
    const hasPicture = styleOf(element, 'background-image').includes('(');
    if (!hasPicture) removeStyle(element, 'background');
    removeStyle(element, 'background-color');
  },
};

const link: TextFormat = {
  tag: 'a',
  tags: 'a',
  takesValue: true,
  read: (element) => (element.localName === 'a' ? element.getAttribute('href') : null) ?? undefined,
  erase: (element) => element.removeAttribute('href'),
};

const code: TextFormat = {
  tag: 'code',
  tags: 'code',
  read: ({ localName }) => (localName === 'code' ? '' : undefined),
  erase: () => undefined,
};

export type TextFormatName =
  | 'bold'
  | 'italic'
  | 'underline'
  | 'strike'
  | 'code'
  | 'subscript'
  | 'superscript'
  | 'color'
  | 'backgroundColor'
  | 'fontFamily'
  | 'fontSize'
  | 'link';

export const TEXT_FORMATS: Readonly<Record<TextFormatName, TextFormat>> = {
  color: { ...fontStyle('color', 'color'), goesInside: 'a[href]' },
  backgroundColor: highlight,
  fontFamily: { ...fontStyle('font-family', 'face'), goesInside: 'code' },
  fontSize: fontStyle('font-size', 'size', fromFontSize),
  bold: emphasis('strong, b', 'font-weight', 'bold', /^(?:bold|[6-9]\d\d|1000)/),
  italic: emphasis('em, i', 'font-style', 'italic', /^(?:italic|oblique)/),
  underline: decoration('u', 'underline'),
  strike: decoration('s, strike', 'line-through'),
  code,
  subscript: script('sub', 'sub', 'superscript'),
  superscript: script('sup', 'super', 'subscript'),
  link,
};

export const isTextFormat = (name: string): name is TextFormatName =>
  Object.hasOwn(TEXT_FORMATS, name);

/** The value as the format reads it back, or `''` if the format cannot have it. */
export function spellValue(document: Document, { style }: TextFormat, value: string): string {
  if (!style) return value;
  // A bare number, which only a size can be, is pixels.
  return spellStyle(document, style[0], /^[\d.]+$/.test(value) ? `${value}px` : value);
}

/** An empty element that gives text the format. */
export function markFor(document: Document, format: TextFormat, value: string): HTMLElement {
  const mark = document.createElement(format.tag);
  if (format === link) mark.setAttribute('href', value);
  else if (format.takesValue) declare(mark, format, value);
  return mark;
}

/** States the format in the element's style. */
export function declare(element: HTMLElement, { style }: TextFormat, value: string): void {
  if (!style) return;
  const [property, on = value] = style;
  const others = property === 'text-decoration' ? styleOf(element, property) : '';
  element.style.setProperty(property, /line/.test(others) ? `${on} ${others}` : on);
}
