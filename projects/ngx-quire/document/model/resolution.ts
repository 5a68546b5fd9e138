import type { Run } from './lines';
import { deletionIn, insertionIn } from './tracked-marks';

/** Neighbouring units of one tracked change, or of none. */
interface Stretch {
  readonly from: number;
  readonly tracking: string;
  text: string;
  to: number;
}

/** Past this many tries for each stretch, the text is too repetitive for the answer to matter. */
const MAX_TRIES = 20;

const trackingOf = ({ marks }: Run): string => insertionIn(marks) + deletionIn(marks);

function stretchesOf<Unit extends Run>(
  units: readonly Unit[],
  textOf: (unit: Unit) => string,
): Stretch[] {
  const stretches: Stretch[] = [];
  units.forEach((unit, index) => {
    const text = textOf(unit);
    if (!text) return;
    const last = stretches.at(-1);
    const tracking = trackingOf(unit);
    if (last?.to !== index || last.tracking !== tracking) {
      stretches.push({ from: index, to: index + 1, tracking, text });
    } else {
      last.text += text;
      last.to++;
    }
  });
  return stretches;
}

/**
 * The indexes of the units in `longer` that `shorter` has too, if the two differ only by whole tracked
 * changes. So "the" struck out and "they" put in, once accepted, leaves the letters that were proposed.
 * `textOf` gives `''` for a unit that does not count.
 */
export function withoutResolved<Unit extends Run>(
  longer: readonly Unit[],
  shorter: readonly Unit[],
  textOf: (unit: Unit) => string,
): number[] | undefined {
  if (!longer.some(trackingOf)) return undefined;
  const stretches = stretchesOf(longer, textOf);
  const trackingAt = new Map<number, string>();
  let wanted = '';
  for (const unit of shorter) {
    const text = textOf(unit);
    if (text && trackingOf(unit)) trackingAt.set(wanted.length, trackingOf(unit));
    wanted += text;
  }

  interface Choice {
    readonly index: number;
    readonly at: number;
    readonly dropped?: { readonly stretch: Stretch; readonly earlier: Choice['dropped'] };
  }
  const open: Choice[] = [{ index: 0, at: 0 }];
  const tried = new Set<string>();
  for (let choice; (choice = open.pop()) && tried.size <= stretches.length * MAX_TRIES;) {
    const { index, at, dropped } = choice;
    const stretch = stretches[index] as Stretch | undefined;
    if (!stretch && at === wanted.length) {
      const isKept = longer.map(() => true);
      for (let each = dropped; each; each = each.earlier)
        isKept.fill(false, each.stretch.from, each.stretch.to);
      return [...longer.keys()].filter((each) => isKept[each]);
    }
    if (!stretch || tried.has(`${index} ${at}`)) continue;
    tried.add(`${index} ${at}`);
    const { text, tracking } = stretch;
    if (tracking) open.push({ index: index + 1, at, dropped: { stretch, earlier: dropped } });
    if (wanted.startsWith(text, at) && tracking.includes(trackingAt.get(at) ?? ''))
      open.push({ index: index + 1, at: at + text.length, dropped });
  }
  return undefined;
}
