import { ApplicationRef, NgZone, inject, signal } from '@angular/core';
import type { Signal } from '@angular/core';
import type { Editor, PanelRef } from 'ngx-quire';
import { ɵFirstUse as FirstUse } from 'ngx-quire/editing';

/** Opens a panel with a search box. When that takes focus, it calls `takeTyped` for the letters that came before. */
export type Opener = (takeTyped: () => string) => PanelRef;

export interface LazyPanel {
  readonly isOpen: Signal<boolean>;
  open(): void;
  close(): void;
  destroy(): void;
}

/** Keeps keys out of the text, where they would replace the selection. The result ends that, and gives the letters. */
function holdKeys(editor: Editor, cancel: () => void): () => string {
  let typed = '';
  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const stops = [
    editor.listen('keydown', (event) => {
      const { key, ctrlKey, metaKey } = event;
      if (ctrlKey || metaKey || key === 'Tab') return;
      swallow(event);
      if (key === 'Escape') cancel();
      else if (key === 'Backspace') typed = typed.slice(0, -1);
      else if (key.length === 1) typed += key;
    }),
    editor.listen('paste', (event) => {
      swallow(event);
      typed += event.clipboardData?.getData('text/plain') ?? '';
    }),
    editor.listen('beforeinput', swallow),
    editor.listen('pointerdown', cancel),
  ];
  return () => {
    stops.splice(0).forEach((stop) => stop());
    return typed;
  };
}

/** A panel or popup whose code is fetched when it first opens. Call this in `initialize`. */
export function openOnFirstUse(editor: Editor, load: () => Promise<Opener>): LazyPanel {
  const code = new FirstUse<Opener>(() => load().then((opener) => () => opener), editor);
  const application = inject(ApplicationRef);
  const zone = inject(NgZone);
  const isOpen = signal(false);
  let panel: PanelRef | undefined;
  let release: (() => string) | undefined;
  // Its box takes focus when it is drawn, and no key may come before that.
  const draw = (): void => zone.run(() => application.tick());
  const close = (): void => {
    release?.();
    panel?.close();
    release = panel = undefined;
    isOpen.set(false);
  };
  const open = async (): Promise<void> => {
    if (release) return queueMicrotask(draw);
    const takeTyped = (release = holdKeys(editor, close));
    const opener = await code.get();
    if (release !== takeTyped) return;
    try {
      panel = opener?.(takeTyped);
      isOpen.set(!!panel);
      draw();
      await panel?.closed;
    } finally {
      if (release === takeTyped) close();
    }
  };
  return { isOpen, open: () => void open(), close, destroy: () => code.destroy() };
}
