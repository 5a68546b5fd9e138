import type { ComponentRef } from '@angular/core';
import type { Editor } from '../../api/editor';
import type { PopupOptions } from '../../api/popups';
import { ownForm } from './own-form';
import type { Popover } from './popover';

const TAB_STOPS =
  ':is(a[href], button, input, select, textarea, summary, [tabindex], [contenteditable="true"]):not(:disabled, [tabindex^="-"], [type="hidden"])';
const NEEDS_FOCUS = 'input, textarea, select, [contenteditable="true"], [role="combobox"]';
const OPEN_MENU = '[aria-expanded="true"]:is([aria-haspopup], [role="combobox"])';

/** An extension's component in a popover, and the way of focus into it and out. */
export class Popup {
  readonly element: HTMLElement;

  constructor(
    private readonly editor: Editor,
    private readonly popover: Popover,
    private readonly panel: ComponentRef<unknown>,
    readonly options: PopupOptions,
  ) {
    const element = (this.element = popover.element);
    element.tabIndex = -1;
    element.setAttribute('role', options.focus ? 'dialog' : 'group');
    element.appendChild(ownForm(element.ownerDocument)).append(panel.location.nativeElement);
    element.addEventListener('mousedown', (event) => {
      const needsFocus = (event.composedPath()[0] as Element).closest(NEEDS_FOCUS);
      if (!needsFocus && !this.hasFocus) event.preventDefault();
    });
    element.addEventListener('keydown', (event) => this.handleKey(event));
    // Focus would fall to the page with a control that is removed or disabled, which leaves the field.
    element.addEventListener('focusout', ({ target }) =>
      queueMicrotask(() => {
        const isGone =
          !element.contains(target as Node) || (target as Element).matches(':disabled');
        if (isGone && !this.focused?.matches(':not(body)')) element.focus({ preventScroll: true });
      }),
    );
  }

  get hasFocus(): boolean {
    return this.element.contains(this.focused);
  }

  /** Whether a control in it has a menu open, which may be anywhere in the page. */
  get hasMenu(): boolean {
    return !!this.element.querySelector(OPEN_MENU);
  }

  get hasControls(): boolean {
    return !this.element.matches('.quire-out-of-sight') && !!this.firstStop();
  }

  focus(): void {
    const first = this.element.querySelector<HTMLElement>('[autofocus]') ?? this.firstStop();
    this.takeFocus(first);
  }

  takeFocus(control = this.element): void {
    const { editor } = this;
    // An engine's own selection of a picture would end with the focus, and leave none.
    if (editor.root.matches(':focus') && editor.closest('img') && !editor.getSelectedCells().length)
      editor.setSelection(editor.getRange());
    control.focus({ preventScroll: true });
  }

  /** Gives focus back, to a control outside the text that it is anchored to or else to the text. */
  leave(): void {
    const { editor } = this;
    const { anchor } = this.options;
    const isControl =
      anchor instanceof HTMLElement && anchor.isConnected && anchor.matches(TAB_STOPS);
    if (isControl && !editor.root.contains(anchor)) anchor.focus();
    else editor.focus();
  }

  remove(): void {
    if (this.hasFocus || this.hasMenu) this.leave();
    this.panel.destroy();
    this.popover.remove();
  }

  private get focused(): Element | null {
    return (this.element.getRootNode() as Partial<Document>).activeElement ?? null;
  }

  private firstStop(): HTMLElement | undefined {
    return [...this.element.querySelectorAll<HTMLElement>(TAB_STOPS)].find(
      (stop) => stop.checkVisibility?.() ?? !stop.hidden,
    );
  }

  private handleKey(event: KeyboardEvent): void {
    if (this.hasMenu || event.ctrlKey || event.metaKey) return;
    // With a picture selected, Froala cancels every key that reaches the window.
    event.stopPropagation();
    const isAtStart = this.focused === this.element || this.focused === this.firstStop();
    if (event.key !== 'Tab' || !event.shiftKey || !isAtStart) return;
    // The browser would put the caret at the start of the text.
    event.preventDefault();
    this.leave();
  }
}
