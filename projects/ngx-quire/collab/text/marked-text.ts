import { ɵisTrackingKind as isTrackingKind, ɵlooseEnd as looseEnd } from 'ngx-quire/document/model';
import type { ɵEdit as Edit, ɵLine as Line } from 'ngx-quire/document/model';
import * as Y from 'yjs';
import { applyEdits, decode } from './encoding';
import type { Sequence } from './encoding';
import { endedLines, follow } from './follow';
import { Ledger } from './ledger';
import type { Discrepancy } from './ledger';
import { editsIn } from './transaction-edits';

const changesTracking = (edit: Edit): boolean =>
  'keep' in edit && Object.keys(edit.marks ?? {}).some(isTrackingKind);

/** A `Y.Text` as lines, in which tracked changes are what the ledger says. */
export class MarkedText {
  readonly ledger: Ledger;

  /** With the marks that the formats give. */
  private formatted: Sequence;
  private corrected?: readonly Line[];
  /** Whether formats and ledger agree, and the last line has its end. */
  private isSettled = false;

  constructor(
    readonly doc: Y.Doc,
    readonly text: Y.Text,
    /** After a change that did not come through `write`. */
    private readonly onChanged: () => void,
  ) {
    this.ledger = new Ledger(doc, text);
    this.formatted = decode(text);
    doc.on('afterTransaction', (transaction) => {
      // Yjs would answer someone else's formatting with an edit of its own, which a reader may not make.
      transaction._needFormattingCleanup = false;
      const changedWithin: ReadonlyMap<object, unknown> = transaction.changedParentTypes;
      if (transaction.origin === this || !changedWithin.has(text)) return;
      const changedNames: ReadonlyMap<object, Set<string | null>> = transaction.changed;
      this.formatted = follow(this.formatted, editsIn(transaction, text));
      this.ledger.read(changedNames.get(text) ?? []);
      this.unsettle();
    });
  }

  /** The same array until the text changes. */
  lines(): readonly Line[] {
    if (this.corrected) return this.corrected;
    const corrections = this.isSettled ? [] : this.ledger.corrections();
    return (this.corrected = endedLines(corrections.reduce(follow, this.formatted)));
  }

  /** All that `work` writes makes one update. */
  transact<Result>(work: () => Result): Result {
    return this.doc.transact(() => {
      if (!this.isSettled) this.settle();
      return work();
    }, this);
  }

  /** Returns the items that it has put in, in their order. */
  write(edits: readonly Edit[]): Y.Item[] {
    if (edits.length === 0) return [];
    return this.transact(() => {
      const { doc, ledger } = this;
      const clock = Y.getState(doc.store, doc.clientID);
      this.apply(edits);
      const added = this.addedSince(clock);
      const isEntered =
        !edits.some(changesTracking) &&
        edits
          .flatMap((edit) => ('insert' in edit ? edit.insert : []))
          .every((unit, index) => !('text' in unit) || ledger.agreesOn(added[index], unit.marks));
      ledger.record(isEntered ? [] : ledger.compare(), added);
      this.endLastLine();
      return added;
    });
  }

  /** Takes the word of the formats for these units, and the ledger's for all others. */
  enter(found: readonly Discrepancy[]): void {
    this.doc.transact(() => {
      this.ledger.record(found);
      this.unsettle();
      this.settle();
    }, this);
  }

  private unsettle(): void {
    this.isSettled = false;
    this.corrected = undefined;
    this.onChanged();
  }

  private settle(): void {
    const { ledger } = this;
    const found = ledger.compare();
    this.isSettled = true;
    ledger.adopt(found);
    for (const edits of ledger.corrections(found)) this.apply(edits);
    if (found.length > 0) ledger.record([]);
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

  private addedSince(clock: number): Y.Item[] {
    const own = this.doc.store.clients.get(this.doc.clientID) ?? [];
    let first = own.length;
    while (first > 0 && own[first - 1].id.clock >= clock) first--;
    return own
      .slice(first)
      .filter((item): item is Y.Item => item instanceof Y.Item && item.parent === this.text)
      .filter(({ countable, parentSub }) => countable && parentSub === null);
  }
}
