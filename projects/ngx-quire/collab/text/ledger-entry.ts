import { ɵisTrackingKind as isTrackingKind } from 'ngx-quire/document/model';

/** Starts the name of each entry among the text's attributes, and names their format. */
export const ENTRY_PREFIX = 'quire-ledger-1 ';

/** Units by their Yjs ids. Without `to`, it covers all that the entry's own client adds later. */
export type StoredSpan = [client: number, from: number, to?: number];

/** Says that some units have a mark of one kind, or have none. docs/collab.md has the format. */
export type StoredEntry = [order: number, kind: string, mark: string | null, spans: StoredSpan[]];

export interface Entry {
  readonly name: string;
  /** A later entry has a higher one than all that its client had seen, and wins over them. */
  readonly order: number;
  readonly kind: string;
  readonly mark: string | null;
  readonly spans: readonly StoredSpan[];
}

export const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && Number(value) >= 0;

function isSpan(value: unknown, author: number): value is StoredSpan {
  if (!Array.isArray(value)) return false;
  const [client, from, to] = value;
  return isCount(from) && (to === undefined ? client === author : isCount(to) && to > from);
}

/** Anyone in the document can have written it, so nothing is taken on trust. */
export function readEntry(name: string, client: number, stored: unknown): Entry {
  const [order, kind, mark, spans] = Array.isArray(stored) ? stored : [];
  const isValid =
    isCount(order) && typeof kind === 'string' && isTrackingKind(kind) && Array.isArray(spans);
  if (!isValid) return { name, order: 0, kind: '', mark: null, spans: [] };
  return {
    name,
    order,
    kind,
    mark: (typeof mark === 'string' && mark) || null,
    spans: spans.filter((span) => isSpan(span, client)),
  };
}

export const compareEntries = (a: Entry, b: Entry): number =>
  a.order - b.order || (a.name < b.name ? -1 : 1);
