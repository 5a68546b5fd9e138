import { ɵisBlock as isBlock } from 'ngx-quire/document';
import type { EditTarget } from '../command';
import { blockOf, hasContent, inlinesAround, isolate } from '../elements';

/** What engines set on a list item, in place of its text, when all of it is formatted. */
const ITEM_STYLES = ['color', 'font-family', 'font-size', 'font-style', 'font-weight'];

/** The same look as the item's own styles give, as elements for its text, outermost first. */
export function marksOfItem(item: HTMLElement): HTMLElement[] {
  return ITEM_STYLES.flatMap((property) => {
    const value = item.style.getPropertyValue(property);
    if (!value) return [];
    const name = { bold: 'strong', italic: 'em' }[value];
    const mark = item.ownerDocument.createElement(name ?? 'span');
    if (!name) mark.style.setProperty(property, value);
    return mark;
  });
}

/** Moves an item's character formatting to its text, where a part of it can be changed. */
function lowerItemStyles(item: HTMLElement): void {
  for (const mark of marksOfItem(item).reverse()) {
    const runs = adjacentRuns([...item.childNodes].filter((child) => !isBlock(child)));
    for (const run of runs) wrapRun(run, mark);
  }
  ITEM_STYLES.forEach((property) => item.style.removeProperty(property));
}

function adjacentRuns(nodes: readonly ChildNode[]): ChildNode[][] {
  const runs: ChildNode[][] = [];
  for (const node of nodes) {
    const run = runs.at(-1);
    if (run?.at(-1) === node.previousSibling) run?.push(node);
    else runs.push([node]);
  }
  return runs;
}

function wrapRun(run: readonly ChildNode[], model: HTMLElement): void {
  const wrapper = model.cloneNode(false) as HTMLElement;
  run[0].before(wrapper);
  wrapper.append(...run);
}

/** Wraps the leaves in as few copies of `model` as their lines allow. */
export function wrapLeaves(
  leaves: readonly ChildNode[],
  model: HTMLElement,
  { root }: Pick<EditTarget, 'root'>,
): void {
  const covered = new Set<Node>(leaves);
  const isCovered = (node: Node): boolean =>
    covered.has(node) ||
    (node.hasChildNodes() ? [...node.childNodes].every(isCovered) : !hasContent(node));
  const tops = leaves.map((leaf) => inlinesAround(leaf, root).findLast(isCovered) ?? leaf);
  // An empty text between two of them would part what belongs together.
  for (const top of tops) {
    while (top.nextSibling?.nodeValue === '') top.nextSibling.remove();
  }
  for (const run of adjacentRuns([...new Set(tops)].filter((top) => !isBlock(top)))) {
    if (run.some(hasContent)) wrapRun(run, model);
  }
}

/** Hands `change` each matching inline element, cut down to the part around the leaves. */
export function changeInlines(
  leaves: readonly ChildNode[],
  { root }: Pick<EditTarget, 'root'>,
  matches: (element: HTMLElement) => boolean,
  change: (element: HTMLElement) => void,
): void {
  for (const block of new Set(leaves.map((leaf) => blockOf(leaf, root)))) {
    if (block?.localName === 'li') lowerItemStyles(block);
  }
  const spans = new Map<HTMLElement, { first: Node; last: Node }>();
  for (const leaf of leaves) {
    for (const element of inlinesAround(leaf, root).filter(matches)) {
      spans.set(element, { first: spans.get(element)?.first ?? leaf, last: leaf });
    }
  }
  spans.forEach(({ first, last }, element) => isolate(element, first, last));
  spans.forEach((_span, element) => change(element));
}
