import type { Pair, Token } from './read-line';

// Whether `*` and `~~` are read as emphasis depends on their neighbours: CommonMark's "flanking" rules.
// Its versions differ on whether signs such as € and emoji are punctuation, so both must agree here.

const SPACE = /^$|[\t\n\f\r\p{Zs}]/u;
const PUNCTUATION = /[\p{P}$+<=>^`|~]/u;
const PUNCTUATION_OR_SYMBOL = /[\p{P}\p{S}]/u;

export const firstOf = (text: string): string => [...text.slice(0, 2)][0] ?? '';
export const lastOf = (text: string): string => [...text.slice(-2)].at(-1) ?? '';

const mustFlank = (inner: string, outer: string): boolean =>
  !SPACE.test(inner) &&
  (!PUNCTUATION_OR_SYMBOL.test(inner) || SPACE.test(outer) || PUNCTUATION.test(outer));

const mayFlank = (inner: string, outer: string): boolean =>
  !SPACE.test(inner) &&
  (!PUNCTUATION.test(inner) || SPACE.test(outer) || PUNCTUATION_OR_SYMBOL.test(outer));

export interface Fault {
  readonly pair: Pair;
  /** The text whose letter beside the signs is the cause, and which of its ends that is. */
  readonly letter?: { readonly token: Token; readonly isFirst: boolean };
}

type Delimiter = Extract<Token, { pair: Pair }>;

const isDelimiter = (token: Token | undefined): token is Delimiter =>
  !!token && 'pair' in token && !token.pair.hasFailed;

/** The emphasis that would be misread. `pieces` has what is written for each token. */
export function faultsIn(tokens: readonly Token[], pieces: readonly string[]): Fault[] {
  const faults: Fault[] = [];
  /** The open emphasis, with the length of the run of signs that opened it. */
  const open = new Map<Pair, number>();
  for (let start = 0, end = 0; start < tokens.length; start = Math.max(end, start + 1)) {
    end = start;
    while (isDelimiter(tokens[end]) && pieces[end][0] === pieces[start][0]) end++;
    if (end === start) continue;
    const { length } = pieces.slice(start, end).join('');
    const before = lastOf(pieces[start - 1] ?? '');
    const after = firstOf(pieces[end] ?? '');
    for (const { kind, pair } of tokens.slice(start, end) as Delimiter[]) {
      const isOpening = kind === 'open';
      if (!(isOpening ? mustFlank(after, before) : mustFlank(before, after))) {
        const token = tokens[isOpening ? start - 1 : end];
        faults.push({ pair, letter: token && { token, isFirst: !isOpening } });
      } else if (isOpening) {
        // Signs that could close do so, unless the two runs have one and two of them.
        const closesAnother =
          mayFlank(before, after) &&
          [...open].some(
            ([outer, opened]) =>
              outer.emphasis.sign[0] === pair.emphasis.sign[0] &&
              opened + length !== 3 &&
              !tokens.slice(start, end).some((token) => (token as Delimiter).pair === outer),
          );
        if (closesAnother || length > 3) faults.push({ pair });
      }
      if (isOpening) open.set(pair, length);
      else open.delete(pair);
    }
  }
  return faults;
}
