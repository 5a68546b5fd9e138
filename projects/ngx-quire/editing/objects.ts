import { ɵOBJECTS as OBJECTS, ɵisElement as isElement } from 'ngx-quire/document';
import { ancestorsOf } from './elements';
import { atomAround, eachLeafIn } from './selected';
import type { Scope } from './units';

/** The picture, rule or atom that a node is, or is part of. */
export const objectAround = (node: Node, root: Element): Element | undefined =>
  atomAround(node, root) ??
  ancestorsOf(node, root)
    .filter(({ localName }) => OBJECTS.has(localName))
    .at(-1);

/** The picture, rule or atom that is all that the range covers. */
export function selectedObject(range: Range, scope: Scope): Element | undefined {
  const [first, second] = eachLeafIn(range, scope);
  return first && !second && isElement(first) && first.localName !== 'br' ? first : undefined;
}
