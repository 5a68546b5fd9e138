import type { Injector } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import { Listeners, appendElement } from '../bar/dom';
import { addPopup, placePopup } from './popup';
import type { Popup } from './popup';
import { shortcutLabel } from './shortcut-label';

const SHOW_DELAY_MS = 500;
/** Time for the pointer to cross from the button to the tooltip. */
const HIDE_DELAY_MS = 200;

/** Shows a button's name and shortcut. It stays under the pointer, and any key dismisses it. */
export class Tooltip {
  private readonly listeners = new Listeners();
  private popup?: Popup;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly bar: HTMLElement,
    private readonly injector: Injector,
  ) {}

  /** Once one is shown, the next needs no wait. */
  showSoon(button: HTMLElement): void {
    if (this.popup) this.show(button);
    else this.after(SHOW_DELAY_MS, () => this.show(button));
  }

  hideSoon(): void {
    this.after(HIDE_DELAY_MS, () => this.hide());
  }

  show(button: HTMLElement): void {
    this.hide();
    const shortcut = button.getAttribute('aria-keyshortcuts');
    // A button that shows its label has nothing more to say.
    if (!button.isConnected || (button.textContent && !shortcut)) return;
    const { listeners } = this;
    const parent = this.bar.parentElement as HTMLElement;
    const popup = (this.popup = addPopup(parent, this.injector, 'tooltip'));
    const { element } = popup;
    element.textContent = button.getAttribute('aria-label');
    if (shortcut) {
      const keys = shortcutLabel(shortcut, this.injector.get(EditorTranslator));
      appendElement(element, 'kbd', { dir: 'ltr' }).textContent = keys;
    }
    // It keeps off the other rows of buttons.
    const isInFirstRow =
      button.offsetTop + (button.parentElement?.offsetTop ?? 0) < button.offsetHeight;
    const place = (): void => placePopup(popup, button, isInFirstRow ? 'above' : 'below', 'center');
    place();

    listeners.addForMoves(parent, () => (button.matches(':focus') ? place() : this.hide()));
    listeners.add(element, 'pointerenter', () => clearTimeout(this.timer));
    listeners.add(element, 'pointerleave', () => this.hideSoon());
    listeners.add(element, 'mousedown', (event) => event.preventDefault());
    listeners.add(element, 'click', () => this.hide());
    const dismiss = (event: KeyboardEvent): void => {
      // Escape must not close a dialog too. In the toolbar it still goes back to the text.
      if (event.key === 'Escape' && !parent.matches(':focus-within')) event.stopPropagation();
      this.hide();
    };
    listeners.add(parent.ownerDocument, 'keydown', dismiss, true);
  }

  hide(): void {
    clearTimeout(this.timer);
    this.listeners.stop();
    this.popup?.remove();
    this.popup = undefined;
  }

  private after(delay: number, run: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(run, delay);
  }
}
