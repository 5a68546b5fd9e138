import { ElementRef, afterRenderEffect, effect, inject } from '@angular/core';
import type { Signal } from '@angular/core';

/** A moved element loses focus, and a peer's edit can reorder a list at any time. Call it in the list's component. */
export function keepFocusOnReorder(items: Signal<unknown>): void {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  let focused: HTMLElement | null = null;
  effect(() => {
    items();
    focused = host.querySelector(':focus');
  });
  afterRenderEffect(() => {
    items();
    const { activeElement, body } = host.ownerDocument;
    if (focused?.isConnected && activeElement === body) focused.focus({ preventScroll: true });
    focused = null;
  });
}
