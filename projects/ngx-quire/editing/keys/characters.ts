import type { ɵMarker as Marker, ɵSide as Side, ɵUnit as Unit } from 'ngx-quire/editing';
import { ɵsegmentsOf as segmentsOf } from 'ngx-quire/document';

/** More UTF-16 units than any emoji has. It divides by four, so that a row of flags keeps its pairs. */
const REACH = 128;

const EMOJI = /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3/u;

/**
 * What one key deletes beside the caret, last first. As in Chromium, Delete takes a letter with its
 * accents, and Backspace takes them one by one. Both take an emoji whole.
 */
export function deletedUnits(caret: Marker, side: Side): Unit[] {
  const units: Unit[] = [];
  for (const unit of caret.units(side)) {
    if (unit.kind !== 'character' && units.length === 0) return [unit];
    if (unit.kind !== 'character' || units.push(unit) === REACH) break;
  }
  const characters = units.map(({ character }) => character);
  const text = (side === 'before' ? characters.reverse() : characters).join('');
  const found = segmentsOf(text, 'grapheme').containing(side === 'before' ? text.length - 1 : 0);
  const grapheme = found?.segment ?? '';
  if (side === 'after') return units.slice(0, grapheme.length).reverse();
  const last = EMOJI.test(grapheme) ? grapheme : /.\p{Variation_Selector}?$/su.exec(grapheme)?.[0];
  return units.slice(0, last?.length ?? 1);
}
