import { ɵisBlock as isBlock, ɵisText as isText } from 'ngx-quire/document';
import { ɵancestorsOf as ancestorsOf, ɵisAtom as isAtom } from 'ngx-quire/editing';

/** A browser announces no input for a selection that starts or ends in an atom. */
export const touchesAtom = ({ startContainer, endContainer }: Range, root: Element): boolean =>
  [startContainer, endContainer].some((node) => ancestorsOf(node, root).some(isAtom));

/**
 * Whether every engine types here as `typeText` would: after a letter, or in an empty line. At the
 * edge of a link or of code, and beside a break or an atom, each picks its own side.
 */
export function canBrowserType(range: Range, root: Element): boolean {
  const { collapsed, startContainer: node, startOffset: offset } = range;
  if (!collapsed || touchesAtom(range, root)) return false;
  if (!isText(node)) {
    const isBare = node.childNodes.length === 1 && node.firstChild?.nodeName === 'BR';
    return isBare && isBlock(node);
  }
  const isInBounded = (): boolean =>
    ancestorsOf(node, root).some((each) => each.matches('a, code'));
  // A run of spaces may go on in the text before, and the engines spell such a run differently.
  const followsLetter = /[^ \u00a0]/.test(node.data.slice(0, offset));
  return followsLetter && (offset < node.length || !isInBounded());
}
