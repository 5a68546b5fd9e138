import { ɵsetHtml as setHtml, ɵhtmlOf as htmlOf } from 'ngx-quire/document';

/** Tells texts apart without holding them. It is stored in drafts, so it must never change. */
export function digestOf(text: string): string {
  // FNV-1a, and a second lane with another multiplier. `crypto.subtle` could not answer a closing page in time.
  let first = 0x811c9dc5;
  let second = first;
  for (let at = 0; at < text.length; at++) {
    first = Math.imul(first ^ text.charCodeAt(at), 0x01000193);
    second = Math.imul(second ^ text.charCodeAt(at), 0x5bd1e995);
    second ^= second >>> 15;
  }
  return [text.length, first >>> 0, second >>> 0].map((part) => part.toString(36)).join('-');
}

/** For HTML from a store, which may write `<br />` for `<br>`, or other entities. */
export function digestsOfStored(html: string): string[] {
  const holder = document.createElement('template');
  setHtml(holder, html);
  return [html, htmlOf(holder)].map(digestOf);
}
