import { Editor } from 'ngx-quire';
import type { EditorMode, WrapperSetup } from 'ngx-quire';
import {
  ɵrangeOf as rangeOf,
  ɵselectedRange as selectedRange,
  ɵselectionOf as selectionOf,
} from 'ngx-quire/document';
import { ɵselectedObject as selectedObject } from 'ngx-quire/editing';
import type { ɵCorners as Corners } from 'ngx-quire/editing/tables';
import { ARTEFACTS } from './artefacts';
import { cellsBetween } from './cell-geometry';
import { Highlight } from './highlight';
import { selectByKeyboard } from './keyboard';
import { selectByMouse } from './mouse';
import { outOfAtoms } from './out-of-atoms';

/**
 * What is selected: a range of the browser's, or table cells. While cells are, the browser has the content of
 * their head selected, so that it goes on sending keys and clipboard events.
 */
export class EngineSelection {
  /** Set while cells are selected. */
  corners?: Corners;
  /** While the mouse selects cells, the browser selects text of its own accord. */
  isDragging = false;

  private selectedCells: readonly HTMLElement[] = [];
  private isEditable = true;
  private readonly highlight: Highlight;

  constructor(
    setup: WrapperSetup,
    readonly root: HTMLElement,
  ) {
    const editor = setup.injector.get(Editor);
    this.highlight = new Highlight(root);
    editor.on('selection', () => this.refresh());
    // Quick keys can bring the selection back from where `select` put it before the editor sees it move.
    editor.listen('keyup', ({ shiftKey }) => shiftKey && this.refresh());
    editor.on('focus', () => this.refresh());
    editor.on('blur', () => this.highlight.show(this.selectedCells));
    editor.on('change', ({ origin }) => {
      const { corners } = this;
      if (corners && origin === 'peer') this.span(corners);
      else if (origin === 'undo' || origin === 'redo') this.clear();
      this.refresh();
    });
    selectByMouse(editor, this);
    selectByKeyboard(editor, this);
  }

  range(): Range | undefined {
    const head = this.isDragging && this.corners?.head;
    return head && head.isConnected ? rangeOf(head, 'all', ARTEFACTS) : selectedRange(this.root);
  }

  cells(): readonly HTMLElement[] {
    return this.selectedCells.filter(({ isConnected }) => isConnected);
  }

  select(range: Range, isBackward = false): void {
    this.setCells([]);
    this.setRange(outOfAtoms(range, this.root), isBackward);
    this.refresh();
  }

  selectObject(object: Element, isBackward = false): void {
    const range = object.ownerDocument.createRange();
    range.selectNode(object);
    this.select(range, isBackward);
  }

  selectCells(cells: readonly HTMLElement[]): void {
    const { corners } = this;
    const keepsCorners = corners && cells.includes(corners.anchor) && cells.includes(corners.head);
    this.setCells(
      cells,
      keepsCorners ? corners : { anchor: cells[0], head: cells[cells.length - 1] },
    );
    this.selectHead();
  }

  selectBetween(corners: Corners): void {
    this.span(corners);
    if (!this.isDragging) this.selectHead();
  }

  /** Takes focus, and gives the browser its part of the selected cells. */
  selectHead(): void {
    if (this.corners) this.setRange(rangeOf(this.corners.head, 'all', ARTEFACTS));
    this.refresh();
  }

  /** Catches up with the browser's selection. */
  refresh(): void {
    const { root, corners } = this;
    const range = this.range();
    if (range && corners && !corners.head.contains(range.commonAncestorContainer))
      this.setCells([]);
    if (this.corners) return this.highlight.show(this.selectedCells);
    const object =
      this.isEditable && range && selectedObject(range, { root, artefacts: ARTEFACTS });
    this.highlight.show(object ? [object] : []);
  }

  clear(): void {
    this.setCells([]);
    this.highlight.show([]);
  }

  setMode(mode: EditorMode): void {
    this.isEditable = mode === 'edit';
    if (!this.isEditable) this.clear();
  }

  destroy(): void {
    this.highlight.destroy();
  }

  private span(corners: Corners): void {
    const exists = corners.anchor.isConnected && corners.head.isConnected;
    this.setCells(exists ? cellsBetween(corners, this.root) : [], corners);
    this.highlight.show(this.selectedCells);
  }

  private setCells(cells: readonly HTMLElement[], corners?: Corners): void {
    this.selectedCells = cells;
    this.corners = cells.length > 0 ? corners : undefined;
  }

  private setRange(range: Range, isBackward = false): void {
    const { root } = this;
    const start = [range.startContainer, range.startOffset] as const;
    const end = [range.endContainer, range.endOffset] as const;
    if (!root.matches(':focus')) root.focus({ preventScroll: true });
    if (isBackward) selectionOf(root)?.setBaseAndExtent(...end, ...start);
    else selectionOf(root)?.setBaseAndExtent(...start, ...end);
  }
}
