import {
  ɵcharacterOf as characterOf,
  ɵisWidgetTag as isWidgetTag,
  ɵnameIn as nameIn,
} from 'ngx-quire/document';
import { hasOwnLastBreak, lengthOf } from './lines';
import type { Line, Run } from './lines';

// A position is an offset in the model without the units that take none by ../position-rule.ts.

/** How many positions an object takes, given its HTML or its start tag. An anchor or an icon takes none. */
export const objectExtent = (html: string): number =>
  characterOf(nameIn(html), isWidgetTag(html)).length;

const shows = ({ object }: Run): boolean => !object || objectExtent(object) > 0;

const endShows = ({ runs, end }: Line): boolean =>
  end.kind === 'text'
    ? !hasOwnLastBreak(runs)
    : characterOf(end.name, end.fallback !== undefined) !== '';

function* stretchesOf(line: Line): Generator<{ length: number; isShown: boolean }> {
  for (const run of line.runs) yield { length: run.text.length, isShown: shows(run) };
  yield { length: 1, isShown: endShows(line) };
}

/** How many positions the line takes. */
export function extentOf(line: Line): number {
  let extent = endShows(line) ? 1 : 0;
  for (const run of line.runs) if (shows(run)) extent += run.text.length;
  return extent;
}

/** The offset of the unit that shows at a position. */
export function offsetAt(lines: readonly Line[], position: number): number {
  let offset = 0;
  let left = position;
  for (const line of lines) {
    const extent = extentOf(line);
    if (left >= extent) {
      offset += lengthOf(line);
      left -= extent;
      continue;
    }
    for (const { length, isShown } of stretchesOf(line)) {
      if (isShown && left < length) return offset + left;
      offset += length;
      if (isShown) left -= length;
    }
  }
  return offset;
}

export function positionAt(lines: readonly Line[], offset: number): number {
  let position = 0;
  let left = offset;
  for (const line of lines) {
    const whole = lengthOf(line);
    if (left >= whole) {
      position += extentOf(line);
      left -= whole;
      continue;
    }
    for (const { length, isShown } of stretchesOf(line)) {
      if (isShown) position += Math.min(length, left);
      if ((left -= length) <= 0) return position;
    }
  }
  return position;
}
