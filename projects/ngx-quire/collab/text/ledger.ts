import { ɵisTrackingKind as isTrackingKind } from 'ngx-quire/document/model';
import type { ɵEdit as Edit, ɵMarks as Marks } from 'ngx-quire/document/model';
import * as Y from 'yjs';
import { ClockRanges } from './clock-ranges';
import { isLineEnd, markIn } from './encoding';
import { ENTRY_PREFIX, compareEntries, readEntry } from './ledger-entry';
import type { Entry, StoredEntry, StoredSpan } from './ledger-entry';

/** Units of which the text's formats say one thing, and the ledger another or nothing. */
export interface Discrepancy {
  readonly offset: number;
  readonly client: number;
  readonly from: number;
  readonly to: number;
  readonly kind: string;
  readonly formatted: string | null;
  /** What they count as having. */
  readonly mark: string | null;
  /** Whether the format comes from a client that keeps no ledger. */
  readonly isUnrecorded: boolean;
}

/** The format of one kind at some place in the text. */
interface Format extends Pick<Discrepancy, 'kind' | 'formatted' | 'isUnrecorded'> {
  readonly recorded: ClockRanges<string | null>;
}

/**
 * Which units are inserted or deleted as a tracked change, by their ids. A Yjs format is a range, so
 * it also takes in, or lets go of, what someone else has meanwhile typed there. An entry only ever
 * concerns units that its author had seen. The formats are still written, for clients that read no ledger.
 */
export class Ledger {
  private readonly entries = new Map<string, Entry>();
  private readonly authors = new Set<number>();
  private readonly marks = new Map<string, ClockRanges<string | null>>();
  private last?: Entry;

  constructor(
    private readonly doc: Y.Doc,
    private readonly text: Y.Text,
  ) {
    this.read(text._map.keys());
  }

  get isEmpty(): boolean {
    return this.entries.size === 0;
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
  read(names: Iterable<string | null>): void {
    const fresh: Entry[] = [];
    let isRewritten = false;
    for (const name of names) {
      if (!name?.startsWith(ENTRY_PREFIX)) continue;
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
    this.authors.clear();
    this.last = undefined;
    this.apply([...this.entries.values()]);
  }

  /** For each kind, the edits that give the formats what the ledger says. */
  corrections(found = this.isEmpty ? [] : this.compare()): Edit[][] {
    const kinds = new Map<string, { edits: Edit[]; offset: number }>();
    for (const { offset, from, to, kind, formatted, mark } of found) {
      if (mark === formatted) continue;
      const own = kinds.get(kind) ?? { edits: [], offset: 0 };
      kinds.set(kind, own);
      if (offset > own.offset) own.edits.push({ keep: offset - own.offset });
      own.edits.push({ keep: to - from, marks: { [kind]: mark } });
      own.offset = offset + to - from;
    }
    return [...kinds.values()].map(({ edits }) => edits);
  }

  /** Enters the marks of clients that keep no ledger. They give way to every other entry. */
  adopt(found: readonly Discrepancy[]): void {
    this.enter(
      found.filter(({ formatted, mark }) => mark === formatted),
      0,
    );
  }

  /**
   * Enters what the formats say. `added` are the items that this client has just put in. The entry for
   * the last of them stays open, so that typing on needs no other.
   */
  record(found: readonly Discrepancy[], added: readonly Y.Item[] = []): void {
    const latest = added.filter((item) => !isLineEnd(item)).at(-1);
    this.enter(found, (this.last?.order ?? 0) + 1, latest && latest.id.clock + latest.length);
    // An empty entry says that this client's formats are only a copy of the ledger.
    if (!this.isEmpty && !this.authors.has(this.doc.clientID)) this.write([[0, '', null, []]]);
  }

  /** Whether it says of a new item what its marks do, as it does while someone types on. */
  agreesOn({ id: { client, clock }, length }: Y.Item, marks: Marks): boolean {
    return [...this.marks.keys(), ...Object.keys(marks).filter(isTrackingKind)].every((kind) =>
      this.rangesOf(kind).isAll(client, clock, clock + length, marks[kind]?.trimEnd() ?? null),
    );
  }

  /** In the order of the text. */
  compare(): Discrepancy[] {
    const found: Discrepancy[] = [];
    const formats = [...this.marks.keys()].map((kind) => this.formatOf(kind));
    let offset = 0;
    for (let item = this.text._start; item; item = item.right) {
      if (item.deleted) continue;
      const { content, id, length } = item;
      if (content instanceof Y.ContentFormat && isTrackingKind(content.key)) {
        const index = formats.findIndex(({ kind }) => kind === content.key);
        formats[index < 0 ? formats.length : index] = this.formatOf(
          content.key,
          markIn(content),
          id.client,
        );
      }
      if (!item.countable) continue;
      const { client, clock } = id;
      for (const { kind, recorded, formatted, isUnrecorded } of formats) {
        if (recorded.isAll(client, clock, clock + length, formatted) || isLineEnd(item)) continue;
        for (const { from, to, value } of recorded.cut(client, clock, clock + length)) {
          if ((value ?? null) === formatted) continue;
          const mark = value === undefined && isUnrecorded ? formatted : (value ?? null);
          const at = offset + from - clock;
          found.push({ offset: at, client, from, to, kind, formatted, mark, isUnrecorded });
        }
      }
      offset += length;
    }
    return found;
  }

  private rangesOf(kind: string): ClockRanges<string | null> {
    return this.marks.get(kind) ?? new ClockRanges();
  }

  private formatOf(kind: string, mark: string | null = null, client = -1): Format {
    // A space after the tag only tells it from a like one before it.
    const formatted = mark?.trimEnd() || null;
    const isUnrecorded = !!formatted && !this.authors.has(client);
    return { kind, formatted, isUnrecorded, recorded: this.rangesOf(kind) };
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
      this.authors.add(entry.client);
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
