import type { Provider } from '@angular/core';
import { BaseEditorWrapper } from 'ngx-quire';
import { ɵEngineOverrideToken as EngineOverrideToken } from 'ngx-quire/private';
import type { ControlState, WrapperSetup } from 'ngx-quire';
import { drawState, drawToolbar } from './fake-toolbar';

/** An engine that runs in jsdom. It replaces the real one, wherever that is provided. */
export function provideFakeEngine(): Provider[] {
  return [{ provide: EngineOverrideToken, useValue: () => new FakeWrapper() }];
}

class FakeWrapper extends BaseEditorWrapper {
  readonly engine = 'fake';
  readonly root = document.createElement('div');
  readonly viewport = document.createElement('div');

  private toolbar?: HTMLElement;

  destroy(): void {
    this.toolbar?.remove();
    this.viewport.remove();
  }

  override setControlState(name: string, state: ControlState): void {
    const button = this.toolbar?.querySelector<HTMLButtonElement>(`[data-name="${name}"]`);
    if (button) drawState(button, state);
  }

  protected mount({ container, toolbar, handleKey }: WrapperSetup): void {
    this.root.addEventListener('keydown', (event) => handleKey?.(event));
    this.toolbar = drawToolbar(toolbar);
    this.viewport.append(this.root);
    container.append(this.toolbar, this.viewport);
  }
}
