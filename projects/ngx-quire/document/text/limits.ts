import { scanHtml } from './scan';
import { VOIDS } from './tags';

export const MAX_LENGTH = 25_000_000;
export const MAX_DEPTH = 200;

/** Their end tags are optional, so a row of start tags is a row of siblings. */
const SELF_ENDING = /^(?:dd|dt|li|option|p|rp|rt|td|th|tr)$/;

/** Found without parsing, as parsers are quadratic in the depth. It stops counting just past `most`. */
export function depthUpTo(html: string, most: number): number {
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
  return depthUpTo(html, MAX_DEPTH) > MAX_DEPTH ? 'depth' : undefined;
}
