import { ɵreachedCells as reachedCells } from 'ngx-quire/editing/tables';
import type { ɵCorners as Corners } from 'ngx-quire/editing/tables';
import { ARTEFACTS } from './artefacts';

/** The smallest rectangle with both corners that cuts no merged cell. It is empty in a table past the limits. */
export function cellsBetween({ anchor, head }: Corners, root: HTMLElement): HTMLElement[] {
  const range = root.ownerDocument.createRange();
  return reachedCells({ root, range, artefacts: ARTEFACTS, cells: [anchor, head] });
}
