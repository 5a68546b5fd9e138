import { ɵisTrackingKind as isTrackingKind, ɵlooseEnd as looseEnd } from 'ngx-quire/document/model';
import type { ɵEdit as Edit, ɵLine as Line } from 'ngx-quire/document/model';
import * as Y from 'yjs';
import { Checkpoints } from './checkpoints';
import { correctionsFor, findDiscrepancies } from './discrepancies';
import type { Discrepancy } from './discrepancies';
import { applyEdits, decode } from './encoding';
import type { Sequence } from './encoding';
import { endedLines, follow } from './follow';
import { Ledger } from './ledger';
import { editsIn } from './transaction-edits';

const changesTracking = (edit: Edit): boolean =>
  'keep' in edit && Object.keys(edit.marks ?? {}).some(isTrackingKind);

const isTrackingFormat = (struct: Y.AbstractStruct): boolean =>
  struct instanceof Y.Item &&
  struct.content instanceof Y.ContentFormat &&
  isTrackingKind(struct.content.key);

/** A `Y.Text` as lines, in which tracked changes are what the ledger says. */
export class MarkedText {
  private readonly ledger: Ledger;
  private readonly checkpoints: Checkpoints;
  /** The text with the marks that the formats give. */
  private formatted: Sequence;
  private corrected?: readonly Line[];
  /** Whether formats and ledger agree, and the last line has its end. */
  private isReconciled = false;
  private isWriting = false;

  constructor(
    readonly doc: Y.Doc,
    readonly text: Y.Text,
    /** Called after a change that did not come through `write`. */
    onChanged: () => void,
  ) {
    this.ledger = new Ledger(doc, text);
    this.checkpoints = new Checkpoints(doc, text);
    this.formatted = decode(text);
    this.readAttributes(text._map.keys());
    doc.on('afterTransaction', (transaction) => {
      // Yjs would answer someone else's formatting with an edit of its own, which a reader may not make.
      transaction._needFormattingCleanup = false;
      const changedWithin: ReadonlyMap<object, unknown> = transaction.changedParentTypes;
      if (transaction.origin === this || !changedWithin.has(text)) return;
      const changedNames: ReadonlyMap<object, Set<string | null>> = transaction.changed;
      this.formatted = follow(this.formatted, editsIn(transaction, text));
      this.readAttributes(changedNames.get(text) ?? []);
      this.isReconciled = false;
      this.corrected = undefined;
      onChanged();
    });
  }

  /** Whether nothing has been entered that would take effect only after later edits. */
  get isSound(): boolean {
    return this.ledger.isSound && this.checkpoints.areSound;
  }

  /** The lines: the same array until the text changes. */
  lines(): readonly Line[] {
    if (this.corrected) return this.corrected;
    const corrections =
      this.isReconciled || this.ledger.size === 0 ? [] : correctionsFor(this.discrepancies());
    return (this.corrected = endedLines(corrections.reduce(follow, this.formatted)));
  }

  /** All that `work` writes makes one update, which first brings formats and ledger to agree. */
  transact<Result>(work: () => Result): Result {
    if (this.isWriting) return work();
    this.isWriting = true;
    try {
      return this.doc.transact((transaction) => {
        const { clock } = this;
        const { size } = this.ledger;
        if (!this.isReconciled) this.reconcile();
        const result = work();
        let isTracking = this.ledger.size > size || this.structsSince(clock).some(isTrackingFormat);
        Y.iterateDeletedStructs(transaction, transaction.deleteSet, (struct) => {
          isTracking ||= isTrackingFormat(struct);
        });
        if (isTracking) this.checkpoints.write(this.ledger.typists());
        return result;
      }, this);
    } finally {
      this.isWriting = false;
    }
  }

  /** Returns the items that it has put in, in their order. */
  write(edits: readonly Edit[]): Y.Item[] {
    if (edits.length === 0) return [];
    return this.transact(() => {
      const { ledger } = this;
      if (edits.some((edit) => 'insert' in edit)) this.checkpoints.join();
      const { clock } = this;
      this.apply(edits);
      const added = this.structsSince(clock)
        .filter((item): item is Y.Item => item instanceof Y.Item && item.parent === this.text)
        .filter(({ countable }) => countable);
      const isEntered =
        !edits.some(changesTracking) &&
        edits
          .flatMap((edit) => ('insert' in edit ? edit.insert : []))
          .every((unit, index) => !('text' in unit) || ledger.agreesOn(added[index], unit.marks));
      if (!isEntered) ledger.record(this.discrepancies(), added);
      this.endLastLine();
      return added;
    });
  }

  private get clock(): number {
    return Y.getState(this.doc.store, this.doc.clientID);
  }

  private discrepancies(): Discrepancy[] {
    return findDiscrepancies(this.text, this.ledger, this.checkpoints);
  }

  private readAttributes(changed: Iterable<string | null>): void {
    const names = [...changed].filter((name) => name !== null);
    this.ledger.read(names);
    this.checkpoints.read(names);
  }

  private reconcile(): void {
    const found = this.discrepancies();
    this.isReconciled = true;
    this.ledger.adopt(found);
    for (const edits of correctionsFor(found)) this.apply(edits);
    this.endLastLine();
  }

  private endLastLine(): void {
    if (this.formatted.rest.length > 0)
      this.apply([{ keep: this.text.length }, { insert: looseEnd([]) }]);
  }

  private apply(edits: readonly Edit[]): void {
    applyEdits(this.text, edits);
    this.formatted = follow(this.formatted, edits);
    this.corrected = undefined;
  }

  private structsSince(clock: number): Y.AbstractStruct[] {
    const own = this.doc.store.clients.get(this.doc.clientID) ?? [];
    let first = own.length;
    while (first > 0 && own[first - 1].id.clock >= clock) first--;
    return own.slice(first);
  }
}
