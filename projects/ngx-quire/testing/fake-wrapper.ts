import type { Provider } from '@angular/core';
import {
  ɵCommandWrapper as CommandWrapper,
  ɵEngineOverrideToken as EngineOverrideToken,
} from 'ngx-quire';
import type { ControlState, EditorMode, WrapperSetup } from 'ngx-quire';
import { ɵNO_ARTEFACTS as NO_ARTEFACTS, ɵselectedRange as selectedRange } from 'ngx-quire/document';
import { drawState, drawToolbar } from './fake-toolbar';

/** An engine that runs in jsdom. It replaces the real one, wherever that is provided. */
export function provideFakeEngine(): Provider[] {
  return [{ provide: EngineOverrideToken, useValue: () => new FakeWrapper() }];
}

class FakeWrapper extends CommandWrapper {
  readonly engine = 'fake';
  readonly artefacts = NO_ARTEFACTS;
  readonly root = document.createElement('div');
  readonly viewport = document.createElement('div');

  private toolbar?: HTMLElement;

  async load(): Promise<void> {
    // There is nothing to fetch.
  }

  async start(setup: WrapperSetup): Promise<void> {
    const { container, toolbar, handleKey } = setup;
    this.delegateTo(setup);
    this.root.addEventListener('keydown', (event) => handleKey?.(event));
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

  undoStep(edit: () => void): void {
    edit();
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
