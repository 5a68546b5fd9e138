import { hasContent } from '../elements';
import { isBlockObject } from '../neighbours';
import { shownBeside } from '../units';
import type { Scope, Side } from '../units';
import { caretAtEntry } from './gaps';
import type { Gap } from './gaps';

// A provisional line holds the caret in a gap. The value and the positions leave it out until it is edited.
// It is known by identity, with the parent that it was put in, so that no copy of it is provisional.
const parents = new WeakMap<Node, Node | null>();

export function addProvisionalLine({ block, side }: Gap): HTMLElement {
  const line = block.ownerDocument.createElement('p');
  line.append(block.ownerDocument.createElement('br'));
  block[side](line);
  parents.set(line, line.parentNode);
  return line;
}

export const isProvisional = (element: Element): boolean =>
  parents.get(element) === element.parentNode &&
  !element.hasAttributes() &&
  !hasContent(element) &&
  element.querySelectorAll('br').length < 2;

/** Makes the provisional line at the caret, if there is one, a part of the content. */
export function keepProvisionalLine(caret: Range | undefined): void {
  const node = caret?.startContainer;
  const line = [node, node?.parentNode].find((each) => each && parents.has(each)) as
    Element | undefined;
  if (!line) return;
  const wasLeftOut = isProvisional(line);
  parents.delete(line);
  // Observers must hear of it.
  if (wasLeftOut) line.appendChild(line.ownerDocument.createComment('')).remove();
}

/**
 * Where Backspace or Delete takes the caret from a provisional line, which has nothing to delete.
 * `undefined` beside a rule or an atom, which the key does delete.
 */
export function caretPast(line: Element, side: Side, scope: Scope): Range | undefined {
  const next = shownBeside(line, side, scope);
  return next && isBlockObject(next) ? undefined : caretAtEntry(next ?? line, side, scope);
}

/** Removes a line that is still provisional. One that has been edited is content for good. */
export function endProvisionalLine(line: Element): void {
  if (isProvisional(line)) line.remove();
  parents.delete(line);
}
