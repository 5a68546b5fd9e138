import type { Provider } from '@angular/core';
import { EditorWrapper, ɵEngineOverrideToken as EngineOverrideToken } from 'ngx-quire';
import type { ControlState, EditorMode, Format, WrapperSetup } from 'ngx-quire';
import {
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  ɵrangeOf as rangeOf,
  ɵselectedRange as selectedRange,
} from 'ngx-quire/document';
import { applyFormat, deleteRange, insertBreak } from './fake-editing';
import { drawState, drawToolbar } from './fake-toolbar';

/** An engine that runs in jsdom. It replaces the real one, wherever that is provided. */
export function provideFakeEngine(): Provider[] {
  return [{ provide: EngineOverrideToken, useValue: () => new FakeWrapper() }];
}

class FakeWrapper extends EditorWrapper {
  readonly engine = 'fake';
  readonly artefacts = NO_ARTEFACTS;
  readonly root = document.createElement('div');
  readonly viewport = document.createElement('div');

  private toolbar?: HTMLElement;
  private steps: string[] = [];
  private step = 0;

  async load(): Promise<void> {
    // There is nothing to fetch.
  }

  async start({ container, toolbar }: WrapperSetup): Promise<void> {
    this.toolbar = drawToolbar(toolbar);
    this.viewport.append(this.root);
    container.append(this.toolbar, this.viewport);
    this.setMode('edit');
  }

  destroy(): void {
    this.toolbar?.remove();
    this.viewport.remove();
  }

  setContent(html: string): void {
    this.root.innerHTML = html || '<p><br></p>';
  }

  getRange(): Range | undefined {
    return selectedRange(this.root);
  }

  selectedCells(): HTMLElement[] {
    return [];
  }

  select(range: Range): void {
    const { startContainer, startOffset, endContainer, endOffset } = range;
    this.root.focus();
    getSelection()?.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
  }

  deleteSelection(): void {
    const range = this.getRange();
    if (range) this.select(deleteRange(this.root, range));
  }

  insertBreak(kind: 'block' | 'line'): void {
    const range = this.getRange();
    if (range) this.select(insertBreak(this.root, range, kind));
  }

  format(name: Format, value: string | null): void {
    const range = this.getRange();
    if (range) this.select(applyFormat(this.root, range, name, value));
  }

  undoStep(edit: () => void): void {
    edit();
    if (this.root.innerHTML === this.steps[this.step]) return;
    this.steps = [...this.steps.slice(0, ++this.step), this.root.innerHTML];
  }

  travel(direction: 'undo' | 'redo'): void {
    if (!this.canTravel(direction)) return;
    this.step += direction === 'undo' ? -1 : 1;
    this.setContent(this.steps[this.step]);
    this.select(rangeOf(this.root, 'end', NO_ARTEFACTS));
  }

  canTravel(direction: 'undo' | 'redo'): boolean {
    return direction === 'undo' ? this.step > 0 : this.step < this.steps.length - 1;
  }

  resetHistory(): void {
    [this.steps, this.step] = [[this.root.innerHTML], 0];
  }

  rewriteHistory(rewrite: (html: string) => string): void {
    this.steps = this.steps.map(rewrite);
  }

  setMode(mode: EditorMode): void {
    this.root.setAttribute('contenteditable', String(mode === 'edit'));
  }

  setControlState(name: string, state: ControlState): void {
    const button = this.toolbar?.querySelector<HTMLButtonElement>(`[data-name="${name}"]`);
    if (button) drawState(button, state);
  }

  isInPopup(): boolean {
    return false;
  }
}
