import { ApplicationRef, ErrorHandler, PendingTasks } from '@angular/core';
import type { Injector } from '@angular/core';
import { ɵFirstUse as FirstUse } from 'ngx-quire/editing';
import { Editor } from '../api/editor';
import type { PanelRef } from '../api/panel-ref';
import { EditorTranslator } from '../api/translator';
import type { Callbacks } from '../runtime/callbacks';
import { holdInput } from './hold-input';
import type { HeldInput } from './hold-input';
import type { Tools } from './load-tools';
import { OpenPanel } from './open-panel';

export interface InterfaceHost {
  readonly injector: Injector;
  readonly callbacks: Callbacks;
  /** The open dialogs and menus, which hold the focus. */
  readonly modals: Set<{ close(): void }>;
  notify(message: string): void;
  /** Takes a message away, if it is the one that shows. */
  retract(message: string): void;
  returnFocus(): void;
}

interface Failure {
  error?: unknown;
  message?: string;
}

/** A part of the interface whose code is fetched on first use, and the wait for it. */
export class LazyInterface<Code extends Pick<Tools, 'replayHeld'>> extends FirstUse<Code> {
  private readonly failure: Failure;

  constructor(
    load: () => Promise<() => Code>,
    private readonly host: InterfaceHost,
  ) {
    const failure: Failure = {};
    super(() => load().catch((error) => Promise.reject((failure.error = error))), {
      notify: (message) => {
        host.notify((failure.message = message));
        host.injector.get(ErrorHandler).handleError(failure.error);
      },
    });
    this.failure = failure;
  }

  /** Fetches the code for someone who waits for it. */
  fetch(): Promise<Code | undefined> {
    const { host, failure } = this;
    if (failure.message) host.retract(failure.message);
    return this.get().finally(host.injector.get(PendingTasks).add());
  }

  /**
   * Calls `use` with the code, at once if it is there. The result closes with what `use` returns, and closing
   * it earlier calls the use off. Meanwhile a stand-in holds the keys that are meant for what `takesFocus`.
   */
  use<Result>(use: (code: Code) => Result, takesFocus = true): PanelRef<Result> {
    const { host } = this;
    const { injector, callbacks, modals } = host;
    const { element } = injector.get(Editor);
    let isWanted = true;
    let release: (() => HeldInput[]) | undefined;
    const stopWaiting = (): void => {
      isWanted = false;
      if (!modals.delete(ref)) return;
      release?.();
      host.returnFocus();
    };
    const ref: PanelRef<Result> = new OpenPanel(stopWaiting);
    const arrive = (code: Code | undefined): void => {
      if (!code || !isWanted) return ref.close();
      stopWaiting();
      ref.close(callbacks.inApp(() => use(code)));
      const held = release?.();
      if (!held) return;
      callbacks.inApp(() => {
        // What has opened takes the focus once it is drawn, and no key may come before that.
        injector.get(ApplicationRef).tick();
        code.replayHeld(element, held);
      });
    };
    if (this.made) arrive(this.made);
    else void this.fetch().then(arrive);
    if (isWanted && takesFocus) {
      modals.add(ref);
      const label = injector.get(EditorTranslator).translate('Loading…');
      release = holdInput(element.ownerDocument, label, () => ref.close());
    }
    return ref;
  }

  /** Gives a ref at once, which is in `open` until it closes. `show` returns the function that hides what it has shown. */
  open<Result>(
    show: (code: Code, ref: PanelRef) => () => void,
    open: Set<{ close(): void }>,
    onClosed: () => void,
    takesFocus?: boolean,
  ): PanelRef<Result> {
    const closers: (() => void)[] = [];
    const ref: PanelRef<Result> = new OpenPanel(() => {
      open.delete(ref);
      closers.forEach((close) => close());
      onClosed();
    });
    open.add(ref);
    const opening = this.use((code) => {
      const hide = show(code, ref);
      // Its component may have closed it already.
      if (open.has(ref)) closers.push(hide);
      else hide();
      return true;
    }, takesFocus);
    closers.push(() => opening.close());
    void opening.closed.then((hasOpened) => hasOpened || ref.close());
    return ref;
  }
}
