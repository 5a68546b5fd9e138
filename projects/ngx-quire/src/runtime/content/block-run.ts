import {
  ɵisElement as isElement,
  ɵisText as isText,
  ɵparseTree as parseTree,
} from 'ngx-quire/document';
import type { Artefacts } from 'ngx-quire/document';
import { spliceBetween } from './splice';

/** The live content, with the canonical HTML of each block as it was last read. */
export interface WrittenContent {
  readonly root: Element;
  readonly artefacts: Artefacts;
  htmlOf(block: Node): string | undefined;
}

/** Neighbouring blocks of the live content, and what another version has in their place. */
export interface BlockRun {
  /** The blocks around them, outermost first. */
  readonly ancestors: readonly Element[];
  /** Their nearest siblings that are the same in both versions. */
  readonly after?: ChildNode;
  readonly before?: ChildNode;
  /** Where they start in the HTML of both versions. */
  readonly start: number;
  readonly shown: string;
  readonly other: string;
}

/** The children between two others, and their stretch of the HTML. */
interface Level {
  readonly ancestors: readonly Element[];
  readonly after?: ChildNode;
  readonly before?: ChildNode;
  readonly start: number;
  readonly end: number;
}

interface Scope {
  /** `shown` is of the children of the root between these. By default it is of all. */
  readonly after?: ChildNode;
  readonly before?: ChildNode;
  /** A node that the run is to include, changed or not. */
  readonly including?: Node;
}

/**
 * The fewest and innermost blocks that hold all that differs between the shown HTML and another version.
 * It takes a step for each sibling on the way down, and parses the run alone.
 */
export function differingRun(
  content: WrittenContent,
  shown: string,
  other: string,
  { after, before, including }: Scope = {},
): BlockRun {
  const { at, removed } = spliceBetween(shown, other);
  const finder = new RunFinder(content, at, at + removed.length, including);
  const growth = other.length - shown.length;
  const whole: Level = { ancestors: [], after, before, start: 0, end: shown.length };
  for (const level of finder.levelsIn(whole, growth).reverse()) {
    const { start, end } = level;
    const run = {
      ...level,
      shown: shown.slice(start, end),
      other: other.slice(start, end + growth),
    };
    // The other version may end one of the ancestors here, and begin its like.
    const { nodes, isWellFormed } = parseTree(run.other);
    if (isWellFormed && nodes.every((node) => 'name' in node)) return run;
  }
  return { ...whole, shown, other };
}

class RunFinder {
  /** The node to include, and those around it. */
  private readonly included = new Set<Node>();

  constructor(
    private readonly content: WrittenContent,
    private readonly from: number,
    private readonly to: number,
    including: Node | undefined,
  ) {
    for (let node = including ?? null; node; node = node.parentNode) this.included.add(node);
  }

  /** The runs that hold the difference, outermost first. Each has a block in both versions. */
  levelsIn(level: Level, growth: number): Level[] {
    const { ancestors } = level;
    const parent = ancestors.at(-1) ?? this.content.root;
    let { after, before, start, end } = level;
    let first = after ? after.nextSibling : parent.firstChild;
    let last = before ? before.previousSibling : parent.lastChild;
    const canSpare = (length: number): boolean => end - start - length > Math.max(-growth, 0);

    for (; first && first !== last && !this.included.has(first); first = first.nextSibling) {
      const length = this.lengthOf(first);
      if (length === undefined || start + length > this.from || !canSpare(length)) break;
      start += length;
      after = first;
    }
    for (; last && last !== first && !this.included.has(last); last = last.previousSibling) {
      const length = this.lengthOf(last);
      if (length === undefined || end - length < this.to || !canSpare(length)) break;
      end -= length;
      before = last;
    }

    const isOfBlocks = [first, last].every((node) => node && this.content.htmlOf(node));
    const own = isOfBlocks ? [{ ancestors, after, before, start, end }] : [];
    // Counted from the end, as an item's own text before its sub-list has no known length.
    const inner = last && this.contentOf(last, end, ancestors);
    return inner ? [...own, ...this.levelsIn(inner, growth)] : own;
  }

  /** The block's content, if all of the difference is in it. */
  private contentOf(block: Node, end: number, ancestors: readonly Element[]): Level | undefined {
    const html = this.content.htmlOf(block);
    if (!html || !isElement(block) || !block.firstElementChild || block.localName === 'pre')
      return undefined;
    if (this.included.size > 0 && !this.included.has(block)) return undefined;
    const inner = {
      ancestors: [...ancestors, block],
      start: end - html.length + html.indexOf('>') + 1,
      end: end - `</${block.localName}>`.length,
    };
    return inner.start <= this.from && this.to <= inner.end ? inner : undefined;
  }

  /** `undefined` for inline content, which is written with its neighbours. */
  private lengthOf(node: Node): number | undefined {
    const html = this.content.htmlOf(node);
    if (html !== undefined) return html.length;
    const isUnwritten = isElement(node)
      ? this.content.artefacts.role(node) === 'drop'
      : !isText(node) || node.length === 0;
    return isUnwritten ? 0 : undefined;
  }
}
