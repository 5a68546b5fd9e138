import { LineReader, diffLines, offsetAt, positionAt, writeLines } from 'ngx-quire/document/model';
import type { Line } from 'ngx-quire/document/model';
import * as Y from 'yjs';
import { applyEdits, decode, encodeEnd } from './encoding';

/** Names the encoding, so that a later one can stand beside it. */
const TEXT_NAME = 'quire-text-1';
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
  /** Known from an own edit until someone else's. */
  private settled?: readonly Line[];

  constructor(
    private readonly doc: Y.Doc,
    private readonly newKey = randomKey,
  ) {
    this.text = doc.getText(TEXT_NAME);
    this.history = new Y.UndoManager(this.text, { trackedOrigins: new Set([this]) });
    doc.on('afterTransaction', ({ origin, changed }) => {
      if (origin !== this && changed.size > 0) this.settled = undefined;
    });
  }

  /** Not sanitised. */
  html(): string {
    return writeLines(this.lines());
  }

  /** Records an edit from one canonical value to the next. `edited` says where in `before` it was made. */
  edit(before: string, after: string, edited?: Positions): void {
    const old = this.settled ?? this.repair(before);
    const place = edited && { start: offsetAt(old, edited.start), end: offsetAt(old, edited.end) };
    const { edits, lines } = diffLines(old, this.reader.read(after), this.newKey, place);
    if (edits.length > 0) this.doc.transact(() => applyEdits(this.text, edits), this);
    this.settled = lines;
  }

  /** Gives a new document its content, which nobody can undo. Only one party may do so. */
  start(html: string): void {
    this.settled = this.repair(html);
  }

  /** A place that follows later edits. */
  anchorAt(position: number): Y.RelativePosition {
    return Y.createRelativePositionFromTypeIndex(this.text, offsetAt(this.lines(), position));
  }

  positionOf(anchor: Y.RelativePosition): number {
    return positionAt(
      this.lines(),
      Y.createAbsolutePositionFromRelativePosition(anchor, this.doc)?.index ?? 0,
    );
  }

  private lines(): readonly Line[] {
    return this.settled ?? decode(this.text).lines;
  }

  /** A merge can leave a sequence that shows otherwise than it reads, as a row that lacks a cell does. */
  private repair(shown: string): readonly Line[] {
    const { lines: merged, isEnded } = decode(this.text);
    const { edits, lines } = diffLines(merged, this.reader.read(shown), this.newKey);
    this.doc.transact(() => {
      if (!isEnded)
        this.text.insertEmbed(this.text.length, encodeEnd(merged[merged.length - 1].end), {});
      if (edits.length > 0) applyEdits(this.text, edits);
    }, REPAIR);
    return lines;
  }
}
