import { ɵisBlock as isBlock, ɵisText as isText } from 'ngx-quire/document';
import { runAround, wrap } from './blocks/structure';
import { ancestorsOf } from './elements';
import { isVacant, opposite, shownBeside, siblingOn, unitsIn } from './units';
import type { Scope, Side, Unit } from './units';

/**
 * A place in a line that stays put while the DOM around it changes. A line is all that stands
 * between two edges of blocks, and so may hold breaks.
 */
export class Marker {
  readonly node: Comment;

  /** Whether it stood between blocks, so that its paragraph was made for it. */
  isInGap = false;

  constructor(readonly scope: Scope) {
    this.node = scope.root.ownerDocument.createComment('');
  }

  /** The elements around it, nearest first. */
  get ancestors(): HTMLElement[] {
    return ancestorsOf(this.node, this.scope.root);
  }

  /** The elements between it and its block, nearest first. */
  get inlines(): HTMLElement[] {
    const { ancestors } = this;
    const end = ancestors.findIndex(isBlock);
    return end < 0 ? ancestors : ancestors.slice(0, end);
  }

  /** The child of its block that holds it. */
  get top(): ChildNode {
    return this.inlines.at(-1) ?? this.node;
  }

  /** The block that holds its line, or the root. */
  get block(): HTMLElement {
    return this.top.parentNode as HTMLElement;
  }

  get line(): ChildNode[] {
    return runAround(this.top);
  }

  /** The units on one side, nearest first, up to the edge of the line. */
  *units(side: Side): Generator<Unit, undefined> {
    for (const level of [this.node, ...this.inlines]) {
      for (let node = siblingOn(level, side); node; node = siblingOn(node, side)) {
        for (const unit of unitsIn(node, side, this.scope)) {
          if (unit.kind === 'block') return;
          yield unit;
        }
      }
    }
  }

  unit(side: Side): Unit | undefined {
    return this.units(side).next().value;
  }

  /** A break that ends a line shows nothing, and so does not count. */
  isAtEdge(side: Side): boolean {
    const [first, second] = this.units(side);
    return !first || (side === 'after' && first.kind === 'break' && !second);
  }

  get isLineEmpty(): boolean {
    return this.isAtEdge('before') && this.isAtEdge('after');
  }

  /** The block beside its line, within the line's own block. */
  blockBeside(side: Side): ChildNode | null {
    const { line } = this;
    return shownBeside(line[side === 'before' ? 0 : line.length - 1], side, this.scope);
  }

  /** Whether nothing of `container` lies on that side. */
  isAtEdgeOf(container: Element, side: Side): boolean {
    return this.isAtEdge(side) && this.isOuterLineOf(container, side);
  }

  /** Whether its line is the first or the last in `container`. */
  isOuterLineOf(container: Element, side: Side): boolean {
    if (this.blockBeside(side)) return false;
    return ancestorsOf(this.block, container).every((each) => !shownBeside(each, side, this.scope));
  }

  placeAt(container: Node, offset: number): void {
    if (!isText(container)) container.insertBefore(this.node, container.childNodes[offset] ?? null);
    else if (offset === 0) container.before(this.node);
    else if (offset >= container.length) container.after(this.node);
    else container.splitText(offset).before(this.node);
  }

  placeBeside({ node, index }: Unit, side: Side): void {
    if (isText(node)) this.placeAt(node, side === 'before' ? index : index + 1);
    else node[side](this.node);
  }

  /** Moves into the formats of the unit on that side, or else of the one on the other. */
  lean(side: Side): void {
    const toward = this.isAtEdge(side) ? opposite(side) : side;
    const unit = this.unit(toward);
    if (unit) this.placeBeside(unit, opposite(toward));
  }

  /** Puts its line into a new paragraph. */
  wrapLine(): HTMLElement {
    return wrap(this.line, this.scope.root.ownerDocument.createElement('p'));
  }

  /** A second marker, right after this one. */
  fork(): Marker {
    const next = new Marker(this.scope);
    this.node.after(next.node);
    return next;
  }

  removeUnit({ node, index }: Unit): void {
    if (isText(node)) node.deleteData(index, 1);
    if (isText(node) && node.length > 0) return;
    const around = ancestorsOf(node.parentNode ?? node, this.scope.root);
    node.remove();
    for (const element of around) {
      if (element.contains(this.node) || isBlock(element) || !isVacant(element, this.scope)) break;
      element.remove();
    }
  }

  /** Removes the break that only holds the line open, if it comes next. */
  dropFiller(): void {
    const filler = this.isAtEdge('after') && this.unit('after');
    if (filler) this.removeUnit(filler);
  }

  /** Removes the marker, and returns its place. */
  take(): Range {
    const { node } = this;
    // Unlike joining texts by hand, this keeps every range that points into them.
    node.parentNode?.normalize();
    const { parentNode, previousSibling: before, nextSibling: after } = node;
    const text = [before, after].find((each) => each && isText(each)) as Text | undefined;
    const offset = text && text === before ? text.length : 0;
    const range = node.ownerDocument.createRange();
    range.setStartBefore(node);
    node.remove();
    parentNode?.normalize();
    if (text) range.setStart(text, offset);
    range.collapse(true);
    return range;
  }
}

/** Whether the two sides of a node show on different rows, as a break or a block's edge is beside it. */
export function isBetweenRows(node: ChildNode, scope: Scope): boolean {
  const marker = new Marker(scope);
  node.before(marker.node);
  const units = [marker.unit('before'), marker.unit('after')];
  marker.node.remove();
  return units.some((unit) => !unit || unit.kind === 'break');
}
