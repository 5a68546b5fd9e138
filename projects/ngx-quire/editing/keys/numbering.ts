import { ɵancestorsOf as ancestorsOf, ɵisItem as isItem } from 'ngx-quire/editing';
import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';

/** A number that is written out: an item's `value`, or a list's `start`. */
interface StatedNumber {
  readonly element: Element;
  readonly attribute: 'value' | 'start';
  readonly stated: number;
  /** What counting on from the item before would give. */
  readonly counted: number;
}

/** Those of the lists in one block. A number that the caller changes counts for the ones after it. */
function* statedNumbers(holder: Element): Generator<StatedNumber> {
  const lists = Array.from(holder.children).filter((each) => each.matches('ol:not([reversed])'));
  if (!lists.some((list) => list.hasAttribute('start') || list.querySelector('li[value]'))) return;
  let next = NaN;
  for (const list of lists) {
    for (const element of [list, ...Array.from(list.children).filter(isItem)]) {
      const attribute = element === list ? 'start' : 'value';
      const read = (): number => parseInt(element.getAttribute(attribute) ?? '', 10);
      if (Number.isNaN(read())) {
        if (element === list) next = 1;
      } else {
        if (!Number.isNaN(next)) yield { element, attribute, stated: read(), counted: next };
        next = read();
      }
      if (element !== list) next++;
    }
  }
}

/**
 * Runs an edit that may add or remove items. A stated number that went on with the count still does,
 * and one that jumped ahead is never overtaken.
 */
export function keepingCount<Result>({ range, root }: EditTarget, edit: () => Result): Result {
  const holders = [range.startContainer, range.endContainer]
    .flatMap((node) => ancestorsOf(node, root))
    .flatMap((each) => (each.localName === 'ol' && each.parentElement) || []);
  const jumps = new Map<Element, number>();
  for (const holder of new Set(holders))
    for (const { element, stated, counted } of statedNumbers(holder))
      if (stated >= counted && stated > 1) jumps.set(element, stated - counted);

  const result = edit();
  for (const holder of jumps.size > 0 ? new Set(holders) : [])
    for (const { element, attribute, stated, counted } of statedNumbers(holder)) {
      const jump = jumps.get(element);
      if (jump !== undefined && stated !== counted && (jump === 0 || stated < counted))
        element.setAttribute(attribute, String(counted));
    }
  return result;
}
