import type { Injector } from '@angular/core';
import { loadPopups } from './open-menu';
import type { Tooltip } from '../popups/popups';

/** Asks for the tooltips of one toolbar. Their code, and with it the menus', comes at the first hover or focus. */
export class TooltipTrigger {
  private tooltip?: Tooltip;
  private pointed?: HTMLElement;
  private wanted?: (tooltip: Tooltip) => void;

  constructor(
    private readonly bar: HTMLElement,
    private readonly injector: Injector,
  ) {}

  /** The pointer is on this button. A tooltip that was hidden there stays so. */
  point(button: HTMLElement | undefined): void {
    if (button === this.pointed) return;
    this.pointed = button;
    this.ask((tooltip) => (button ? tooltip.showSoon(button) : tooltip.hideSoon()));
  }

  show(button: HTMLElement): void {
    this.ask((tooltip) => tooltip.show(button));
  }

  hide(): void {
    this.wanted = undefined;
    this.tooltip?.hide();
  }

  private ask(wanted: (tooltip: Tooltip) => void): void {
    if (this.tooltip) return wanted(this.tooltip);
    this.wanted = wanted;
    loadPopups().then(
      ({ Tooltip }) => {
        this.wanted?.((this.tooltip ??= new Tooltip(this.bar, this.injector)));
        this.wanted = undefined;
      },
      // A button works without its tooltip, and a menu reports its own failure.
      () => undefined,
    );
  }
}
