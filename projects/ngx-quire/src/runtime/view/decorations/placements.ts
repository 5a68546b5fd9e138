import {
  ɵoffsetOf as offsetOf,
  ɵrangeOf as rangeOf,
  ɵreleaseRange as releaseRange,
} from 'ngx-quire/document';
import type { ɵReading as Reading } from 'ngx-quire/document';
import type { EditorSelection } from '../../../api/editor';
import type { DecoratedRange } from './editor-decorations';

/** A decoration with its place in the DOM. It is the same object until the block around it changes. */
export interface Placed {
  readonly decorated: DecoratedRange;
  readonly range: Range;
  readonly length: number;
  /** Of the block around it. */
  readonly version?: object;
}

const isSame = (a: Range, b: Range): boolean =>
  a.startContainer === b.startContainer &&
  a.startOffset === b.startOffset &&
  a.endContainer === b.endContainer &&
  a.endOffset === b.endOffset;

/** Finds the DOM ranges of decorations. That takes a walk, so only those in a changed block are found again. */
export class Placements {
  all: readonly Placed[] = [];

  /** That of the last range that was found. The next is often in it too, and then the walk is short. */
  private block?: EditorSelection & { readonly element: Element };

  constructor(
    private readonly root: HTMLElement,
    private readonly reading: () => Reading,
  ) {}

  update(shown: readonly DecoratedRange[]): void {
    const reading = this.reading();
    const before = new Map(this.all.map((placed) => [placed.decorated, placed]));
    const kept = shown.map((decorated) => {
      const placed = before.get(decorated);
      const holds =
        placed?.version &&
        placed.length === decorated.end - decorated.start &&
        placed.version === this.versionAround(placed.range, reading);
      return holds && before.delete(decorated) ? placed : undefined;
    });
    // A browser paints the text again for each new range of a highlight, so an equal one is used again.
    const spare = [...before.values()].map(({ range }) => range);
    this.all = shown.map(
      (decorated, index) => kept[index] ?? this.place(decorated, spare, reading),
    );
    spare.forEach(releaseRange);
    this.block = undefined;
  }

  private place(decorated: DecoratedRange, spare: Range[], reading: Reading): Placed {
    let range = this.find(decorated, reading);
    const index = spare.findIndex((each) => isSame(each, range));
    if (index >= 0) {
      releaseRange(range);
      [range] = spare.splice(index, 1);
    }
    const length = decorated.end - decorated.start;
    return { decorated, range, length, version: this.versionAround(range, reading) };
  }

  private find({ start, end }: EditorSelection, reading: Reading): Range {
    const { root, block } = this;
    if (block && block.start < start && end < block.end)
      return rangeOf(
        block.element,
        { start: start - block.start, end: end - block.start },
        reading,
      );
    const range = rangeOf(root, { start, end }, reading);
    const element = this.blockAround(range, reading);
    const at = (node: Node, offset: number): number => offsetOf(root, { node, offset }, reading);
    this.block = element && {
      element,
      start: at(element, 0),
      end: at(element, element.childNodes.length),
    };
    return range;
  }

  private versionAround(range: Range, reading: Reading): object | undefined {
    const block = this.blockAround(range, reading);
    return block && reading.versionOf?.(block);
  }

  private blockAround(range: Range, reading: Reading): Element | undefined {
    for (
      let node: Node | null = range.commonAncestorContainer;
      node && node !== this.root;
      node = node.parentNode
    )
      if (reading.versionOf?.(node)) return node as Element;
    return undefined;
  }
}
