import {
  ɵrangeOverKeptCells as rangeOverKeptCells,
  ɵreachedCells as reachedCells,
} from 'ngx-quire/editing/tables';
import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';
import type { ContentParts } from '../content/editor-content';

/** Selected cells do not outlast a redraw that hides deleted rows and columns, so a range stands in for them. */
export function withCellsAsRange({ wrapper, selection }: ContentParts, redraw: () => void): void {
  const target = (): EditTarget => ({
    root: wrapper.root,
    artefacts: wrapper.artefacts,
    cells: wrapper.selectedCells(),
    range: selection.range(),
  });
  const range = wrapper.selectCells && rangeOverKeptCells(target());
  if (!range) return;
  selection.select(range);
  redraw();
  wrapper.selectCells?.(reachedCells(target()));
}
