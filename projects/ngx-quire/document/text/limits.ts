import { scanHtml } from './scan';
import { VOIDS } from './tags';

export const MAX_LENGTH = 25_000_000;
export const MAX_DEPTH = 200;
/** What is past the limits is shown up to these, to be trimmed. Browsers flatten a depth above 512. */
export const MAX_SHOWN_LENGTH = 125_000_000;
export const MAX_SHOWN_DEPTH = 400;

export interface HtmlSize {
  readonly length: number;
  readonly depth: number;
}

/** Their end tags are optional, so a row of start tags is a row of siblings. */
const SELF_ENDING = /^(?:dd|dt|li|option|p|rp|rt|td|th|tr)$/;

/** Found without parsing, as parsers are quadratic in the depth. It stops counting just past `most`. */
export function depthOf(html: string, most = MAX_SHOWN_DEPTH): number {
  const open: string[] = [];
  let deepest = 0;
  scanHtml(html, 0, {
    tag: (name, closing, end) => {
      const index = open.lastIndexOf(name);
      if (closing) {
        if (index >= 0) open.length = index;
        return false;
      }
      const inForeignContent = (): boolean => open.includes('svg') || open.includes('math');
      if (VOIDS.has(name) || (html[end - 2] === '/' && inForeignContent())) return false;
      const followsSibling =
        index >= 0 &&
        SELF_ENDING.test(name) &&
        !open.slice(index).some((between) => /^(?:dl|ol|ul|table|object|button)$/.test(between));
      if (followsSibling) open.length = index;
      deepest = Math.max(deepest, open.push(name));
      return deepest > most;
    },
  });
  return deepest;
}

export function limitPassedBy(html: string): 'length' | 'depth' | undefined {
  if (html.length > MAX_LENGTH) return 'length';
  return depthOf(html, MAX_DEPTH) > MAX_DEPTH ? 'depth' : undefined;
}

/** The limit that an edit passes, or passes further. What is past one can still be trimmed. */
export function limitWorsenedBy(before: HtmlSize, after: HtmlSize): 'length' | 'depth' | undefined {
  if (after.length > Math.max(MAX_LENGTH, before.length)) return 'length';
  return after.depth > Math.max(MAX_DEPTH, before.depth) ? 'depth' : undefined;
}
