import { ɵinsertionIn as insertionIn } from 'ngx-quire/document/model';
import * as Y from 'yjs';
import type { MarkedText } from './marked-text';

function lengthsByInsertion(marked: MarkedText): Map<string | null, number> {
  const lengths = new Map<string | null, number>();
  for (const { text, marks } of marked.lines().flatMap(({ runs }) => runs)) {
    const insertion = insertionIn(marks);
    if (insertion) lengths.set(insertion, (lengths.get(insertion) ?? 0) + text.length);
  }
  return lengths;
}

/**
 * For the server: `apply` applies the update of a client that keeps no ledger, and this enters what
 * that client did to the formats. A rejection also takes the format off what is left of its insertion,
 * which that client had not seen, so that is not entered.
 */
export function enterFormats(marked: MarkedText, apply: () => void): void {
  const { doc, ledger } = marked;
  marked.transact(() => undefined);
  const known = Y.decodeStateVector(Y.encodeStateVector(doc));
  const before = lengthsByInsertion(marked);
  apply();
  const found = ledger.compare();
  if (found.length === 0) return;
  const after = lengthsByInsertion(marked);
  const isRejected = (mark: string | null): boolean =>
    (after.get(mark) ?? 0) < (before.get(mark) ?? 0);
  marked.enter(
    found.filter(({ client, from, formatted, mark, isUnrecorded }) =>
      formatted === null ? !isRejected(mark) : isUnrecorded || from >= (known.get(client) ?? 0),
    ),
  );
}
