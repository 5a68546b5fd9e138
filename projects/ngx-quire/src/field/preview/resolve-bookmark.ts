import { ɵNO_ARTEFACTS as NO_ARTEFACTS, ɵoffsetsOf as offsetsOf } from 'ngx-quire/document';
import type { Artefacts } from 'ngx-quire/document';
import type { EditorSelection } from '../../api/editor';
import type { Bookmark } from './type-ahead';

// Two renderings of a value differ in their spaces, blocks and frames, but have the same letters.
// So a point is found again by the letters before it, and by its distance from the nearest one.

const LETTERS = /[^\s\u200b\ufdd0]/g;

/** The positions that a bookmark has in another rendering of its content. */
export function resolveBookmark(
  { copy, start, end }: Bookmark,
  root: HTMLElement,
  artefacts: Artefacts,
): EditorSelection {
  const resolve = (path: readonly number[]): number => {
    const node = path.slice(0, -1).reduce<Node>((parent, index) => parent.childNodes[index], copy);
    const before = copy.ownerDocument.createRange();
    before.setStart(copy, 0);
    before.setEnd(node, path[path.length - 1]);
    const letters = before.toString().match(LETTERS)?.length ?? 0;
    const position = offsetsOf(copy, before, NO_ARTEFACTS).end;
    const own = gapAfter(letters, copy, NO_ARTEFACTS);
    const gap = gapAfter(letters, root, artefacts);
    const fromStart = position - own.start;
    const fromEnd = own.end - position;
    const followsLetter = fromStart < fromEnd || (fromStart === fromEnd && letters > 0);
    return followsLetter
      ? Math.min(gap.start + fromStart, gap.end)
      : Math.max(gap.end - fromEnd, gap.start);
  };
  const first = resolve(start);
  return { start: first, end: String(start) === String(end) ? first : resolve(end) };
}

/** The positions between a number of letters and the next letter, or an end of the content. */
function gapAfter(letters: number, root: HTMLElement, artefacts: Artefacts): EditorSelection {
  const gap = root.ownerDocument.createRange();
  gap.selectNodeContents(root);
  const walker = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_ALL, (node) => {
    if (node.nodeType === Node.TEXT_NODE) return NodeFilter.FILTER_ACCEPT;
    const isContent =
      node.nodeType === Node.ELEMENT_NODE && artefacts.role(node as Element) !== 'drop';
    return isContent ? NodeFilter.FILTER_SKIP : NodeFilter.FILTER_REJECT;
  });
  let seen = 0;
  while (seen <= letters && walker.nextNode()) {
    const text = walker.currentNode as Text;
    for (const { index } of text.data.matchAll(LETTERS)) {
      if (++seen === letters) gap.setStart(text, index + 1);
      if (seen === letters + 1) gap.setEnd(text, index);
    }
  }
  if (seen < letters) gap.collapse();
  return offsetsOf(root, gap, artefacts);
}
