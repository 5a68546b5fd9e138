export interface Searchable {
  readonly label: string;
  readonly keywords?: readonly string[];
}

/** Scripts without spaces, and Arabic with its joined article, can match anywhere in a word. */
const UNSPACED = /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Arab}]/u;

const plain = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** `bulletList` is two words. */
const wordsOf = (text: string): string[] =>
  plain(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).match(/[\p{L}\p{N}]+/gu) ?? [];

function scoreOf({ label, keywords = [] }: Searchable, query: string): number {
  const wanted = wordsOf(query);
  const own = wordsOf(label);
  const others = keywords.flatMap(wordsOf);
  const joined = wanted.join('');
  const hasAll = (words: readonly string[]): boolean =>
    wanted.every((part) =>
      words.some((word) => (UNSPACED.test(part) ? word.includes(part) : word.startsWith(part))),
    );
  if (!joined) return 0;
  if (own.join('') === joined) return 6;
  if (own.join('').startsWith(joined)) return 5;
  if (hasAll(own)) return 4;
  if (keywords.some((keyword) => wordsOf(keyword).join('').startsWith(joined))) return 3;
  if (hasAll([...own, ...others])) return 2;
  // For compounds. Nothing looser, as Enter chooses whatever is listed.
  return joined.length > 3 && own.some((word) => word.includes(joined)) ? 1 : 0;
}

/** The items that fit a query, the best first, and otherwise in their order. Case and accents do not count. */
export function rank<Item extends Searchable>(items: readonly Item[], query: string): Item[] {
  return items
    .map((item) => ({ item, score: scoreOf(item, query) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ item }) => item);
}

/** Up to four words. A space right after the trigger shows that it was meant as text. */
export const FEW_WORDS = /^(?:\S+(?: \S+){0,3} ?)?$/;
