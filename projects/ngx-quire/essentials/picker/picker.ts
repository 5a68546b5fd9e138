import { DestroyRef, NgZone, inject } from '@angular/core';
import type { Type } from '@angular/core';
import type { Editor, PanelRef, PopupOptions } from 'ngx-quire';
import { ɵFirstUse as FirstUse } from 'ngx-quire/editing';

/** The engines' toolbars run a button on one or another of these. */
const PRESSES = ['pointerdown', 'mouseup', 'touchend', 'click', 'keydown'];

/** A popup for choosing something, which opens under the button that asked for it, or else at the selection. */
export class Picker<Result> {
  private readonly code: FirstUse<{ component: Type<unknown> }>;
  private press?: Event;
  private shown?: { readonly ref: PanelRef<Result>; readonly button?: Element };
  /** A press outside closes the popup, and one on its own button must not then open it again. */
  private closingButton?: Element;

  /** Make it in `initialize`. */
  constructor(
    private readonly editor: Editor,
    load: () => Promise<Type<unknown>>,
  ) {
    this.code = new FirstUse(async () => {
      const component = await load();
      return () => ({ component });
    }, editor);
    const note = (event: Event): void => {
      this.press = event;
      if (event.type === 'keydown') this.closingButton = undefined;
      if (event.type === 'pointerdown') this.closingButton = this.shown?.button;
    };
    const view = editor.element.ownerDocument.defaultView;
    inject(NgZone).runOutsideAngular(() => {
      for (const type of PRESSES) view?.addEventListener(type, note, true);
    });
    inject(DestroyRef).onDestroy(() => {
      for (const type of PRESSES) view?.removeEventListener(type, note, true);
      this.code.destroy();
    });
  }

  /** Resolves with nothing if the person cancels, or the code cannot be fetched. */
  async pick(
    title: string,
    inputs: PopupOptions['inputs'],
    pressed = this.pressedButton(),
  ): Promise<Result | undefined> {
    const { editor } = this;
    if (pressed && pressed === this.closingButton) return void editor.focus();
    const code = await this.code.get();
    if (!code || this.shown || editor.readonly()) return undefined;
    // An item of a menu has gone by now.
    const button = pressed?.getClientRects().length ? pressed : undefined;
    if (!button) editor.closest('*')?.scrollIntoView?.({ block: 'nearest' });
    const ref = editor.openPopup<Result>(code.component, {
      ...{ title, inputs, anchor: button ?? 'selection' },
      focus: true,
      closeOnLoad: true,
    });
    this.shown = { ref, button };
    button?.setAttribute('aria-expanded', 'true');
    const result = await ref.closed;
    button?.removeAttribute('aria-expanded');
    this.shown = undefined;
    if (result !== undefined) editor.focus();
    return result;
  }

  /** An event has a path only while it is being dispatched, so an earlier press gives nothing. */
  private pressedButton(): Element | undefined {
    const target = this.press?.composedPath()[0] as Partial<Element> | undefined;
    return target?.closest?.('button') ?? undefined;
  }
}
