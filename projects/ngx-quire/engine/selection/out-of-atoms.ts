import { ɵancestorsOf as ancestorsOf, ɵisAtom as isAtom } from 'ngx-quire/editing';

/** WebKit cuts a selection off at the edge of the atom in which it starts or ends, so such an end goes beside it. */
export function outOfAtoms(range: Range, root: Element): Range {
  if (range.startContainer === range.endContainer) return range;
  const [first, last] = [range.startContainer, range.endContainer].map((node) =>
    ancestorsOf(node, root).filter(isAtom).at(-1),
  );
  if (first === last) return range;
  const moved = range.cloneRange();
  const hasTextOf = (atom: Element): boolean => {
    const part = range.cloneRange();
    if (atom === first) part.setEndAfter(atom);
    else part.setStartBefore(atom);
    return part.toString() !== '' || atom.textContent === '';
  };
  if (first) moved[hasTextOf(first) ? 'setStartBefore' : 'setStartAfter'](first);
  if (last) moved[hasTextOf(last) ? 'setEndAfter' : 'setEndBefore'](last);
  return moved;
}
