import {
  ɵisBlock as isBlock,
  ɵisElement as isElement,
  ɵisText as isText,
} from 'ngx-quire/document';
import type { EditTarget } from '../command';
import { hasContent, inlinesAround, isAtom, splitOff, unwrap, visibleText } from '../elements';

type Side = 'previousSibling' | 'nextSibling';

/** In a caption or another editable part of an atom, those around that part are the atom's. */
export function editableInlinesAround(node: Node, root: Element): HTMLElement[] {
  const all = inlinesAround(node, root);
  const end = all.findIndex((element) => element.hasAttribute('contenteditable'));
  return end < 0 ? all : all.slice(0, end);
}

/** What splitting and deleting leave behind: nothing that shows, and nothing that is empty on purpose. */
function isLeftover(node: Node): boolean {
  if (!isElement(node)) return isText(node) && !visibleText(node);
  const isBare =
    !node.hasAttributes() && node.matches('b, code, em, i, s, span, strong, sub, sup, u');
  return isBare && [...node.childNodes].every(isLeftover);
}

function dropLeftovers(node: Node, side: Side): void {
  for (let next; (next = node[side]) && isLeftover(next);) next.remove();
}

export function adjacentRuns(nodes: readonly ChildNode[]): ChildNode[][] {
  const runs: ChildNode[][] = [];
  for (const node of nodes) {
    const run = runs.at(-1);
    if (run?.at(-1) === node.previousSibling) run?.push(node);
    else runs.push([node]);
  }
  return runs;
}

/** Puts the run in a copy of `model`, or in a neighbour that is one. */
export function wrapRun(run: readonly ChildNode[], model: HTMLElement): HTMLElement {
  const isTwin = (node: Node | null): node is HTMLElement =>
    !!node?.hasChildNodes() && !model.id && !isAtom(model) && model.isEqualNode(node.cloneNode());
  const before = run[0].previousSibling;
  const wrapper = isTwin(before) ? before : (model.cloneNode() as HTMLElement);
  if (wrapper !== before) run[0].before(wrapper);
  for (const node of run) wrapper.append(node);
  const after = wrapper.nextSibling;
  if (isTwin(after)) {
    wrapper.append(after);
    unwrap(after);
  }
  return wrapper;
}

/** The largest inline nodes that hold these leaves and no others, as runs of neighbours. */
export function coveredRuns(
  leaves: readonly ChildNode[],
  root: Element,
  goesInside?: string,
): ChildNode[][] {
  const known = new Map<Node, boolean>(leaves.map((leaf) => [leaf, true]));
  const judge = (node: Node): boolean => {
    if (!isElement(node)) return !hasContent(node);
    if (goesInside && node.matches(goesInside)) return false;
    if (node.hasChildNodes()) return [...node.childNodes].every(isCovered);
    return !hasContent(node) && node.localName !== 'br';
  };
  const isCovered = (node: Node): boolean =>
    known.get(node) ?? known.set(node, judge(node)).get(node) === true;
  const tops = new Set(
    leaves.map((leaf) => editableInlinesAround(leaf, root).findLast(isCovered) ?? leaf),
  );
  // One between two of them would part what belongs together.
  for (const top of tops) dropLeftovers(top, 'nextSibling');
  const runs = adjacentRuns([...tops].filter((top) => !isBlock(top)));
  return runs.filter((run) => run.some((node) => hasContent(node) || isAtom(node)));
}

/** Wraps the leaves in as few copies of `model` as their lines allow. */
export function wrapLeaves(
  leaves: readonly ChildNode[],
  model: HTMLElement,
  { root }: Pick<EditTarget, 'root'>,
  goesInside?: string,
): void {
  for (const run of coveredRuns(leaves, root, goesInside)) wrapRun(run, model);
}

function splitBeside(node: Node, ancestor: Element, side: Side): void {
  let hasMore = false;
  for (let at: Node | null = node; at && at !== ancestor; at = at.parentNode) {
    dropLeftovers(at, side);
    hasMore ||= !!at[side];
  }
  if (!hasMore) return;
  const half = splitOff(node, ancestor, side === 'previousSibling' ? 'before' : 'after');
  if (!hasContent(half)) unwrap(half);
}

/** Cuts the elements that `around` gives for each node down to the part that holds those nodes. */
export function cutDown(
  nodes: readonly Node[],
  around: (node: Node) => HTMLElement[],
): HTMLElement[] {
  const spans = new Map<HTMLElement, { first: Node; last: Node }>();
  for (const node of nodes) {
    for (const element of around(node))
      spans.set(element, { first: spans.get(element)?.first ?? node, last: node });
  }
  spans.forEach(({ first, last }, element) => {
    splitBeside(first, element, 'previousSibling');
    splitBeside(last, element, 'nextSibling');
  });
  return [...spans.keys()];
}
