import { ɵalign as align, ɵkeptEnds as keptEnds, ɵtokenize as tokenize } from 'ngx-quire/document';

/** The differences between two versions, in the order of the text, with positions in the older one. */
export type Delta = readonly (readonly [at: number, removed: number, added: string])[];

/** Tags stay whole, so that a server can see which files a version uses. */
const tokensOf = (html: string): string[] => Array.from(tokenize(html), ({ source }) => source);

export function deltaOf(before: string, after: string): Delta {
  const [old, fresh] = [before, after].map(tokensOf);
  const delta: [number, number, string][] = [];
  let a = 0;
  let b = 0;
  let at = 0;
  for (const [x, y] of [...align(old, fresh), [old.length, fresh.length]]) {
    if (x > a || y > b) {
      const removed = old.slice(a, x).join('');
      const added = fresh.slice(b, y).join('');
      const { head, tail } = added.includes('<') ? { head: 0, tail: 0 } : keptEnds(removed, added);
      delta.push([at + head, removed.length - head - tail, added.slice(head, added.length - tail)]);
      at += removed.length;
    }
    at += old[x]?.length ?? 0;
    a = x + 1;
    b = y + 1;
  }
  return delta;
}

export function applyDelta(before: string, delta: Delta): string {
  let from = 0;
  const parts = delta.flatMap(([at, removed, added]) => {
    const kept = before.slice(from, at);
    from = Math.max(from, at + removed);
    return [kept, added];
  });
  return [...parts, before.slice(from)].join('');
}
