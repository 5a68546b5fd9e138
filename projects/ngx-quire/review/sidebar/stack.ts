export const GAP = 8;

/** Where cards go that would each like to be at `wanted`. The one at `pinned` gets its wish, and may push others above 0. */
export function stack(
  cards: readonly { wanted: number; height: number }[],
  pinned: number,
): number[] {
  const tops: number[] = [];
  let bottom = -GAP;
  cards.forEach(({ wanted, height }, index) => {
    tops.push(Math.max(wanted, index === pinned ? 0 : bottom + GAP));
    bottom = tops[index] + height;
  });
  for (let index = pinned - 1; index >= 0; index--)
    tops[index] = Math.min(tops[index], tops[index + 1] - GAP - cards[index].height);
  return tops;
}
