import type { EditorMode, WrapperSetup } from 'ngx-quire';
import { ɵselectedRange as selectedRange, ɵselectionOf as selectionOf } from 'ngx-quire/document';

/** What is selected: a range of the browser's, or table cells. */
export class EngineSelection {
  private selectedCells: readonly HTMLElement[] = [];

  constructor(
    protected readonly setup: WrapperSetup,
    private readonly root: HTMLElement,
  ) {}

  range(): Range | undefined {
    return selectedRange(this.root);
  }

  cells(): readonly HTMLElement[] {
    return this.selectedCells;
  }

  select({ startContainer, startOffset, endContainer, endOffset }: Range): void {
    const { root } = this;
    this.clear();
    if (!root.matches(':focus')) root.focus({ preventScroll: true });
    selectionOf(root)?.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
  }

  selectCells(cells: readonly HTMLElement[]): void {
    this.selectedCells = cells;
  }

  clear(): void {
    this.selectedCells = [];
  }

  setMode(mode: EditorMode): void {
    if (mode !== 'edit') this.clear();
  }

  destroy(): void {
    this.clear();
  }
}
