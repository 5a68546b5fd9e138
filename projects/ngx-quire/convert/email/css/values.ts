import { colorOf, over, writeColor } from './colors';
import type { Color } from './colors';
import { sourceOf } from './syntax';
import type { Part } from './syntax';

export interface Surroundings {
  /** The pixels in an `em`, if that is known. */
  readonly em: number | undefined;
  readonly rem: number;
  readonly color: Color;
  /** What shows through a translucent colour. Without it, the colour stays so. */
  readonly backdrop: Color | undefined;
  /** Gives a picture's address in the mail, or nothing if it can have none. */
  pictureAt(address: string): string | undefined;
}

const PLAIN_TOKEN = /^(?:[\w\u00a0-\uffff#%.,/+* -]+|"[^"<>\n]*"|'[^'<>\n]*')$/;
const KEPT_FUNCTION = /^(?:calc|min|max|clamp|(?:repeating-)?(?:linear|radial)-gradient|)\($/;

export const px = (pixels: number): string => (pixels ? `${+pixels.toFixed(2)}px` : '0');

export function pixelsOf(length: string | undefined): number | undefined {
  const [, digits, unit] = /^([+-]?(?:\d+|\d*\.\d+))(px|pt|in|cm|mm)?$/i.exec(length ?? '') ?? [];
  const scales: Record<string, number> = { pt: 4 / 3, in: 96, cm: 96 / 2.54, mm: 96 / 25.4 };
  return digits ? Number(digits) * (scales[unit?.toLowerCase()] ?? 1) : undefined;
}

/** Works out arithmetic on numbers and absolute lengths. */
function calculate(expression: string): string | undefined {
  const sums: number[] = [];
  let operator = '+';
  let isLength = false;
  for (const word of expression.match(/[*/]|[^\s*/]+/g) ?? []) {
    const value = pixelsOf(word);
    if (/^[*/+-]$/.test(word)) operator = word;
    else if (value === undefined || (operator === '/' && /[a-z]/i.test(word))) return undefined;
    else if (operator === '*') sums[sums.length - 1] *= value;
    else if (operator === '/') sums[sums.length - 1] /= value;
    else sums.push(operator === '-' ? -value : value);
    isLength ||= /[a-z]/i.test(word);
  }
  const sum = sums.reduce((all, each) => all + each, 0);
  return Number.isFinite(sum) ? `${+sum.toFixed(3)}${isLength ? 'px' : ''}` : undefined;
}

function plainPart(part: Part, around: Surroundings): string | undefined {
  const { text, inner } = part;
  const isColor = inner || /^(?:#|canvas(?:text)?$)/i.test(text);
  const color = isColor && colorOf(part, around.color);
  if (color && color[3] === 0) return 'transparent';
  if (color) return writeColor(around.backdrop ? over(color, around.backdrop) : color);
  if (!inner) {
    const [, digits, unit = ''] = /^([+-]?(?:\d+|\d*\.\d+))(r?em)$/i.exec(text) ?? [];
    const scale = unit.length === 3 ? around.rem : around.em;
    if (digits && scale !== undefined) return px(Number(digits) * scale);
    // An escaped quote would leave the string open, over the declarations after it.
    return PLAIN_TOKEN.test(text) && !/\\.$/.test(text)
      ? text.replace(/^"([^']*)"$/, "'$1'")
      : undefined;
  }
  if (text === 'url(') {
    const address = around.pictureAt(sourceOf(inner).slice(1, -1));
    const encode = (sign: string): string => `%${sign.charCodeAt(0).toString(16).padStart(2, '0')}`;
    return address ? `url(${address.replace(/[^!-\uffff]|["'()\\<>]/g, encode)})` : 'none';
  }
  if (!KEPT_FUNCTION.test(text)) return undefined;
  const content = plainValue(inner, { ...around, backdrop: undefined });
  if (content === undefined) return undefined;
  return (/^(?:calc)?\($/.test(text) && calculate(content)) || `${text}${content})`;
}

/** The value in the CSS that mail programs read, or `undefined` if it has no such form. */
export function plainValue(parts: readonly Part[], around: Surroundings): string | undefined {
  let value = '';
  for (const part of parts) {
    const plain = plainPart(part, around);
    // Two tokens must not join into the start of a comment, or into a function.
    if (plain === undefined || (plain[0] === '*' && value.endsWith('/'))) return undefined;
    if (plain[0] === '(' && /[^\s*/]$/.test(value)) return undefined;
    if (plain !== ' ' || !value.endsWith(' ')) value += plain;
  }
  return value.trim();
}
