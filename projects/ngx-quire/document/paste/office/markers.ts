/** How a list's item is marked. */
export interface Marker {
  /** A value of `list-style-type`, or `bullet`. */
  readonly style: string;
  /** Unknown if the source leaves the counting to the reader. */
  readonly number?: number;
  /** For a number such as 2.1.3, how many parts it has. */
  readonly parts?: number;
  /** Set for a task. */
  readonly isTicked?: boolean;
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

/** PowerPoint's numbering schemes, by their number in `numbullet3\,1`. */
const SLIDE_FORMATS = {
  'alpha-lower': [0, 8, 9],
  'alpha-upper': [1, 10, 11],
  'roman-lower': [4, 5, 6],
  'roman-upper': [7, 14, 15],
};

/** Word's name for one of PowerPoint's formats, or `undefined` if the marker itself has to tell. */
export function slideFormatOf(format: string): string | undefined {
  if (!format.includes('numbullet')) return 'bullet';
  const scheme = Number(/numbullet(\d+)/.exec(format)?.[1]);
  return Object.entries(SLIDE_FORMATS).find(([, schemes]) => schemes.includes(scheme))?.[0];
}

/** Reads the marker of an item in a real list, where it has that number. */
export function readItemMarker(
  item: Element,
  list: Element,
  listStyle: string | undefined,
  number: number,
): Marker {
  const checked = item.getAttribute('aria-checked') ?? item.getAttribute('data-checked');
  if (checked) return { style: 'bullet', isTicked: checked === 'true' };
  const named = listStyle ?? TYPES.get(list.getAttribute('type') ?? '') ?? '';
  if (list.localName !== 'ol' || /^(?:disc|circle|square|none)$/.test(named))
    return { style: 'bullet' };
  // Outlook writes out a marker such as "a) ".
  const style = /^["']/.test(named) ? guessStyle(named.slice(1, -1).trim()) : named;
  return { style: /^(?!unknown|bullet)[a-z-]+$/.test(style) ? style : 'decimal', number };
}
