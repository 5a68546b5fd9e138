import type { PickableSymbol, SymbolGroup } from './symbol';

interface Entry {
  readonly symbol: PickableSymbol;
  /** Each is words with a space before and after, so that `includes` finds their starts. */
  readonly names: readonly string[];
  readonly keywords: string;
}

const SHORT_WORD = 5;

const spaced = (text: string): string =>
  ` ${text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replace(/[\s_]+|\b[-:,]/g, ' ')
    .replace(/ +/g, ' ')
    .trim()} `;

/** Lower is better. */
function rankOf({ symbol, names, keywords }: Entry, query: string, phrase: string): number {
  if (symbol.text === query || names.includes(phrase)) return 0;
  // A name that is little more than the query: "red heart", but not "cat with wry smile".
  const rest = names.find((name) => name.includes(phrase))?.replace(phrase, '');
  if (rest && rest.length <= SHORT_WORD) return 1;
  const all = names.join('') + keywords;
  const words = phrase.trim().split(' ');
  if (words.every((word) => all.includes(` ${word} `))) return 2;
  if (names.some((name) => name.startsWith(phrase.trimEnd()))) return 3;
  // Chinese and Japanese names have no spaces to mark their words.
  const has = (word: string): boolean => all.includes(word > '\u2e80' ? word : ` ${word}`);
  return words.every(has) ? 4 : Infinity;
}

/** Finds symbols by the starts of the words in their names and keywords, whatever the case and the accents. */
export class SymbolSearch {
  private readonly entries: readonly Entry[];

  constructor(groups: readonly SymbolGroup[], translate: (name: string) => string) {
    this.entries = groups
      .flatMap(({ symbols }) => symbols)
      .map((symbol) => ({
        symbol,
        names: [...new Set([translate(symbol.name), symbol.name])].map(spaced),
        keywords: spaced(symbol.keywords?.join(' ') ?? ''),
      }));
  }

  /** The best first. Of equals, the `recent` ones, and then by the order of the groups. */
  find(query: string, recent: readonly string[] = []): PickableSymbol[] {
    const phrase = spaced(query);
    if (!phrase.trim()) return [];
    return this.entries
      .map((entry) => ({
        symbol: entry.symbol,
        rank: rankOf(entry, query.trim(), phrase) - (recent.includes(entry.symbol.text) ? 0.5 : 0),
      }))
      .filter(({ rank }) => rank < Infinity)
      .sort((a, b) => a.rank - b.rank)
      .map(({ symbol }) => symbol);
  }
}
