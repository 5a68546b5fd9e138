import { integerOf } from '../html/parts';
import { stylesOf } from '../html/shown';
import { attributeOf } from '../html/tree';
import type { HtmlElement } from '../html/tree';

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

function counter(number: number, style: string): string {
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

/** What a browser shows before each item, such as `-`, `3.` or `iv.`. */
export function markersOf(list: HtmlElement, items: readonly HtmlElement[]): string[] {
  const listStyle = styleOf(list) ?? (list.tagName === 'ol' ? 'decimal' : 'disc');
  const step = attributeOf(list, 'reversed') === undefined ? 1 : -1;
  let number = (integerOf(list, 'start') ?? (step > 0 ? 1 : items.length)) - step;
  return items.map((item) => {
    number = integerOf(item, 'value') ?? number + step;
    const style = styleOf(item) ?? listStyle;
    if (style === 'none') return '';
    if (/^(?:disc|circle|square)$/.test(style)) return '-';
    const marker = `${counter(number, style)}.`;
    return style.startsWith('upper') ? marker.toUpperCase() : marker;
  });
}
