import {
  ApplicationRef,
  EnvironmentInjector,
  ErrorHandler,
  Injector,
  PendingTasks,
  createComponent,
  signal,
} from '@angular/core';
import type { ComponentRef, StaticProvider, Type } from '@angular/core';
import { Editor } from '../api/editor';
import type { WrapperItem } from '../api/editor-wrapper';
import { PanelRef } from '../api/panel-ref';
import type { DialogOptions, PanelOptions } from '../api/panel-ref';
import type { PopupOptions } from '../api/popups';
import { EditorTranslator } from '../api/translator';
import type { Callbacks } from '../runtime/callbacks';
import { consume } from '../runtime/dom-events';
import { FrameComponent } from './frame.component';
import { holdInput } from './hold-input';
import { loadTools, loadedTools } from './load-tools';
import type { Tools } from './load-tools';
import { PANEL_CONTENT, PanelComponent } from './panel.component';
import type { PanelContent } from './panel.component';

const NOT_LOADED = 'This could not be loaded. Check your connection and try again.';

class OpenPanel<Result> extends PanelRef<Result> {
  readonly closed: Promise<Result | undefined>;
  private resolve?: (result: Result | undefined) => void;

  constructor(private readonly onClose: () => void) {
    super();
    this.closed = new Promise((resolve) => (this.resolve = resolve));
  }

  close(result?: Result): void {
    const { resolve } = this;
    if (!resolve) return;
    this.resolve = undefined;
    this.onClose();
    resolve(result);
  }
}

/** Quire's own interface around one engine: dialogs, panels, the context menu and messages. */
export class Surfaces {
  readonly engineContainer: HTMLElement;
  readonly coversContent = signal(false);

  private readonly editor: Editor;
  private readonly translator: EditorTranslator;
  private readonly frame: ComponentRef<FrameComponent>;
  private readonly popups = new Set<{ close(): void }>();
  private readonly panels = new Set<PanelRef>();
  private cover?: PanelRef;
  private isEnding = false;

  constructor(
    element: HTMLElement,
    private readonly injector: Injector,
    private readonly callbacks: Callbacks,
    private readonly onCoverChanged: () => void,
  ) {
    this.editor = injector.get(Editor);
    this.translator = injector.get(EditorTranslator);
    this.frame = this.create(FrameComponent, []);
    element.append(this.frame.location.nativeElement);
    this.engineContainer = this.frame.location.nativeElement.querySelector('.quire-engine');
    // Escape in an engine's menu must not also close a dialog that the field is in.
    this.engineContainer.addEventListener('keydown', (event) => {
      const isInText = (event.target as Element).closest('.quire-viewport');
      if (event.key === 'Escape' && !isInText) event.stopPropagation();
    });
  }

  get hasPopup(): boolean {
    return this.popups.size > 0;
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
    this.callbacks.inEngine(loadTools).catch(() => undefined);
  }

  /**
   * Calls `use` with the code that is fetched on first use, at once if it is there. The result closes with
   * what `use` returns, and closing it earlier calls the use off.
   */
  useTools<Result>(use: (tools: Tools) => Result): PanelRef<Result> {
    const tools = loadedTools();
    if (!tools) return this.waitForTools(use);
    const ref = new OpenPanel<Result>(() => undefined);
    ref.close(this.callbacks.inApp(() => use(tools)));
    return ref;
  }

  openDialog<Result>(component: Type<unknown>, options: DialogOptions): PanelRef<Result> {
    const closers: (() => void)[] = [];
    const ref: PanelRef<Result> = new OpenPanel(() => {
      this.popups.delete(ref);
      closers.forEach((close) => close());
      if (!this.isEnding) this.editor.focus();
    });
    this.popups.add(ref);
    const providers = this.providersFor(ref, { ...options, component, kind: 'dialog' });
    const opening = this.useTools(({ showDialog }) => {
      const hide = showDialog(this.injector, options.title, providers, () => ref.close());
      // Its component may have closed it already.
      if (this.popups.has(ref)) closers.push(hide);
      else hide();
      return true;
    });
    closers.push(() => opening.close());
    void opening.closed.then((hasOpened) => hasOpened || ref.close());
    return ref;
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
    const providers = this.providersFor(ref, { ...options, component, kind });
    const panel = this.create(PanelComponent, providers);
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
    return this.openPanel(component, options);
  }

  /** With no item to show, the browser's own menu opens, with its spelling suggestions. */
  openContextMenu(event: MouseEvent, items: readonly WrapperItem[]): void {
    if (items.length === 0 || event.ctrlKey) return;
    consume(event);
    this.useTools(({ openContextMenu }) => {
      const forget = (): void => void this.popups.delete(menu);
      const menu = { close: openContextMenu(this.editor, this.injector, event, items, forget) };
      this.popups.add(menu);
    });
  }

  closePopups(): void {
    this.popups.forEach((popup) => popup.close());
  }

  closeAll(): void {
    this.isEnding = true;
    this.closePopups();
    this.panels.forEach((panel) => panel.close());
  }

  destroy(): void {
    this.frame.destroy();
    this.frame.location.nativeElement.remove();
  }

  private waitForTools<Result>(use: (tools: Tools) => Result): PanelRef<Result> {
    const { editor, injector, callbacks, popups } = this;
    const stopWaiting = (): void => {
      if (!popups.delete(ref)) return;
      release();
      if (!this.isEnding) editor.focus();
    };
    const ref: PanelRef<Result> = new OpenPanel(stopWaiting);
    popups.add(ref);
    const label = this.translator.translate('Loading…');
    const release = holdInput(editor.element.ownerDocument, label, () => ref.close());
    const arrive = (tools: Tools): void => {
      if (!popups.has(ref)) return;
      stopWaiting();
      ref.close(callbacks.inApp(() => use(tools)));
      callbacks.inApp(() => {
        // What has opened takes the focus once it is drawn, and no key may come before that.
        injector.get(ApplicationRef).tick();
        tools.replayHeld(editor.element, release());
      });
    };
    const fail = (error: unknown): void => {
      if (!popups.has(ref)) return;
      ref.close();
      this.notify(NOT_LOADED);
      injector.get(ErrorHandler).handleError(error);
    };
    if (this.frame.instance.notice()?.text === this.translator.translate(NOT_LOADED))
      this.notify('');
    void loadTools().then(arrive, fail).finally(injector.get(PendingTasks).add());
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

  private providersFor(ref: PanelRef, content: PanelContent): StaticProvider[] {
    return [
      { provide: PanelRef, useValue: ref },
      { provide: PANEL_CONTENT, useValue: content },
    ];
  }

  private create<T>(component: Type<T>, providers: StaticProvider[]): ComponentRef<T> {
    const ref = createComponent(component, {
      environmentInjector: this.injector.get(EnvironmentInjector),
      elementInjector: Injector.create({ parent: this.injector, providers }),
    });
    this.injector.get(ApplicationRef).attachView(ref.hostView);
    return ref;
  }
}
