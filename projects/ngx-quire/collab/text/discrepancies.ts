import { ɵisTrackingKind as isTrackingKind } from 'ngx-quire/document/model';
import type { ɵEdit as Edit } from 'ngx-quire/document/model';
import * as Y from 'yjs';
import type { Checkpoints } from './checkpoints';
import type { ClockRange, ClockRanges } from './clock-ranges';
import { isLineEnd, markIn } from './encoding';
import type { Ledger } from './ledger';

/** Units of which the text's formats say one thing, and the ledger another or nothing. */
export interface Discrepancy {
  readonly offset: number;
  readonly client: number;
  readonly from: number;
  readonly to: number;
  readonly kind: string;
  readonly formatted: string | null;
  readonly recorded: string | null | undefined;
  /** Whether the format counts, as it comes from a client that keeps no ledger. */
  readonly isMeant: boolean;
}

/** The format of one kind at some place in the text. */
interface Format {
  readonly kind: string;
  readonly formatted: string | null;
  readonly author?: number;
  readonly ranges: ClockRanges<string | null>;
}

type Part = ClockRange<string | null | undefined>;

const splitAt = (part: Part, clock = Infinity): Part[] =>
  part.from < clock && clock < part.to
    ? [
        { ...part, to: clock },
        { ...part, from: clock },
      ]
    : [part];

/** Where formats and ledger disagree, in the order of the text. */
export function findDiscrepancies(
  text: Y.Text,
  ledger: Ledger,
  checkpoints: Checkpoints,
): Discrepancy[] {
  const unseen = checkpoints.unseen();
  const isMeant = ({ formatted, author = -1 }: Format, client: number, part: Part): boolean => {
    if (formatted === null) return !!unseen && part.from < (unseen.get(client) ?? Infinity);
    const isUnrecorded = part.value === undefined;
    if (!checkpoints.keepsLedger(author)) return isUnrecorded || !!unseen;
    // Typed into someone else's change.
    return isUnrecorded && !!unseen && !checkpoints.keepsLedger(client);
  };
  const formatOf = (kind: string, mark?: string | null, author?: number): Format => ({
    kind,
    // A space after the tag only tells it from a like one before it.
    formatted: mark?.trimEnd() || null,
    author,
    ranges: ledger.rangesOf(kind),
  });

  const found: Discrepancy[] = [];
  const formats = ledger.kinds().map((kind) => formatOf(kind));
  let offset = 0;
  for (let item = text._start; item; item = item.right) {
    if (item.deleted) continue;
    const { content, id, length } = item;
    const { client, clock } = id;
    if (content instanceof Y.ContentFormat && isTrackingKind(content.key)) {
      const index = formats.findIndex(({ kind }) => kind === content.key);
      formats[index < 0 ? formats.length : index] = formatOf(content.key, markIn(content), client);
    }
    if (!item.countable) continue;
    for (const format of formats) {
      const { kind, ranges, formatted } = format;
      if (ranges.isAll(client, clock, clock + length, formatted) || isLineEnd(item)) continue;
      const parts = ranges
        .cut(client, clock, clock + length)
        .filter(({ value = null }) => value !== formatted)
        .flatMap((part) => splitAt(part, unseen?.get(client)));
      for (const part of parts) {
        const { from, to, value: recorded } = part;
        const place = { offset: offset + from - clock, client, from, to };
        found.push({ ...place, kind, formatted, recorded, isMeant: isMeant(format, client, part) });
      }
    }
    offset += length;
  }
  return found;
}

/** For each kind, the edits that give the formats what the ledger says. */
export function correctionsFor(found: readonly Discrepancy[]): Edit[][] {
  const kinds = new Map<string, { edits: Edit[]; offset: number }>();
  for (const { offset, from, to, kind, recorded = null, isMeant } of found) {
    if (isMeant) continue;
    const own = kinds.get(kind) ?? { edits: [], offset: 0 };
    kinds.set(kind, own);
    if (offset > own.offset) own.edits.push({ keep: offset - own.offset });
    own.edits.push({ keep: to - from, marks: { [kind]: recorded } });
    own.offset = offset + to - from;
  }
  return [...kinds.values()].map(({ edits }) => edits);
}
