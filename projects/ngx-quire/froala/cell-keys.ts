import type FroalaEditor from 'froala-editor';
import type { Editor } from 'ngx-quire';
import { ɵconsume as consume, ɵeditTarget as editTarget } from 'ngx-quire/editing';
import type { ɵArrow as Arrow } from 'ngx-quire/editing';
import {
  ɵcellBeside as cellBeside,
  ɵcellsAround as cellsAround,
  ɵcornersReached as cornersReached,
  ɵreachedCells as reachedCells,
} from 'ngx-quire/editing/tables';
import type { ɵCorners as Corners } from 'ngx-quire/editing/tables';
import { ARTEFACTS } from './artefacts';
import { getRange, selectedCells } from './selection';

const CORNER_CLASSES = { anchor: 'fr-cell-fixed', head: 'fr-cell-handler' } as const;

/**
 * Shift and an arrow select text up to a cell's edge, and cells from there. Froala would select cells at once
 * after a click, and never without one.
 */
export function selectCellsByKeys(editor: FroalaEditor, quire: Editor): void {
  const root: HTMLElement = editor.el;
  let pending: { readonly from: HTMLElement; readonly arrow: Arrow } | undefined;

  const select = (corners: Corners): void => {
    const cells = reachedCells({ ...editTarget(quire), cells: [corners.anchor, corners.head] });
    quire.wrapper.selectCells?.(cells);
    for (const corner of ['anchor', 'head'] as const)
      for (const cell of cells)
        cell.classList.toggle(CORNER_CLASSES[corner], cell === corners[corner]);
  };
  const finish = (): void => {
    const [press, range] = [pending, pending && getRange(editor)];
    pending = undefined;
    if (!press || !range || press.from.contains(range.commonAncestorContainer)) return;
    const corners = cornersReached(press.from, range, press.arrow, { root, artefacts: ARTEFACTS });
    if (corners) select(corners);
  };

  quire.on('selection', finish);
  quire.listen('keyup', finish);
  quire.listen('keydown', (event) => {
    // The browser may report a selection only after the next key.
    finish();
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const isPlain = shiftKey && !ctrlKey && !metaKey && !altKey;
    if (!isPlain || !key.startsWith('Arrow') || quire.readonly()) return;
    const cells = [...selectedCells(editor)] as HTMLElement[];
    if (cells.length > 1) {
      consume(event);
      const anchor = cells.find((cell) => cell.matches(`.${CORNER_CLASSES.anchor}`)) ?? cells[0];
      const from = cells.findLast((cell) => cell.matches(`.${CORNER_CLASSES.head}`)) ?? anchor;
      const head = cellBeside(from, key as Arrow, ARTEFACTS) ?? from;
      select({ anchor, head });
      return head.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
    cells[0]?.classList.remove('fr-selected-cell');
    const node = getRange(editor)?.commonAncestorContainer;
    const from = node && cellsAround(node, root).at(0);
    pending = from && { from, arrow: key as Arrow };
  });
}
