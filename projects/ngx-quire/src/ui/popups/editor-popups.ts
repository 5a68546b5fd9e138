import { ApplicationRef, afterNextRender } from '@angular/core';
import type { Injector, Type } from '@angular/core';
import { ɵisInputMethodKey as isInputMethodKey } from 'ngx-quire/document';
import { Editor } from '../../api/editor';
import type { PanelRef } from '../../api/panel-ref';
import type { PopupOptions } from '../../api/popups';
import type { FollowedRange } from '../../api/ranges';
import type { Suggestions } from '../../api/suggestions';
import { EditorTranslator } from '../../api/translator';
import type { Callbacks } from '../../runtime/callbacks';
import { capture, consume } from '../../runtime/dom-events';
import { attachComponent } from '../attach-component';
import { PanelComponent, panelProviders } from '../panel.component';
import { replayHeld } from '../replay-held';
import { controlTarget } from '../suggestions/control-target';
import { Suggester } from '../suggestions/suggester';
import { textTarget } from '../suggestions/text-target';
import type { Surfaces } from '../surfaces';
import { elementAnchor, rangeAnchor } from './anchors';
import type { Anchor } from './anchors';
import { Popover } from './popover';
import { Popup } from './popup';

/** The popups of one editor, and the keys and presses that dismiss them. It is fetched on first use. */
export class EditorPopups {
  readonly replayHeld = replayHeld;

  private readonly editor: Editor;
  private readonly injector: Injector;
  private readonly callbacks: Callbacks;
  /** In the order in which they opened. */
  private readonly open = new Map<Popup, PanelRef>();
  private readonly suggesters = new Map<Element, Suggester>();
  private stops: (() => void)[] = [];

  constructor(private readonly surfaces: Surfaces) {
    this.injector = surfaces.injector;
    this.callbacks = surfaces.callbacks;
    this.editor = surfaces.injector.get(Editor);
  }

  get hasMenu(): boolean {
    return [...this.open.keys()].some((popup) => popup.hasMenu);
  }

  /** Returns the function that takes the popup away. */
  show(
    ref: PanelRef,
    component: Type<unknown>,
    options: PopupOptions,
    followed: FollowedRange | undefined,
  ): () => void {
    const { editor, injector, callbacks } = this;
    const providers = panelProviders(ref, { ...options, component, kind: 'popup' });
    // First, as it may throw.
    const panel = attachComponent(PanelComponent, injector, providers);
    const popover = new Popover({
      ...options,
      injector,
      callbacks,
      sibling: this.surfaces.engineContainer,
      anchor: this.anchorOf(options, followed),
      onAnchorGone: () => ref.close(),
    });
    const popup = callbacks.inEngine(() => new Popup(editor, popover, panel, options));
    const title = injector.get(EditorTranslator).translate(options.title);
    popup.element.setAttribute('aria-label', title);
    if (this.open.size === 0) this.stops = callbacks.inEngine(() => this.listen());
    this.open.set(popup, ref);
    // At once, so that no key goes into the text, and again when its controls have been drawn.
    if (options.focus) popup.takeFocus();
    const drawn = (): void => {
      if (popup.element.matches(':focus')) popup.focus();
      popover.update();
    };
    const drawing = afterNextRender(drawn, { injector: injector.get(ApplicationRef).injector });
    return () => {
      drawing.destroy();
      this.open.delete(popup);
      if (this.open.size === 0) this.stops.splice(0).forEach((stop) => stop());
      popup.remove();
    };
  }

  /** Returns the function that withdraws the suggestions. */
  suggest<Item>(suggestions: Suggestions<Item>, hasTyped: boolean): () => void {
    const { editor, injector, callbacks, suggesters } = this;
    // A list hands a source no items but its own.
    const source = suggestions as unknown as Suggestions;
    const { control } = source;
    const target = control
      ? controlTarget(editor, control)
      : textTarget(editor, this.surfaces.engineContainer);
    const suggester =
      suggesters.get(target.element) ??
      callbacks.inEngine(() => new Suggester(target, injector, callbacks));
    suggesters.set(target.element, suggester);
    suggester.sources.add(source);
    suggester.update(hasTyped ? () => true : undefined);
    return () => {
      suggester.sources.delete(source);
      if (suggester.sources.size > 0) return suggester.update();
      suggesters.delete(target.element);
      suggester.destroy();
    };
  }

  private anchorOf({ anchor }: PopupOptions, followed: FollowedRange | undefined): Anchor {
    const { editor } = this;
    if (anchor !== 'selection' && 'nodeType' in anchor) return elementAnchor(editor, anchor);
    return rangeAnchor(editor, () => (followed ? followed.range() : editor.getSelection()));
  }

  /** On the windows, to come before full screen and before a dialog around the field. */
  private listen(): (() => void)[] {
    const { editor } = this;
    const views = new Set([editor.element, editor.root].map((at) => at.ownerDocument.defaultView));
    // After the engine, which may use the key, and may have a tab stop of its own under the text.
    const tab = (event: KeyboardEvent): void => {
      const popup = [...this.open.keys()].findLast((each) => each.hasControls);
      const isFree = !event.shiftKey && !event.defaultPrevented && event.target === editor.root;
      if (event.key !== 'Tab' || !isFree || !popup) return;
      event.preventDefault();
      popup.focus();
    };
    editor.root.addEventListener('keydown', tab);
    return [
      () => editor.root.removeEventListener('keydown', tab),
      ...[...views].flatMap((view) => [
        capture(view as Window, 'keydown', (event) => this.handleKey(event)),
        capture(view as Window, 'pointerdown', (event) => this.dismiss(event.composedPath())),
      ]),
      editor.on('blur', () => this.dismiss([])),
    ];
  }

  /** A press in a popup also spares those that were open before it, one of which may have opened it. */
  private dismiss(path: readonly EventTarget[]): void {
    if (this.surfaces.hasPopup) return;
    for (const popup of [...this.open.keys()].reverse()) {
      if (path.includes(popup.element)) return;
      if (!popup.options.persistent) this.close(popup);
    }
  }

  private handleKey(event: KeyboardEvent): void {
    const { editor } = this;
    if (!/^(?:Escape|F6)$/.test(event.key) || isInputMethodKey(event)) return;
    if (this.surfaces.hasPopup || [...this.suggesters.values()].some(({ isOpen }) => isOpen))
      return;
    const path = event.composedPath();
    const popups = [...this.open.keys()];
    const around = popups.find(({ element }) => path.includes(element));
    const last = popups.findLast(
      ({ options: { anchor, persistent } }) =>
        path.includes(editor.root) ||
        path.includes(anchor as Element) ||
        // Elsewhere in the field, the key is for a menu or a panel.
        (!persistent && !path.includes(editor.element)),
    );
    const popup = around ?? last;
    if (!popup) return;
    consume(event);
    if (event.key === 'Escape') this.close(popup);
    else if (around) popup.leave();
    else popup.focus();
  }

  private close(popup: Popup): void {
    this.callbacks.inApp(() => this.open.get(popup)?.close());
  }
}
