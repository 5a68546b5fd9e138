import type { Injector, Type } from '@angular/core';
import type { Widget, WidgetRef } from '../api/widget';
import { PageStyles } from './page-styles';
import { VALUE, readData, widgetError } from './stored-data';
import { WidgetComponent } from './widget-component';

/** A component in the shadow root of a widget's element, which goes on holding the fallback alone. */
export class MountedWidget {
  readonly component: WidgetComponent;
  /** The box around the component. */
  readonly frame: HTMLElement;
  /** The outermost element of its own in the shadow root. */
  readonly scope: HTMLElement;
  /** The JSON that the component shows. */
  value: string | null;

  private readonly slot: HTMLSlotElement;
  private styles?: PageStyles;
  private focused?: HTMLElement;
  private wasPlaced = false;

  constructor(
    readonly widget: Widget,
    public element: HTMLElement,
    type: Type<unknown>,
    injector: Injector,
    refFor: (mounted: MountedWidget) => WidgetRef,
  ) {
    const page = element.ownerDocument;
    this.value = element.getAttribute(VALUE);
    const data = readData(widget, this.value);
    this.slot = page.createElement('slot');
    this.scope = page.createElement('span');
    this.scope.style.cssText = 'all: unset !important; display: contents !important';
    this.frame = this.scope.appendChild(page.createElement('quire-widget'));
    try {
      this.component = new WidgetComponent(type, injector, refFor(this), [this.slot]);
      this.component.set({ data });
    } catch (cause) {
      throw widgetError(widget, 'failed', cause);
    }
    this.frame.append(this.component.element);
    this.frame.classList.toggle('quire-replaces', !this.frame.contains(this.slot));
    this.frame.addEventListener(
      'focusin',
      (event) => (this.focused = event.composedPath()[0] as HTMLElement),
    );
    // Focus that an edit takes away is given back before this timer runs.
    this.frame.addEventListener('focusout', () =>
      setTimeout(() => this.hasFocus || (this.focused = undefined)),
    );
  }

  get hasFocus(): boolean {
    return !!this.element.shadowRoot?.activeElement;
  }

  /** Shows the component in an element: its first, or one that an edit has made in place of that. `tree` has the styles. */
  place(element: HTMLElement, tree: Document | ShadowRoot): void {
    if (element !== this.element) this.showFallback();
    this.element = element;
    this.wasPlaced = true;
    const root = element.shadowRoot ?? element.attachShadow({ mode: 'open' });
    root.replaceChildren(this.scope, element.ownerDocument.createElement('slot'));
    (this.styles ??= PageStyles.of(tree, element.ownerDocument)).add(root, this.scope);
  }

  /** Follows the stored data. Throws if that is bad. */
  readValue(): void {
    const value = this.element.getAttribute(VALUE);
    if (value !== this.value) this.component.set({ data: readData(this.widget, value) });
    this.value = value;
  }

  /** A browser drops the focus of what is moved, as by these changes or by `place`. */
  restoreFocus(changes: readonly MutationRecord[]): void {
    const { focused, element, wasPlaced } = this;
    this.wasPlaced = false;
    const { activeElement, body } = element.ownerDocument;
    if (!focused || (activeElement && activeElement !== body)) return;
    const isMoved = ({ addedNodes }: MutationRecord): boolean =>
      [...addedNodes].some((node) => node.contains(element));
    if (wasPlaced || changes.some(isMoved)) focused.focus({ preventScroll: true });
  }

  destroy(): void {
    this.showFallback();
    this.styles?.remove(this.scope);
    this.component.ref.destroy();
  }

  /** An element cannot lose its shadow root, but a slot shows what is under it. */
  private showFallback(): void {
    const { shadowRoot, ownerDocument } = this.element;
    if (this.scope.parentNode !== shadowRoot || !shadowRoot) return;
    shadowRoot.replaceChildren(ownerDocument.createElement('slot'));
    if (shadowRoot.adoptedStyleSheets) shadowRoot.adoptedStyleSheets = [];
  }
}
