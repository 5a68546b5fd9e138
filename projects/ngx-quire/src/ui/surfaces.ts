import { ApplicationRef, ErrorHandler, PendingTasks, signal, untracked } from '@angular/core';
import type { ComponentRef, Injector, Type } from '@angular/core';
import { ɵFirstUse as FirstUse } from 'ngx-quire/editing';
import { Editor } from '../api/editor';
import type { WrapperItem } from '../api/editor-wrapper';
import type { DialogOptions, PanelOptions, PanelRef } from '../api/panel-ref';
import type { PopupOptions } from '../api/popups';
import { EditorTranslator } from '../api/translator';
import type { Callbacks } from '../runtime/callbacks';
import { consume } from '../runtime/dom-events';
import { attachComponent } from './attach-component';
import { FrameComponent } from './frame.component';
import { holdInput } from './hold-input';
import type { HeldInput } from './hold-input';
import { loadTools } from './load-tools';
import type { Tools } from './load-tools';
import { OpenPanel } from './open-panel';
import { PanelComponent, panelProviders } from './panel.component';
import type { Popups } from './popups/popups';

type Replaying = Pick<Tools, 'replayHeld'>;

/** Quire's own interface around one engine: dialogs, panels, popups, the context menu and messages. */
export class Surfaces {
  readonly engineContainer: HTMLElement;
  readonly coversContent = signal(false);
  readonly popups: FirstUse<Popups> = this.firstUse(async () => {
    const { Popups } = await import('./popups/popups');
    return () => new Popups(this.injector, this.callbacks, this);
  });
  /** The open dialogs and menus, which hold the focus. */
  readonly modals = new Set<{ close(): void }>();

  private readonly editor: Editor;
  private readonly translator: EditorTranslator;
  private readonly frame: ComponentRef<FrameComponent>;
  private readonly tools = this.firstUse(loadTools);
  private readonly panels = new Set<PanelRef>();
  private readonly anchored = new Set<PanelRef>();
  private cover?: PanelRef;
  private isEnding = false;
  private dropFailure?: () => void;

  constructor(
    element: HTMLElement,
    private readonly injector: Injector,
    private readonly callbacks: Callbacks,
    private readonly onCoverChanged: () => void,
  ) {
    this.editor = injector.get(Editor);
    this.translator = injector.get(EditorTranslator);
    this.frame = attachComponent(FrameComponent, injector);
    element.append(this.frame.location.nativeElement);
    this.engineContainer = this.frame.location.nativeElement.querySelector('.quire-engine');
    // Escape in an engine's menu must not also close a dialog that the field is in.
    this.engineContainer.addEventListener('keydown', (event) => {
      const isInText = (event.target as Element).closest('.quire-viewport');
      if (event.key === 'Escape' && !isInText) event.stopPropagation();
    });
  }

  get hasPopup(): boolean {
    return this.modals.size > 0 || !!this.popups.made?.hasMenu;
  }

  reveal(): void {
    this.frame.location.nativeElement.classList.add('quire-started');
  }

  notify(
    message: string,
    params?: Readonly<Record<string, string | number>>,
    lasting = false,
  ): void {
    const text = this.translator.translate(message, params);
    this.callbacks.inEngine(() => this.frame.instance.notice.set(text ? { text, lasting } : null));
  }

  /** So that dialogs open at once, and without a connection too. If this fails, their use tries again. */
  fetchTools(): void {
    void this.callbacks.inEngine(() => this.tools.get(true));
  }

  /**
   * Calls `use` with the code that is fetched on first use, at once if it is there. The result closes with
   * what `use` returns, and closing it earlier calls the use off.
   */
  useTools<Result>(use: (tools: Tools) => Result): PanelRef<Result> {
    return this.use(this.tools, use, true);
  }

  openDialog<Result>(component: Type<unknown>, options: DialogOptions): PanelRef<Result> {
    const onClosed = (): void => void (this.isEnding || this.editor.focus());
    return this.openWith(this.tools, true, onClosed, this.modals, ({ showDialog }, ref) => {
      const providers = panelProviders(ref, { ...options, component, kind: 'dialog' });
      return showDialog(this.injector, options.title, providers, () => ref.close());
    });
  }

  openPanel<Result>(component: Type<unknown>, options: PanelOptions): PanelRef<Result> {
    const kind = options.position ?? 'side';
    const ref: PanelRef<Result> = new OpenPanel(() => {
      const hadFocus = element.matches(':focus-within');
      panel.destroy();
      element.remove();
      this.panels.delete(ref);
      if (kind === 'content') this.setCover(undefined);
      if (hadFocus && !this.isEnding) this.editor.focus();
    });
    const providers = panelProviders(ref, { ...options, component, kind });
    const panel = attachComponent(PanelComponent, this.injector, providers);
    const element: HTMLElement = panel.location.nativeElement;
    this.panels.add(ref);
    if (kind === 'content') {
      this.cover?.close();
      this.editor.wrapper.viewport.append(element);
      this.setCover(ref);
    } else if (kind === 'footer') {
      this.frame.location.nativeElement.append(element);
    } else {
      this.engineContainer.parentElement?.append(element);
    }
    return ref;
  }

  openPopup<Result>(component: Type<unknown>, options: PopupOptions): PanelRef<Result> {
    const { anchor, focus = false } = options;
    // From now on, as the text may change before the code arrives.
    const followed =
      anchor === 'selection' || 'nodeType' in anchor ? undefined : this.editor.follow(anchor);
    const onClosed = (): void => followed?.stop();
    return this.openWith(this.popups, focus, onClosed, this.anchored, (popups, ref) =>
      popups.show(ref, component, options, followed),
    );
  }

  /** With no item to show, the browser's own menu opens, with its spelling suggestions. */
  openContextMenu(event: MouseEvent, items: readonly WrapperItem[]): void {
    if (items.length === 0 || event.ctrlKey) return;
    consume(event);
    this.useTools(({ openContextMenu }) => {
      const forget = (): void => void this.modals.delete(menu);
      const menu = { close: openContextMenu(this.editor, this.injector, event, items, forget) };
      this.modals.add(menu);
    });
  }

  closePopups(): void {
    for (const each of [...this.modals, ...this.anchored]) each.close();
  }

  closeAll(): void {
    this.isEnding = true;
    this.closePopups();
    this.panels.forEach((panel) => panel.close());
  }

  destroy(): void {
    this.popups.destroy();
    this.frame.destroy();
    this.frame.location.nativeElement.remove();
  }

  /** Fetches code for someone who waits for it. A failure is told. */
  fetch<Code extends object>(code: FirstUse<Code>): Promise<Code | undefined> {
    this.dropFailure?.();
    return code.get().finally(this.injector.get(PendingTasks).add());
  }

  private firstUse<Code extends object>(load: () => Promise<() => Code>): FirstUse<Code> {
    let error: unknown;
    const notify = (message: string): void => {
      const { notice } = this.frame.instance;
      this.notify(message);
      const told = untracked(notice);
      this.dropFailure = () => void (untracked(notice) === told && this.notify(''));
      this.injector.get(ErrorHandler).handleError(error);
    };
    return new FirstUse(() => load().catch((cause) => Promise.reject((error = cause))), { notify });
  }

  /** Keeps a ref in `open` until it closes. `show` returns the function that takes away what it has shown. */
  private openWith<Code extends Replaying, Result>(
    code: FirstUse<Code>,
    takesFocus: boolean,
    onClosed: () => void,
    open: Set<{ close(): void }>,
    show: (code: Code, ref: PanelRef) => () => void,
  ): PanelRef<Result> {
    const closers: (() => void)[] = [];
    const ref: PanelRef<Result> = new OpenPanel(() => {
      open.delete(ref);
      closers.forEach((close) => close());
      onClosed();
    });
    open.add(ref);
    const use = (loaded: Code): true => {
      const hide = show(loaded, ref);
      // Its component may have closed it already.
      if (open.has(ref)) closers.push(hide);
      else hide();
      return true;
    };
    const opening = this.use(code, use, takesFocus);
    closers.push(() => opening.close());
    void opening.closed.then((hasOpened) => hasOpened || ref.close());
    return ref;
  }

  /** While the code is on its way, a stand-in takes the keys that are meant for what `takesFocus`. */
  private use<Code extends Replaying, Result>(
    code: FirstUse<Code>,
    use: (code: Code) => Result,
    takesFocus: boolean,
  ): PanelRef<Result> {
    const { editor, injector, callbacks, modals } = this;
    let isWanted = true;
    let release: (() => HeldInput[]) | undefined;
    const stopWaiting = (): void => {
      isWanted = false;
      if (!modals.delete(ref)) return;
      release?.();
      if (!this.isEnding) editor.focus();
    };
    const ref: PanelRef<Result> = new OpenPanel(stopWaiting);
    const arrive = (loaded: Code | undefined): void => {
      if (!loaded || !isWanted) return ref.close();
      stopWaiting();
      ref.close(callbacks.inApp(() => use(loaded)));
      const held = release?.();
      if (!held) return;
      callbacks.inApp(() => {
        // What has opened takes the focus once it is drawn, and no key may come before that.
        injector.get(ApplicationRef).tick();
        loaded.replayHeld(editor.element, held);
      });
    };
    if (code.made) arrive(code.made);
    else void this.fetch(code).then(arrive);
    if (isWanted && takesFocus) {
      modals.add(ref);
      const label = this.translator.translate('Loading…');
      release = holdInput(editor.element.ownerDocument, label, () => ref.close());
    }
    return ref;
  }

  private setCover(cover: PanelRef | undefined): void {
    this.cover = cover;
    this.editor.wrapper.viewport.classList.toggle('quire-covered', !!cover);
    this.callbacks.inEngine(() => {
      this.coversContent.set(!!cover);
      this.onCoverChanged();
    });
  }
}
