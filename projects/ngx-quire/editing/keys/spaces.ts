import { ɵNBSP_GUARD as NBSP_GUARD } from 'ngx-quire/document';
import { ɵisPreformatted as isPreformatted } from 'ngx-quire/editing';
import type { ɵMarker as Marker, ɵSide as Side, ɵUnit as Unit } from 'ngx-quire/editing';

const NBSP = '\u00a0';

/** A no-break space that came with the content is meant, and counts as a letter. */
const isGuarded = ({ node, index, character }: Unit): boolean =>
  character === NBSP &&
  index === 0 &&
  node.parentElement?.closest(`[${NBSP_GUARD}]`)?.textContent.startsWith(NBSP) === true;

function spacesBeside(marker: Marker, side: Side): { spaces: Unit[]; reachesEdge: boolean } {
  const spaces: Unit[] = [];
  for (const unit of marker.units(side)) {
    const isSpace = unit.kind === 'character' && /[ \u00a0]/.test(unit.character);
    if (!isSpace || isGuarded(unit)) return { spaces, reachesEdge: unit.kind === 'break' };
    spaces.push(unit);
  }
  return { spaces, reachesEdge: true };
}

/** As browsers type a run of spaces: each shows, and a line can still wrap among them. */
function spell(length: number, startsLine: boolean, endsLine: boolean): string {
  if (length === 1) return startsLine || endsLine ? NBSP : ' ';
  const run = `${NBSP} `.repeat(length).slice(0, length);
  return endsLine ? run.replace(/ $/, NBSP) : run;
}

/** Spells each run of spaces in a text that is to stand in the middle of a line. */
export const withVisibleSpaces = (text: string): string =>
  text.replace(/ {2,}/g, ({ length }) => spell(length, false, false));

/** Respells the spaces around a marker if one would collapse, or in any case where one types. */
export function mendSpaces(marker: Marker, isTyped = false): void {
  const before = spacesBeside(marker, 'before');
  const after = spacesBeside(marker, 'after');
  const run = [...before.spaces.reverse(), ...after.spaces];
  if (run.length === 0 || isPreformatted(marker.node, marker.scope)) return;
  const present = run.map(({ character }) => character).join('');
  const collapses = [before.reachesEdge ? ' ' : '', present, after.reachesEdge ? ' ' : '']
    .join('')
    .includes('  ');
  if (!collapses && !isTyped && run.length > 1) return;
  const wanted = spell(run.length, before.reachesEdge, after.reachesEdge);
  run.forEach(({ node, index, character }, place) => {
    if (character !== wanted[place]) (node as Text).replaceData(index, 1, wanted[place]);
  });
}
