import type { ControlState, EditorMode, WrapperSetup } from 'ngx-quire';
import type { QuireEngineOptions } from '../options';

/** Puts the toolbar above the text, and keeps it current. */
export class EngineToolbar {
  private readonly element: HTMLElement;
  private readonly buttons = new Map<string, HTMLButtonElement>();

  constructor({ container, toolbar }: WrapperSetup, _options: QuireEngineOptions, _root: HTMLElement) {
    this.element = container.ownerDocument.createElement('div');
    container.prepend(this.element);
    for (const control of toolbar.flat()) {
      if (typeof control === 'string') continue;
      const button = this.element.appendChild(container.ownerDocument.createElement('button'));
      button.type = 'button';
      button.textContent = control.label;
      button.addEventListener('mousedown', (event) => event.preventDefault());
      button.addEventListener('click', control.run);
      this.buttons.set(control.name, button);
    }
  }

  setState(name: string, { enabled, active }: ControlState): void {
    const button = this.buttons.get(name);
    if (!button) return;
    button.ariaDisabled = String(!enabled);
    button.ariaPressed = active?.toString() ?? null;
  }

  setMode(mode: EditorMode): void {
    this.element.inert = mode === 'disabled';
  }

  isInPopup(focused: Element | null): boolean {
    return this.element.contains(focused);
  }

  destroy(): void {
    this.element.remove();
  }
}
