/** How a list's item is marked. */
export interface Marker {
  /** A value of `list-style-type`, or `bullet`. */
  readonly style: string;
  /** Unknown if the source leaves the counting to the reader. */
  readonly number?: number;
  /** For a number such as 2.1.3, how many parts it has. */
  readonly parts?: number;
}

const STYLES = new Map([
  ['arabic', 'decimal'],
  ['arabic-leading-zero', 'decimal-leading-zero'],
  ['alpha-lower', 'lower-alpha'],
  ['alpha-upper', 'upper-alpha'],
  ['roman-lower', 'lower-roman'],
  ['roman-upper', 'upper-roman'],
  ['bullet', 'bullet'],
  ['image', 'bullet'],
]);
const TYPES = new Map([
  ['a', 'lower-alpha'],
  ['A', 'upper-alpha'],
  ['i', 'lower-roman'],
  ['I', 'upper-roman'],
]);
const ROMAN = new Map(Object.entries({ i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 }));

function romanValue(numeral: string): number {
  const values = Array.from(numeral.toLowerCase(), (letter) => ROMAN.get(letter) ?? NaN);
  return values.reduce((sum, value, at) => sum + (value < values[at + 1] ? -value : value), 0);
}

/** For a copy that has lost its style sheet. */
function guessStyle(text: string): string {
  if (/\d/.test(text)) return 'decimal';
  const letters = /^\(?([a-z]+)[.)]$/i.exec(text)?.[1];
  if (!letters) return /\p{L}[.)、]|\p{L}{2}/u.test(text) ? 'unknown' : 'bullet';
  const system = /^(?:i|[ivx]{2,})$/i.test(letters) ? 'roman' : 'alpha';
  return `${letters === letters.toLowerCase() ? 'lower' : 'upper'}-${system}`;
}

/** Reads the marker that Word wrote out. Returns `undefined` if no HTML list can show it. */
export function readWordMarker(text: string, format: string | undefined): Marker | undefined {
  const style = format ? (STYLES.get(format) ?? 'unknown') : guessStyle(text);
  if (style === 'bullet' || (!text && style !== 'unknown')) return { style };
  const token = /^[([]?([\da-z.]+?)[.)\]:-]?$/i.exec(text)?.[1] ?? '';
  if (style.startsWith('decimal') && /^\d+(?:\.\d+)*$/.test(token)) {
    const parts = token.split('.').map(Number);
    return { style, number: parts.at(-1), parts: parts.length };
  }
  if (style.endsWith('roman') && romanValue(token) > 0) return { style, number: romanValue(token) };
  // After z, Word goes on with aa, bb and cc.
  if (style.endsWith('alpha') && /^([a-z])\1*$/i.test(token)) {
    return { style, number: 26 * (token.length - 1) + parseInt(token[0], 36) - 9 };
  }
  return undefined;
}

/** Reads the marker of an item in a real list, which is the `index`th of that list. */
export function readItemMarker(
  list: Element,
  listStyle: string | undefined,
  index: number,
): Marker {
  const named = listStyle ?? TYPES.get(list.getAttribute('type') ?? '');
  if (list.localName !== 'ol' || /^(?:disc|circle|square|none)$/.test(named ?? ''))
    return { style: 'bullet' };
  const start = parseInt(list.getAttribute('start') ?? '');
  const style = named && /^[a-z-]+$/.test(named) ? named : 'decimal';
  return { style, number: (Number.isNaN(start) ? 1 : start) + index };
}
