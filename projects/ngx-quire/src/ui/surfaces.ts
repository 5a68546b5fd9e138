import { signal, untracked } from '@angular/core';
import type { ComponentRef, Injector, Type } from '@angular/core';
import { Editor } from '../api/editor';
import type { WrapperItem } from '../api/editor-wrapper';
import type { DialogOptions, PanelOptions, PanelRef } from '../api/panel-ref';
import type { PopupOptions } from '../api/popups';
import { EditorTranslator } from '../api/translator';
import type { Callbacks } from '../runtime/callbacks';
import { consume } from '../runtime/dom-events';
import { attachComponent } from './attach-component';
import { FrameComponent } from './frame.component';
import { LazyInterface } from './lazy-interface';
import type { InterfaceHost } from './lazy-interface';
import { loadTools } from './load-tools';
import type { Tools } from './load-tools';
import { OpenPanel } from './open-panel';
import { PanelComponent, panelProviders } from './panel.component';
import type { EditorPopups } from './popups/editor-popups';

/** Quire's own interface around one engine: dialogs, panels, popups, the context menu and messages. */
export class Surfaces implements InterfaceHost {
  readonly engineContainer: HTMLElement;
  readonly coversContent = signal(false);
  readonly popups = new LazyInterface<EditorPopups>(async () => {
    const { EditorPopups } = await import('./popups/editor-popups');
    return () => new EditorPopups(this);
  }, this);
  readonly modals = new Set<{ close(): void }>();

  private readonly editor: Editor;
  private readonly translator: EditorTranslator;
  private readonly frame: ComponentRef<FrameComponent>;
  private readonly tools = new LazyInterface(loadTools, this);
  private readonly panels = new Set<PanelRef>();
  private readonly anchored = new Set<PanelRef>();
  private cover?: PanelRef;
  private isEnding = false;

  constructor(
    element: HTMLElement,
    readonly injector: Injector,
    readonly callbacks: Callbacks,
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

  retract(message: string): void {
    const shown = untracked(this.frame.instance.notice);
    if (shown?.text === this.translator.translate(message)) this.notify('');
  }

  returnFocus(): void {
    if (!this.isEnding) this.editor.focus();
  }

  /** So that dialogs open at once, and without a connection too. If this fails, their use tries again. */
  fetchTools(): void {
    void this.callbacks.inEngine(() => this.tools.get(true));
  }

  useTools<Result>(use: (tools: Tools) => Result): PanelRef<Result> {
    return this.tools.use(use);
  }

  openDialog<Result>(component: Type<unknown>, options: DialogOptions): PanelRef<Result> {
    return this.tools.open(
      ({ showDialog }, ref) => showDialog(this.injector, ref, component, options),
      this.modals,
      () => this.returnFocus(),
    );
  }

  openPanel<Result>(component: Type<unknown>, options: PanelOptions): PanelRef<Result> {
    const kind = options.position ?? 'side';
    const ref: PanelRef<Result> = new OpenPanel(() => {
      const hadFocus = element.matches(':focus-within');
      panel.destroy();
      element.remove();
      this.panels.delete(ref);
      if (kind === 'content') this.setCover(undefined);
      if (hadFocus) this.returnFocus();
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
    return this.popups.open(
      (popups, ref) => popups.show(ref, component, options, followed),
      this.anchored,
      () => followed?.stop(),
      focus,
    );
  }

  /** With no item to show, the browser's own menu opens, with its spelling suggestions. */
  openContextMenu(event: MouseEvent, items: readonly WrapperItem[]): void {
    if (items.length === 0 || event.ctrlKey) return;
    consume(event);
    this.useTools(({ openContextMenu }) => openContextMenu(this, event, items));
  }

  closePopups(): void {
    for (const each of [...this.modals, ...this.anchored]) each.close();
  }

  closeAll(): void {
    this.isEnding = true;
    // No failure to fetch them is told any more.
    this.tools.destroy();
    this.popups.destroy();
    this.closePopups();
    this.panels.forEach((panel) => panel.close());
  }

  destroy(): void {
    this.frame.destroy();
    this.frame.location.nativeElement.remove();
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
