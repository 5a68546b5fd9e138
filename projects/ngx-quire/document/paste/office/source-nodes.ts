import { ɵisElement as isElement } from 'ngx-quire/document';
import type { Declarations } from './source-styles';

/** What Word adds for browsers of long ago: drawn comments, second breaks, rows of no height. And the bullet of an empty line, which PowerPoint does not show. */
const STAND_IN =
  /^\[if (?:ppt|!support(?:Annotations|LineBreakNewLine|MisalignedColumns|MisalignedRows))\]/;
const MARKER = /^\[if !supportLists\]/;

const NOT_CONTENT =
  'del, head, link, meta, noframes, script, style, title, xml, .msoDel, .MsoCommentReference, .Apple-interchange-newline';

export interface SourceNode {
  readonly node: Node;
  readonly isMarker: boolean;
}

/** The children that matter, with Word's conditional comments applied. */
export function childrenOf(parent: Node): SourceNode[] {
  const children: SourceNode[] = [];
  let condition = '';
  for (const node of parent.childNodes) {
    if (node.nodeType === Node.COMMENT_NODE) {
      const text = node.nodeValue ?? '';
      if (!text.startsWith('[if') || !text.endsWith('[endif]')) condition = text;
    } else if (!STAND_IN.test(condition) && !(isElement(node) && node.matches(NOT_CONTENT))) {
      children.push({ node, isMarker: MARKER.test(condition) });
    }
  }
  return children;
}

export const isHidden = (style: Declarations): boolean =>
  style.get('display') === 'none' ||
  style.get('mso-hide') === 'all' ||
  style.get('mso-element') === 'comment-list';
