import type { EditorSelection } from 'ngx-quire';
import { ɵfirstIndex as firstIndex } from 'ngx-quire/document';
import { ɵownExtent as ownExtent } from 'ngx-quire/document/changes';
import type { ɵBlock as Block, ɵItem as Item } from 'ngx-quire/document/changes';

function finalTextOf({ isTracked, items, text }: Block): string {
  if (!isTracked) return text;
  let [final, position] = ['', 0];
  const visit = (item: Item, isDeleted: boolean): void => {
    const own = text.slice(position, (position += ownExtent(item)));
    final += isDeleted ? ' '.repeat(own.length) : own;
    for (const child of item.children ?? []) visit(child, isDeleted || !!child.deleted);
  };
  for (const item of items) visit(item, !!item.deleted);
  return final;
}

/** A text without its deletions and its white space, which browsers adjust around what is moved. */
class Letters {
  readonly all: string;
  private readonly positions: number[] = [];

  constructor(blocks: readonly Block[]) {
    const text = blocks.map(finalTextOf).join('');
    for (const { index } of text.matchAll(/\S/g)) this.positions.push(index);
    this.all = text.replace(/\s/g, '');
  }

  /** From positions to the indexes of the letters between them. */
  within({ start, end }: EditorSelection): EditorSelection {
    return { start: this.countBefore(start), end: this.countBefore(end) };
  }

  rangeOf({ start, end }: EditorSelection): EditorSelection {
    return { start: this.positions[start], end: this.positions[end - 1] + 1 };
  }

  countBefore(position: number): number {
    return firstIndex(this.positions, (each) => each >= position);
  }
}

export type Ranges = ReadonlyMap<string, EditorSelection>;

/** Text that was cut or is being dragged, with the threads on it. A diff cannot tell where it goes. */
export class MovedText {
  private readonly before: string;
  /** In letters, as are the threads' places. */
  private readonly source: EditorSelection;
  private readonly places: Ranges;

  constructor(blocks: readonly Block[], selection: EditorSelection, threads: Ranges) {
    const letters = new Letters(blocks);
    this.before = letters.all;
    this.source = letters.within(selection);
    this.places = new Map([...threads].map(([id, range]) => [id, letters.within(range)]));
  }

  /**
   * New ranges for threads, if this text has arrived just before `caret`. `threads` has their present
   * ones: a thread whose text is still there was copied from, and stays.
   */
  arrive(blocks: readonly Block[], caret: number, threads: Ranges): Ranges {
    const { before, source } = this;
    const letters = new Letters(blocks);
    const moved = before.slice(source.start, source.end);
    const to = letters.countBefore(caret) - moved.length;
    const ranges = new Map<string, EditorSelection>();
    if (!moved || to < 0 || !letters.all.startsWith(moved, to)) return ranges;
    const rest = before.slice(0, source.start) + before.slice(source.end);
    const isOnlyEdit = letters.all === rest.slice(0, to) + moved + rest.slice(to);
    for (const [id, { start, end }] of this.places) {
      const present = letters.within(threads.get(id) ?? { start: 0, end: 0 });
      let at: number | undefined;
      if (source.start <= start && end <= source.end) {
        if (isOnlyEdit || present.start === present.end) at = to + start - source.start;
      } else if (isOnlyEdit && (end <= source.start || start >= source.end)) {
        // To a diff, the words that it has passed can be the ones that have moved.
        const inRest = start < source.start ? start : start - moved.length;
        if (inRest >= to) at = inRest + moved.length;
        else if (inRest + end - start <= to) at = inRest;
      }
      if (at === undefined || start === end) continue;
      const place = { start: at, end: at + end - start };
      if (place.start !== present.start || place.end !== present.end)
        ranges.set(id, letters.rangeOf(place));
    }
    return ranges;
  }
}
