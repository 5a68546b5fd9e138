import { ɵsharedHead as sharedHead, ɵsharedTail as sharedTail } from 'ngx-quire/document';

/**
 * Of three versions of canonical HTML, the first with the second edit alone, if the two edits are apart.
 * `isEarlier` says whether that edit is nearer to the start than the other.
 */
export function withSecondEditAlone(
  first: string,
  middle: string,
  last: string,
): { readonly html: string; readonly isEarlier: boolean } | undefined {
  const later = joined(first, middle, last);
  const html = later ?? joined(last, middle, first);
  return html === undefined ? undefined : { html, isEarlier: later === undefined };
}

/** The start of `left` and the end of `right`, if they differ from `middle` on either side of one place. */
function joined(left: string, middle: string, right: string): string | undefined {
  let cut = sharedHead(middle, right);
  // Not in a tag, an entity or a surrogate pair.
  const tag = middle.lastIndexOf('<', cut - 1);
  if (middle.indexOf('>', tag) >= cut) cut = tag;
  else
    cut -=
      /(?:&\w*|[\ud800-\udbff])?$/.exec(middle.slice(Math.max(cut - 6, 0), cut))?.[0].length ?? 0;
  const rest = middle.length - cut;
  return sharedTail(middle, left, 0) < rest
    ? undefined
    : left.slice(0, left.length - rest) + right.slice(cut);
}
