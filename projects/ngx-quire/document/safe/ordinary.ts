import type { DOMPurify } from 'dompurify';

/** None of them changes how a parser reads on, as `svg`, `textarea` or a comment would. */
const ORDINARY_TAGS = new Set(
  (
    'a b blockquote br caption code col colgroup del div em figcaption figure h1 h2 h3 h4 h5 h6 hr ' +
    'i img ins li ol p pre s section span strong sub sup table tbody td tfoot th thead tr u ul wbr'
  ).split(' '),
);

/** Passes over the commonest tags, which need no closer look. */
const NEXT_TAG = /<(?!\/?(?:strong|em|u|br|li|td|tr)>)/g;
const TAG = /<\/?([a-z][a-z\d]*)((?: [a-z][a-z-]*="[^"<>]*")*)>/y;
const ATTRIBUTE = / ([a-z-]+)="([^"]*)"/g;
/** What a parser or DOMPurify would spell differently, so that it is not the value that was checked. */
const RESPELT = /^\s|\s$|[\0\r]|&(?!amp;|quot;)/;

function areAllowed(purifier: DOMPurify, tag: string, attributes: string): boolean {
  for (const [, name, written] of attributes.matchAll(ATTRIBUTE)) {
    if (RESPELT.test(written)) return false;
    const value = written.replaceAll('&quot;', '"').replaceAll('&amp;', '&');
    if (!purifier.isValidAttribute(tag, name, value)) return false;
  }
  return true;
}

/**
 * Whether each `<` starts an ordinary tag, spelt as Quire stores it, with attributes that DOMPurify
 * allows. Then DOMPurify would change nothing, and its walk of every node can be saved.
 */
export function isOrdinary(html: string, purifier: DOMPurify): boolean {
  let isInParagraph = false;
  for (NEXT_TAG.lastIndex = 0; NEXT_TAG.test(html); NEXT_TAG.lastIndex = TAG.lastIndex) {
    TAG.lastIndex = NEXT_TAG.lastIndex - 1;
    const match = TAG.exec(html);
    if (!match || !ORDINARY_TAGS.has(match[1])) return false;
    const [written, tag, attributes] = match;
    if (attributes && !areAllowed(purifier, tag, attributes)) return false;
    if (tag === 'p') isInParagraph = written[1] !== '/';
    // Whether it ends the paragraph depends on the mode of the parser.
    if (tag === 'table' && isInParagraph) return false;
  }
  return true;
}
