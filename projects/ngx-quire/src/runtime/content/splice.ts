/** Where two versions of canonical HTML differ: `removed` stood at `at`, and `inserted` stands there now. */
export interface Splice {
  readonly at: number;
  readonly removed: string;
  readonly inserted: string;
}

/** Long slices compare at the speed of memory. */
const STRIDES = [4096, 64, 1];

/** It cuts through no tag. */
export function spliceBetween(before: string, after: string): Splice {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  const front = (html: string, length: number): string => html.slice(head, head + length);
  const back = (html: string, length: number): string =>
    html.slice(html.length - tail - length, html.length - tail);
  for (const n of STRIDES)
    while (head + n <= shorter && front(before, n) === front(after, n)) head += n;
  head = tagStartAt(before, head) ?? head;
  for (const n of STRIDES)
    while (head + tail + n <= shorter && back(before, n) === back(after, n)) tail += n;
  if ([before, after].some((html) => tagStartAt(html, html.length - tail) !== undefined))
    tail = before.length - before.indexOf('>', before.length - tail) - 1;
  return {
    at: head,
    removed: before.slice(head, before.length - tail),
    inserted: after.slice(head, after.length - tail),
  };
}

/** Canonical HTML has no angle bracket but those of its tags. */
function tagStartAt(html: string, index: number): number | undefined {
  const start = index > 0 ? html.lastIndexOf('<', index - 1) : -1;
  return start >= 0 && html.indexOf('>', start) >= index ? start : undefined;
}
