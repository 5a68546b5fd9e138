import {
  ɵLayout as Layout,
  ɵLineReader as LineReader,
  ɵdiffLines as diffLines,
  ɵlooseEnd as looseEnd,
  ɵoffsetAt as offsetAt,
  ɵpositionAt as positionAt,
} from 'ngx-quire/document/model';
import type { ɵLine as Line } from 'ngx-quire/document/model';
import * as Y from 'yjs';
import { applyEdits, decode, encodeEnd } from './encoding';
import type { Sequence } from './encoding';
import { followDelta, lastChangeIn, reuseLines } from './follow';

/** Names the encoding, so that a later one can stand beside it. */
export const TEXT_NAME = 'quire-text-1';
const REPAIR = Symbol('repair');

const randomKey = (): string => crypto.getRandomValues(new Uint32Array(1))[0].toString(36);

export interface Positions {
  readonly start: number;
  readonly end: number;
}

/** A document's HTML in a Yjs document. It needs no DOM. */
export class SharedText {
  /** Takes back only what `edit` did. */
  readonly history: Y.UndoManager;

  private readonly text: Y.Text;
  private readonly reader = new LineReader();
  private sequence: Sequence;
  private laidOut?: Layout;
  /** Whether the lines are just what an editor shows. So from an own edit until someone else's. */
  private isRepaired = false;
  private lastChange?: number;

  constructor(
    private readonly doc: Y.Doc,
    private readonly newKey = randomKey,
  ) {
    this.text = doc.getText(TEXT_NAME);
    this.sequence = decode(this.text);
    this.history = new Y.UndoManager(this.text, { trackedOrigins: new Set([this]) });
    this.text.observeDeep((events, { origin }) => {
      const own = events.find(({ target }) => target === this.text);
      this.sequence =
        own && events.length === 1
          ? followDelta(this.sequence, own.delta)
          : reuseLines(this.sequence, decode(this.text));
      this.lastChange = own && lastChangeIn(own.delta);
      this.laidOut = undefined;
      if (origin !== this) this.isRepaired = false;
    });
    // Yjs would answer someone else's formatting with an edit of its own, which a reader may not make.
    doc.on('afterTransaction', (transaction) => (transaction._needFormattingCleanup = false));
  }

  /** Whether a later release has put the text in an encoding of its own. */
  get isOutdated(): boolean {
    return [...this.doc.share.keys()].some(
      (name) => /^quire-text-/.test(name) && name !== TEXT_NAME,
    );
  }

  /** The HTML in pieces of whole blocks. It is not sanitised. */
  pieces(): readonly string[] {
    return this.layout().pieces;
  }

  html(): string {
    return this.pieces().join('');
  }

  /** Rises with every change, and is the same for all who have the same changes. */
  version(): number {
    const { sv: added, ds: deleted } = Y.snapshot(this.doc);
    const lengths = [...deleted.clients.values()].flat().map(({ len }) => len);
    return [...added.values()].concat(lengths).reduce((sum, length) => sum + length, 0);
  }

  /** Records an edit from one canonical value to the next. `edited` says where in `before` it was made. */
  edit(before: string, after: string, edited?: Positions): void {
    if (!this.isRepaired) this.repair(before);
    const { lines } = this.sequence;
    const place = edited && {
      start: offsetAt(lines, edited.start),
      end: offsetAt(lines, edited.end),
    };
    const edits = diffLines(lines, this.reader.read(after), this.newKey, place);
    if (edits.length > 0) this.doc.transact(() => applyEdits(this.text, edits), this);
  }

  /** Gives a new document its content, which nobody can undo. Only one party may do so. */
  start(html: string): void {
    this.repair(html);
  }

  /** Does ahead of time the reading that the first edit needs. */
  prepare(shown: string): void {
    diffLines(this.lines(), this.reader.read(shown), this.newKey);
  }

  /** A place that follows later edits. It holds on to the text on one side of it. */
  anchorAt(position: number, side: 'before' | 'after' = 'after'): Y.RelativePosition {
    const offset = this.isRepaired
      ? offsetAt(this.sequence.lines, position)
      : this.layout().offsetAt(position);
    return Y.createRelativePositionFromTypeIndex(this.text, offset, side === 'before' ? -1 : 0);
  }

  /** `undefined` if its text has not arrived yet. */
  positionOf(anchor: Y.RelativePosition): number | undefined {
    const place = Y.createAbsolutePositionFromRelativePosition(anchor, this.doc);
    return place?.type === this.text ? this.positionAt(place.index) : undefined;
  }

  /** The position after what the last change added or deleted, if it did either. */
  endOfLastChange(): number | undefined {
    return this.lastChange === undefined ? undefined : this.positionAt(this.lastChange);
  }

  private positionAt(offset: number): number {
    return this.isRepaired
      ? positionAt(this.sequence.lines, offset)
      : this.layout().positionAt(offset);
  }

  private layout(): Layout {
    return (this.laidOut ??= new Layout(this.lines()));
  }

  private lines(): readonly Line[] {
    const { lines, rest } = this.sequence;
    return rest.length > 0 ? [...lines, { runs: rest, end: looseEnd([]) }] : lines;
  }

  /** A merge can leave a sequence that shows otherwise than it reads, as a row that lacks a cell does. */
  private repair(shown: string): void {
    const edits = diffLines(this.lines(), this.reader.read(shown), this.newKey);
    this.doc.transact(() => {
      if (this.sequence.rest.length > 0)
        this.text.insertEmbed(this.text.length, encodeEnd(looseEnd([])), {});
      if (edits.length > 0) applyEdits(this.text, edits);
    }, REPAIR);
    this.isRepaired = true;
  }
}
