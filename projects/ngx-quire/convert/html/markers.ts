import { integerOf } from './parts';
import { stylesOf } from './shown';
import { attributeOf, classesOf } from './tree';
import type { HtmlElement } from './tree';

const STYLE_OF_TYPE: Readonly<Record<string, string | undefined>> = {
  1: 'decimal',
  a: 'lower-alpha',
  A: 'upper-alpha',
  i: 'lower-roman',
  I: 'upper-roman',
};

const ROMAN_DIGITS = ['', 'a', 'aa', 'aaa', 'ab', 'b', 'ba', 'baa', 'baaa', 'ac'];

/** For 1 to 3999. Each place spells its digit with its own signs for one, five and ten. */
const roman = (number: number): string =>
  [...`${number}`.padStart(4, '0')]
    .map((digit, place) =>
      ROMAN_DIGITS[+digit].replace(
        /./g,
        (sign) => ['m', 'cdm', 'xlc', 'ivx'][place]['abc'.indexOf(sign)],
      ),
    )
    .join('');

function lettered(number: number, letters: string): string {
  const before = Math.floor((number - 1) / letters.length);
  return (before > 0 ? lettered(before, letters) : '') + letters[(number - 1) % letters.length];
}

function spelled(number: number, style: string): string {
  if (number < 1) return `${number}`;
  if (/-(?:alpha|latin)$/.test(style)) return lettered(number, 'abcdefghijklmnopqrstuvwxyz');
  if (style === 'lower-greek') return lettered(number, 'αβγδεζηθικλμνξοπρστυφχψω');
  if (style.endsWith('-roman') && number < 4000) return roman(number);
  return `${number}`.padStart(style === 'decimal-leading-zero' ? 2 : 1, '0');
}

function styleOf(element: HtmlElement): string | undefined {
  const styles = stylesOf(element);
  const declared = styles.get('list-style-type') ?? styles.get('list-style');
  const named =
    declared && /none|disc|circle|square|decimal[\w-]*|(?:lower|upper)-\w+/.exec(declared);
  const type = attributeOf(element, 'type') ?? '';
  return named ? named[0] : type.length === 1 ? STYLE_OF_TYPE[type] : undefined;
}

function counter(number: number, style: string): string {
  const text = spelled(number, style);
  return style.startsWith('upper') ? text.toUpperCase() : text;
}

const OUTLINE = "counters(list-item, '.') '. '";
/** It repeats on every item. */
const MAX_CONTENT_LENGTH = 100;
const CONTENT_PART = /'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"|(counters?)\([^)]*\)/g;

/** A marker that Word's numbers, such as (a) or 2.1, have as CSS `content`. */
function fromContent(content: string, own: string, numbers: readonly number[]): string {
  const parts = Array.from(content.matchAll(CONTENT_PART), ([, single, double, kind]) => {
    if (kind) return kind === 'counter' ? own : numbers.join('.');
    return (single ?? double).replace(
      /\\([\da-f]{1,4}) ?|\\(.)/gi,
      (_all, hex?: string, sign?: string) =>
        hex ? String.fromCharCode(parseInt(hex, 16)) : (sign ?? ''),
    );
  });
  return parts.join('').trim();
}

export interface Marker {
  /** Such as `-`, `3.`, `iv.` or `(a)`. It is empty if the item has none. */
  readonly text: string;
  readonly number: number;
}

/** What a browser shows before each item. `outer` has the numbers of the items around the list. */
export function markersOf(
  list: HtmlElement,
  items: readonly HtmlElement[],
  outer: readonly number[] = [],
): Marker[] {
  const listStyle = styleOf(list) ?? (list.tagName === 'ol' ? 'decimal' : 'disc');
  const declared =
    stylesOf(list).get('--quire-marker') ??
    (classesOf(list).includes('quire-outline') ? OUTLINE : '');
  const content = declared.length > MAX_CONTENT_LENGTH ? '' : declared;
  const step = attributeOf(list, 'reversed') === undefined ? 1 : -1;
  let number = (integerOf(list, 'start') ?? (step > 0 ? 1 : items.length)) - step;
  return items.map((item) => {
    number = integerOf(item, 'value') ?? number + step;
    const style = styleOf(item) ?? listStyle;
    if (style === 'none') return { text: '', number };
    if (/^(?:disc|circle|square)$/.test(style)) return { text: '-', number };
    const own = counter(number, style);
    return { text: content ? fromContent(content, own, [...outer, number]) : `${own}.`, number };
  });
}
