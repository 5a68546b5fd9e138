import type { EditorSelection } from 'ngx-quire';

/** Says which words of a text are meant, in a way that outlasts changes to it. */
export interface Selector {
  readonly quote: string;
  readonly prefix: string;
  readonly suffix: string;
  readonly start: number;
  /** How well the likeliest other place with this quote fitted, and how many fitted so well. */
  readonly rival: readonly [fit: number, count: number];
}

export const MAX_QUOTE = 5000;
export const CONTEXT = 32;
/** A shorter quote can stand anywhere, and needs this much of its context. */
const TELLING = 4;

export function isSelector(value: unknown): value is Selector {
  const { quote, prefix, suffix, start, rival } = Object(value);
  return (
    !!quote &&
    [quote, prefix, suffix].every((text) => typeof text === 'string') &&
    Number.isInteger(start) &&
    Array.isArray(rival)
  );
}

/** Each place where the quote stands, with how many characters around it are right. */
function placesOf(
  text: string,
  { quote, prefix, suffix }: Pick<Selector, 'quote' | 'prefix' | 'suffix'>,
): { start: number; fit: number }[] {
  const places = [];
  for (let start = text.indexOf(quote); start >= 0; start = text.indexOf(quote, start + 1)) {
    let [before, after] = [0, 0];
    while (before < prefix.length && prefix.at(-before - 1) === text[start - before - 1]) before++;
    while (after < suffix.length && suffix[after] === text[start + quote.length + after]) after++;
    places.push({ start, fit: before + after });
  }
  return places;
}

export function selectorAt(text: string, { start, end }: EditorSelection): Selector {
  const words = {
    quote: text.slice(start, end),
    prefix: text.slice(Math.max(start - CONTEXT, 0), start),
    suffix: text.slice(end, end + CONTEXT),
  };
  const others = placesOf(text, words).filter((place) => place.start !== start);
  const best = others.reduce((most, { fit }) => Math.max(most, fit), 0);
  return { ...words, start, rival: [best, others.filter(({ fit }) => fit === best).length] };
}

function findQuote(text: string, selector: Selector): (EditorSelection & { weight: number })[] {
  const {
    quote,
    prefix,
    suffix,
    rival: [rivalFit, rivals],
  } = selector;
  const least = Math.max(
    rivalFit,
    quote.length < TELLING ? Math.min(TELLING, prefix.length + suffix.length) : 0,
  );
  const places = placesOf(text, selector).filter(({ fit }) => fit >= least);
  const [best] = places.sort(
    (a, b) =>
      b.fit - a.fit || Math.abs(a.start - selector.start) - Math.abs(b.start - selector.start),
  );
  // If only its rivals are left, it is gone.
  if (!best || (best.fit === rivalFit && places.length <= rivals)) return [];
  return [{ start: best.start, end: best.start + quote.length, weight: best.fit + quote.length }];
}

/** A quote that has been reworded a little, between its old neighbours. */
function findBetween(
  text: string,
  { quote, prefix, suffix }: Selector,
): EditorSelection | undefined {
  const [before, after] = [prefix.slice(-CONTEXT / 2), suffix.slice(0, CONTEXT / 2)];
  const pairs = Array.from({ length: quote.length - 1 }, (_, at) => quote.slice(at, at + 2));
  for (let at = text.indexOf(before); at >= 0; at = before ? text.indexOf(before, at + 1) : -1) {
    const start = at + before.length;
    const near = text.slice(start, start + quote.length * 2 + CONTEXT * 2);
    const words = near.slice(0, Math.max(near.indexOf(after, Math.ceil(quote.length / 2)), 0));
    // The quote itself has been passed over, as a rival.
    if (
      words &&
      words !== quote &&
      pairs.filter((pair) => words.includes(pair)).length * 2 > pairs.length
    )
      return { start, end: start + words.length };
  }
  return undefined;
}

/** Whether the range has the quote, with all the words around it. */
export const fitsWholly = (
  text: string,
  { quote, prefix, suffix }: Selector,
  { start, end }: EditorSelection,
): boolean =>
  end - start === quote.length &&
  start >= prefix.length &&
  text.startsWith(prefix + quote + suffix, start - prefix.length);

export function findWhole(text: string, selector: Selector): EditorSelection | undefined {
  if (!text.includes(selector.prefix + selector.quote + selector.suffix)) return undefined;
  const [found] = findQuote(text, selector);
  return found && fitsWholly(text, selector, found)
    ? { start: found.start, end: found.end }
    : undefined;
}

/** Where the text of any of the selectors is now. Of those that fit wholly, the last one counts. */
export function find(text: string, selectors: readonly Selector[]): EditorSelection | undefined {
  // Text that was moved while changes are tracked is still at its old place too.
  const whole = selectors
    .map((selector) => findWhole(text, selector))
    .filter(Boolean)
    .at(-1);
  if (whole) return whole;
  const [exact] = selectors
    .flatMap((selector) => findQuote(text, selector))
    .sort((a, b) => b.weight - a.weight);
  return exact
    ? { start: exact.start, end: exact.end }
    : selectors.map((selector) => findBetween(text, selector)).find(Boolean);
}
