import { CARET_FILLERS } from './artefacts';
import { BLOCKS, OBJECTS, isElement, isText } from './tags';

/** One character of a line, or an object or line edge, which has no text node. */
interface Unit {
  readonly character: string;
  readonly text?: Text;
  readonly index?: number;
}

const EDGE: Unit = { character: '\n' };

/** The units on one side of a node, nearest first, up to the edge of its line. */
function* unitsBeside(start: Node, side: 'previousSibling' | 'nextSibling'): Generator<Unit> {
  const backwards = side === 'previousSibling';
  let node = start;
  for (;;) {
    while (!node[side]) {
      const parent = node.parentElement;
      if (!parent || BLOCKS.has(parent.localName) || parent.localName === 'body') return;
      node = parent;
    }
    node = node[side] as Node;
    while (isElement(node)) {
      if (node.localName === 'br' || BLOCKS.has(node.localName)) return;
      const child = backwards ? node.lastChild : node.firstChild;
      if (OBJECTS.has(node.localName)) yield { character: '\ufffc' };
      if (OBJECTS.has(node.localName) || !child) break;
      node = child;
    }
    if (!isText(node)) continue;
    for (let step = 0; step < node.length; step++) {
      const index = backwards ? node.length - 1 - step : step;
      const character = node.data[index].replace(CARET_FILLERS, '');
      if (character) yield { character, text: node, index };
    }
  }
}

/** Keeps a space beside a seam from collapsing, as a browser does when one types. */
export function mendSpaces(seam: Node): void {
  const [before = EDGE] = unitsBeside(seam, 'previousSibling');
  const [after = EDGE] = unitsBeside(seam, 'nextSibling');
  const collapses = ({ character }: Unit): boolean => character === ' ' || character === '\n';
  const space = [before, after].find(({ character }) => character === ' ');
  if (collapses(before) && collapses(after))
    space?.text?.replaceData(space.index ?? 0, 1, '\u00a0');
}

export function isAtLineEdge(node: Node, side: 'previousSibling' | 'nextSibling'): boolean {
  return unitsBeside(node, side).next().done === true;
}
