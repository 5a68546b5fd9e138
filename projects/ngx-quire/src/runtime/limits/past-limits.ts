// Apart from the limits themselves, which are in the first bundle. No Angular here: the server shares it.
import {
  ɵMAX_DEPTH as MAX_DEPTH,
  ɵMAX_LENGTH as MAX_LENGTH,
  ɵdepthUpTo as depthUpTo,
} from 'ngx-quire/document/text';

/** What is past the limits is shown up to these, to be trimmed. Browsers flatten a depth above 512. */
export const MAX_SHOWN_LENGTH = 125_000_000;
const MAX_SHOWN_DEPTH = 400;

export interface HtmlSize {
  readonly length: number;
  readonly depth: number;
}

export const depthOf = (html: string): number => depthUpTo(html, MAX_SHOWN_DEPTH);

export const canShow = (html: string): boolean =>
  html.length <= MAX_SHOWN_LENGTH && depthOf(html) <= MAX_SHOWN_DEPTH;

/** The limit that an edit passes, or passes further. What is past one can still be trimmed. */
export function limitWorsenedBy(before: HtmlSize, after: HtmlSize): 'length' | 'depth' | undefined {
  if (after.length > Math.max(MAX_LENGTH, before.length)) return 'length';
  return after.depth > Math.max(MAX_DEPTH, before.depth) ? 'depth' : undefined;
}
