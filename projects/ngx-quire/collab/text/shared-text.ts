import {
  ɵBlocks as Blocks,
  ɵasSuggestion as asSuggestion,
  ɵjudgeSuggestion as judgeSuggestion,
} from 'ngx-quire/document/changes';
import type { ɵStamp as Stamp } from 'ngx-quire/document/changes';
import {
  ɵLayout as Layout,
  ɵLineReader as LineReader,
  ɵdiffLines as diffLines,
  ɵlengthOf as lengthOf,
  ɵoffsetAt as offsetAt,
  ɵpositionAt as positionAt,
} from 'ngx-quire/document/model';
import type { ɵEdit as Edit } from 'ngx-quire/document/model';
import { ɵMAX_LENGTH as MAX_LENGTH } from 'ngx-quire/document/text';
import * as Y from 'yjs';
import { WIDGETS_NAME } from './encoding';
import { endedLines, follow } from './follow';
import { MarkedText } from './marked-text';
import { SharedHistory } from './shared-history';
import type { Author, Direction } from './shared-history';

/** Names the encoding, so that a later one can stand beside it. */
export const TEXT_NAME = 'quire-text-1';

/** The shared types that this release writes. */
export const SHARED_NAMES: readonly string[] = [TEXT_NAME, WIDGETS_NAME];

const randomKey = (): string => crypto.getRandomValues(new Uint32Array(1))[0].toString(36);

export interface Positions {
  readonly start: number;
  readonly end: number;
}

/** A document's HTML in a Yjs document. It needs no DOM. */
export class SharedText {
  readonly marked: MarkedText;
  /** Takes back only what `edit` did. */
  readonly history: SharedHistory;
  /** Who edits here. Without an author, undo does not know which tracked changes are this person's. */
  author?: Author;

  private readonly reader = new LineReader();
  private readonly blocks = new Blocks();
  private laidOut?: Layout;
  /** Whether the lines are just what an editor shows. So from an own edit until someone else's. */
  private isRepaired = false;

  constructor(
    private readonly doc: Y.Doc,
    private readonly newKey = randomKey,
  ) {
    const changed = (): void => {
      this.laidOut = undefined;
      this.isRepaired = false;
    };
    this.marked = new MarkedText(doc, doc.getText(TEXT_NAME), changed);
    this.history = new SharedHistory(this.marked, {
      changed,
      author: () => this.author,
      asSuggestion: (edits, stamp) => this.asSuggestion(edits, stamp),
    });
  }

  /** Whether a later release has put the text in an encoding of its own. */
  get isOutdated(): boolean {
    return [...this.doc.share.keys()].some(
      (name) => /^quire-text-/.test(name) && !SHARED_NAMES.includes(name),
    );
  }

  /** The HTML in pieces of whole blocks. It is not sanitised. */
  pieces(): readonly string[] {
    return this.layout().pieces;
  }

  html(): string {
    return this.pieces().join('');
  }

  /** The length of the HTML. */
  length(): number {
    return this.pieces().reduce((sum, { length }) => sum + length, 0);
  }

  /** Rises with every change, and is the same for all who have the same changes. */
  version(): number {
    const { sv: added, ds: deleted } = Y.snapshot(this.doc);
    const lengths = [...deleted.clients.values()].flat().map(({ len }) => len);
    return [...added.values()].concat(lengths).reduce((sum, length) => sum + length, 0);
  }

  /** Records an edit from one canonical value to the next. `edited` says where in `before` it was made. */
  edit(before: string, after: string, edited?: Positions, group?: object): void {
    if (!this.isRepaired) this.start(before);
    const lines = this.marked.lines();
    const place = edited && {
      start: offsetAt(lines, edited.start),
      end: offsetAt(lines, edited.end),
    };
    this.history.write(this.editsTo(after, place), group);
    this.laidOut = undefined;
  }

  /**
   * Makes the text this HTML, in a way that nobody can undo. Besides a first content, it stores repairs: a
   * merge can leave a sequence that shows otherwise than it reads, as a row that lacks a cell does.
   */
  start(html: string): void {
    this.marked.transact(() => this.marked.write(this.editsTo(html)));
    this.laidOut = undefined;
    this.isRepaired = true;
  }

  /** Undoes or redoes, unless that would make the text too long, or longer still. Tells whether it has. */
  undoOrRedo(direction: Direction): boolean {
    return this.marked.transact(() => {
      const before = this.length();
      this.history[direction]();
      if (this.length() <= Math.max(before, MAX_LENGTH)) return true;
      this.history[direction === 'undo' ? 'redo' : 'undo']();
      return false;
    });
  }

  /** Does ahead of time the reading that the first edit needs. */
  prepare(shown: string): void {
    this.editsTo(shown);
  }

  /** A place that follows later edits. It holds on to the text on one side of it. */
  anchorAt(position: number, side: 'before' | 'after' = 'after'): Y.RelativePosition {
    const offset = this.offsetAt(position);
    return Y.createRelativePositionFromTypeIndex(
      this.marked.text,
      offset,
      side === 'before' ? -1 : 0,
    );
  }

  /** `undefined` if its text has not arrived yet. */
  positionOf(anchor: Y.RelativePosition): number | undefined {
    const offset = this.offsetOf(anchor);
    return offset === undefined ? undefined : this.positionAt(offset);
  }

  /** Returns a function that says where a selection is after later edits. */
  follow({ start, end }: Positions): () => Positions {
    // A caret holds on to the text before it, so that two people's words at one place do not mix.
    const last = this.anchorAt(end, 'before');
    const first = this.anchorAt(start);
    const offset = this.offsetAt(start);
    const startsLine = start === end && this.lineStartAt(offset) === offset;
    return () => {
      const next = this.offsetOf(first) ?? 0;
      // At a line's start it stays in that line, whatever lines are added above.
      const to = Math.max(this.offsetOf(last) ?? 0, startsLine ? this.lineStartAt(next) : 0);
      const from = start < end ? Math.min(next, to) : to;
      return { start: this.positionAt(from), end: this.positionAt(to) };
    };
  }

  /** The position after what the last undo or redo added or removed, if it did either. */
  caretAfterUndo(): number | undefined {
    const { caret } = this.history;
    return caret === undefined ? undefined : this.positionAt(caret);
  }

  private editsTo(html: string, edited?: Positions): Edit[] {
    return diffLines(this.marked.lines(), this.reader.read(html), this.newKey, edited);
  }

  private asSuggestion(edits: readonly Edit[], stamp: Stamp): Edit[] | undefined {
    const lines = this.marked.lines();
    const [before, after] = [lines, endedLines(follow({ lines, rest: [] }, edits))].map((each) =>
      this.blocks.read(new Layout(each).pieces.join('')),
    );
    return judgeSuggestion(before, after, stamp.author) === 'tracked'
      ? undefined
      : this.editsTo(asSuggestion(before, after, stamp));
  }

  private lineStartAt(offset: number): number {
    let start = 0;
    for (const line of this.marked.lines()) {
      if (start + lengthOf(line) > offset) break;
      start += lengthOf(line);
    }
    return start;
  }

  private offsetOf(anchor: Y.RelativePosition): number | undefined {
    const place = Y.createAbsolutePositionFromRelativePosition(anchor, this.doc);
    return place?.type === this.marked.text ? place.index : undefined;
  }

  private offsetAt(position: number): number {
    return this.isRepaired
      ? offsetAt(this.marked.lines(), position)
      : this.layout().offsetAt(position);
  }

  private positionAt(offset: number): number {
    return this.isRepaired
      ? positionAt(this.marked.lines(), offset)
      : this.layout().positionAt(offset);
  }

  private layout(): Layout {
    return (this.laidOut ??= new Layout(this.marked.lines()));
  }
}
