import {
  EnvironmentInjector,
  ErrorHandler,
  NgZone,
  afterEveryRender,
  untracked,
} from '@angular/core';
import type { AfterRenderRef, Injector } from '@angular/core';
import { ɵATOM as ATOM, ɵTRACKING as TRACKING, ɵWIDGETS as WIDGETS } from 'ngx-quire/document';
import type { Artefacts } from 'ngx-quire/document';
import type { Widget, WidgetRef } from '../api/widget';
import { ComponentTypes } from './component-types';
import { MountedWidget } from './mounted-widget';
import { NAME, VALUE, widgetError } from './stored-data';
import { VERSION } from './widget-html';

/** Any further ones show their fallback, so that no value can freeze the page. */
export const MAX_MOUNTED = 5000;

export interface HostSetup {
  readonly root: HTMLElement;
  /** The element whose tree has the app's styles. */
  readonly field: HTMLElement;
  readonly artefacts?: Artefacts;
  readonly injector: Injector;
  readonly widgets: ReadonlyMap<string, Widget>;
  refFor(mounted: MountedWidget): WidgetRef;
  /** Sets the other inputs, before the first check and after each change of the content. */
  prepare(mounted: MountedWidget, isNew: boolean): void;
}

/** Reports each message once, as a text may have hundreds of one widget. */
export function reporterFor(injector: Injector): (error: unknown) => void {
  const reported = new Set<string>();
  return (error) => {
    if (!reported.has(String(error))) injector.get(ErrorHandler).handleError(error);
    reported.add(String(error));
  };
}

const keyOf = ({ name }: Widget, value: string | null): string => `${name} ${value}`;

const hasWidget = (node: Node): boolean =>
  node.nodeType === Node.ELEMENT_NODE &&
  ((node as Element).matches(WIDGETS) || !!(node as Element).querySelector(WIDGETS));

const touchesWidget = ({ type, addedNodes, removedNodes }: MutationRecord): boolean =>
  type === 'attributes' || [...addedNodes, ...removedNodes].some(hasWidget);

/** Keeps a component in each widget under a root, for as long as that widget is there. */
export class WidgetHost {
  readonly mounted = new Map<Element, MountedWidget>();
  readonly report: (error: unknown) => void;

  /** Elements that show their fallback, each until it has other data than this. */
  private readonly failed = new WeakMap<Element, string | null>();
  private readonly observer = new MutationObserver((changes) => {
    if (changes.some(touchesWidget)) this.update(changes);
  });
  private readonly zone: NgZone;
  private readonly types: ComponentTypes;
  private readonly checks: AfterRenderRef;
  private isDestroyed = false;

  constructor(private readonly setup: HostSetup) {
    const { injector, root } = setup;
    this.zone = injector.get(NgZone);
    this.report = reporterFor(injector);
    this.types = new ComponentTypes(injector, () => this.update(), this.report);
    // The views are not the application's, where one that throws would stop every check of the page.
    this.checks = afterEveryRender(() => this.checkAll(), {
      injector: injector.get(EnvironmentInjector),
      manualCleanup: true,
    });
    const attributeFilter = [ATOM, NAME, VALUE, TRACKING.deleted];
    this.observer.observe(root, { subtree: true, childList: true, attributeFilter });
  }

  /** Catches up with the content. It runs by itself in a microtask after each change that involves a widget. */
  update(changes = this.observer.takeRecords()): void {
    if (this.isDestroyed) return;
    const found = this.findWidgets();
    const freshKeys = new Set<string>();
    for (const [element, widget] of found)
      if (!this.mounted.has(element)) freshKeys.add(keyOf(widget, element.getAttribute(VALUE)));
    const left = [...this.mounted.values()].filter(
      ({ element, widget, value }) =>
        found.get(element) !== widget ||
        (value !== element.getAttribute(VALUE) && freshKeys.has(keyOf(widget, value))),
    );
    for (const { element } of left) this.mounted.delete(element);
    const added = [...found].filter(([element]) => !this.mounted.has(element));
    // Outside the zone until there is work, as a key that adds a line needs no second check of the app.
    if (left.length + added.length > 0) this.inApp(() => this.exchange(left, added));
    for (const mounted of this.mounted.values()) {
      this.attempt(mounted, () => mounted.readValue());
      this.setup.prepare(mounted, false);
      mounted.restoreFocus(changes);
    }
  }

  /** Ends every component, so that other content starts with new ones. */
  clear(): void {
    for (const mounted of this.mounted.values()) this.unmount(mounted);
  }

  destroy(): void {
    this.isDestroyed = true;
    this.observer.disconnect();
    this.checks.destroy();
    this.clear();
  }

  private findWidgets(): Map<HTMLElement, Widget> {
    const { root, widgets, artefacts } = this.setup;
    const found = new Map<HTMLElement, Widget>();
    let outer: Element | undefined;
    for (const element of root.querySelectorAll<HTMLElement>(WIDGETS)) {
      // One in a fallback is a part of that, and an engine may keep a copy of what is selected.
      if (outer?.contains(element) || artefacts?.role(element.parentElement ?? root) === 'drop')
        continue;
      outer = element;
      const widget = widgets.get(element.getAttribute(NAME) ?? '');
      const hasFailed = this.failed.get(element) === element.getAttribute(VALUE);
      if (widget && !hasFailed && element.getAttribute(ATOM) === VERSION)
        found.set(element, widget);
      if (found.size === MAX_MOUNTED) break;
    }
    return found;
  }

  /** An edit may rebuild the line around a widget. The component then moves to the new element with its data. */
  private exchange(left: readonly MountedWidget[], added: readonly [HTMLElement, Widget][]): void {
    const spare = new Map<string, MountedWidget[]>();
    for (const mounted of left) {
      const key = keyOf(mounted.widget, mounted.value);
      spare.set(key, [...(spare.get(key) ?? []), mounted]);
    }
    for (const [element, widget] of added) {
      const moved = spare.get(keyOf(widget, element.getAttribute(VALUE)))?.shift();
      const mounted = moved ?? this.create(element, widget);
      if (!mounted) continue;
      this.mounted.set(element, mounted);
      this.attempt(mounted, () => {
        mounted.place(element, this.styledTree());
        this.setup.prepare(mounted, !moved);
        this.check(mounted);
      });
    }
    for (const mounted of [...spare.values()].flat()) this.unmount(mounted);
  }

  private create(element: HTMLElement, widget: Widget): MountedWidget | undefined {
    const { injector, refFor } = this.setup;
    const type = this.types.of(widget);
    try {
      return type && new MountedWidget(widget, element, type, injector, refFor);
    } catch (error) {
      this.fail(element, error);
      return undefined;
    }
  }

  private styledTree(): Document | ShadowRoot {
    const { field } = this.setup;
    return field.isConnected ? (field.getRootNode() as Document | ShadowRoot) : field.ownerDocument;
  }

  private checkAll(): void {
    if (this.mounted.size === 0) return;
    this.inApp(() => {
      for (const mounted of this.mounted.values()) this.attempt(mounted, () => this.check(mounted));
    });
  }

  private check({ widget, component }: MountedWidget): void {
    try {
      component.check();
    } catch (cause) {
      throw widgetError(widget, 'failed', cause);
    }
  }

  private attempt(mounted: MountedWidget, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.unmount(mounted);
      this.fail(mounted.element, error);
    }
  }

  private fail(element: Element, error: unknown): void {
    this.failed.set(element, element.getAttribute(VALUE));
    this.report(error);
  }

  private unmount(mounted: MountedWidget): void {
    if (this.mounted.get(mounted.element) === mounted) this.mounted.delete(mounted.element);
    try {
      mounted.destroy();
    } catch (cause) {
      this.report(widgetError(mounted.widget, 'failed', cause));
    }
  }

  private inApp(work: () => void): void {
    this.zone.run(() => untracked(work));
  }
}
