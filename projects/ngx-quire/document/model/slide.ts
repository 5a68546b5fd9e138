import type { ɵPair as Pair } from 'ngx-quire/document';

/**
 * Moves the pairing of a line end back over what was only added, or only removed, just before it, if a like end
 * stands there. Enter at a line's end then adds the next line. It does not add this one and restyle the next.
 */
export function slideEnds(
  pairs: readonly Pair[],
  maySlide: (before: number, after: number) => boolean,
  areLikeEnds: (before: number, after: number) => boolean,
): Pair[] {
  return pairs.map((pair, index) => {
    const [a, b] = pair;
    if (!maySlide(a, b)) return pair;
    const [x, y] = (pairs[index - 1] ?? [-1, -1]).map((each) => each + 1);
    if (x === a && areLikeEnds(a, y)) return [a, y];
    return y === b && areLikeEnds(x, b) ? [x, b] : pair;
  });
}
