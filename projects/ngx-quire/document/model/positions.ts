import { OBJECTS } from '../tags';
import { nameIn } from './layers';
import { BREAK, hasOwnLastBreak } from './lines';
import type { Line, Run } from './lines';

// A position, as in offsets.ts, is an offset in the model without the units that show nothing.

const shows = ({ object }: Run): boolean =>
  !object || object === BREAK || OBJECTS.has(nameIn(object));

const endShows = ({ runs, end }: Line): boolean =>
  end.kind === 'text' ? !hasOwnLastBreak(runs) : end.name === 'hr';

function* stretchesOf(lines: readonly Line[]): Generator<{ length: number; isShown: boolean }> {
  for (const line of lines) {
    for (const run of line.runs) yield { length: run.text.length, isShown: shows(run) };
    yield { length: 1, isShown: endShows(line) };
  }
}

/** The offset of the unit that shows at a position. */
export function offsetAt(lines: readonly Line[], position: number): number {
  let [offset, left] = [0, position];
  for (const { length, isShown } of stretchesOf(lines)) {
    if (isShown && left < length) return offset + left;
    offset += length;
    if (isShown) left -= length;
  }
  return offset;
}

export function positionAt(lines: readonly Line[], offset: number): number {
  let [position, left] = [0, offset];
  for (const { length, isShown } of stretchesOf(lines)) {
    if (isShown) position += Math.min(length, left);
    if ((left -= length) <= 0) break;
  }
  return position;
}
