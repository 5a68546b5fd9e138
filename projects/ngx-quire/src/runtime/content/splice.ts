import { ɵsharedHead as sharedHead, ɵsharedTail as sharedTail } from 'ngx-quire/document';

/** Where two versions of canonical HTML differ: `removed` stood at `at`, and `inserted` stands there now. */
export interface Splice {
  readonly at: number;
  readonly removed: string;
  readonly inserted: string;
}

/** A slice would keep the whole document in memory. */
export const copyOf = (slice: string): string => JSON.parse(JSON.stringify(slice));

/** It cuts through no tag. */
export function spliceBetween(before: string, after: string): Splice {
  const agreed = sharedHead(before, after);
  const head = tagStartAt(before, agreed) ?? agreed;
  let tail = sharedTail(before, after, head);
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
