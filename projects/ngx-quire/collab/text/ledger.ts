import { ɵisTrackingKind as isTrackingKind } from 'ngx-quire/document/model';
import type { ɵMarks as Marks } from 'ngx-quire/document/model';
import * as Y from 'yjs';
import { ClockRanges } from './clock-ranges';
import type { Discrepancy } from './discrepancies';
import { isLineEnd } from './encoding';
import { ENTRY_PREFIX, compareEntries, readEntry } from './ledger-entry';
import type { Entry, StoredEntry, StoredSpan } from './ledger-entry';

/**
 * Which units are inserted or deleted as a tracked change, by their ids. A Yjs format is a range, so
 * it also takes in, or lets go of, what someone else has meanwhile typed there. An entry only ever
 * concerns units that its author had seen. The formats are still written, for clients that read no ledger.
 */
export class Ledger {
  private readonly entries = new Map<string, Entry>();
  private readonly marks = new Map<string, ClockRanges<string | null>>();
  private last?: Entry;

  constructor(
    private readonly doc: Y.Doc,
    private readonly text: Y.Text,
  ) {}

  get size(): number {
    return this.entries.size;
  }

  /** Whether it is free of entries that would take effect later, on units or over entries that are yet to come. */
  get isSound(): boolean {
    const exists = ([client, , to = 0]: StoredSpan): boolean =>
      to <= Y.getState(this.doc.store, client);
    return [...this.entries.values()].every(
      ({ order, spans }) => order <= this.entries.size && spans.every(exists),
    );
  }

  /** Takes in the entries of these names, which have come, changed or gone. */
  read(names: readonly string[]): void {
    const fresh: Entry[] = [];
    let isRewritten = false;
    for (const name of names) {
      if (!name.startsWith(ENTRY_PREFIX)) continue;
      isRewritten = this.entries.delete(name) || isRewritten;
      const item = this.text._map.get(name);
      if (!item || item.deleted) continue;
      const entry = readEntry(name, item.id.client, this.text.getAttribute(name));
      this.entries.set(name, entry);
      fresh.push(entry);
    }
    const { last } = this;
    const isInOrder = fresh.every(
      (entry) => !last || entry.spans.length === 0 || compareEntries(last, entry) < 0,
    );
    if (isInOrder && !isRewritten) return this.apply(fresh);
    this.marks.clear();
    this.last = undefined;
    this.apply([...this.entries.values()]);
  }

  kinds(): string[] {
    return [...this.marks.keys()];
  }

  rangesOf(kind: string): ClockRanges<string | null> {
    return this.marks.get(kind) ?? new ClockRanges();
  }

  /** The clients whose next letters will be part of a tracked change without another entry. */
  typists(): number[] {
    return [...new Set([...this.marks.values()].flatMap((ranges) => ranges.openClients()))];
  }

  /** Enters what clients without a ledger have done. A first mark gives way to every other entry. */
  adopt(found: readonly Discrepancy[]): void {
    const meant = found.filter(({ isMeant }) => isMeant);
    this.enter(
      meant.filter(({ recorded }) => recorded === undefined),
      0,
    );
    this.record(meant.filter(({ recorded }) => recorded !== undefined));
  }

  /**
   * Enters what the formats say. `added` are the items that this client has just put in. The entry for
   * the last of them stays open, so that typing on needs no other.
   */
  record(found: readonly Discrepancy[], added: readonly Y.Item[] = []): void {
    const latest = added.filter((item) => !isLineEnd(item)).at(-1);
    this.enter(found, (this.last?.order ?? 0) + 1, latest && latest.id.clock + latest.length);
  }

  /** Whether it says of a new item what its marks do, as it does while someone types on. */
  agreesOn({ id: { client, clock }, length }: Y.Item, marks: Marks): boolean {
    return [...this.kinds(), ...Object.keys(marks).filter(isTrackingKind)].every((kind) =>
      this.rangesOf(kind).isAll(client, clock, clock + length, marks[kind]?.trimEnd() ?? null),
    );
  }

  private enter(found: readonly Discrepancy[], order: number, openAt?: number): void {
    const entries = new Map<string, StoredEntry>();
    for (const { client, from, to, kind, formatted } of found) {
      const key = `${kind} ${formatted}`;
      const entry = entries.get(key) ?? [order, kind, formatted, []];
      entries.set(key, entry);
      const spans = entry[3];
      const last = spans.at(-1);
      const start = last?.[0] === client && last[2] === from ? (spans.pop() ?? last)[1] : from;
      const isOpen = client === this.doc.clientID && to === openAt;
      spans.push(isOpen ? [client, start] : [client, start, to]);
    }
    this.write([...entries.values()]);
  }

  private write(entries: readonly StoredEntry[]): void {
    const { clientID, store } = this.doc;
    this.read(
      entries.map((entry) => {
        const name = `${ENTRY_PREFIX}${clientID} ${Y.getState(store, clientID)}`;
        this.text.setAttribute(name, entry);
        return name;
      }),
    );
  }

  private apply(entries: Entry[]): void {
    for (const entry of entries.sort(compareEntries)) {
      if (entry.spans.length === 0) continue;
      const { kind, mark: value } = entry;
      const ranges = this.rangesOf(kind);
      this.marks.set(kind, ranges);
      for (const [client, from, to = Infinity] of entry.spans)
        ranges.set(client, { from, to, value });
      this.last = entry;
    }
  }
}
