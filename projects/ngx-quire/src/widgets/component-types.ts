import { PendingTasks } from '@angular/core';
import type { Injector, Type } from '@angular/core';
import type { Widget } from '../api/widget';
import { widgetError } from './stored-data';

const loaded = new WeakMap<Widget, Type<unknown>>();

/** The components of widgets, of which some are fetched on first use. */
export class ComponentTypes {
  private readonly loading = new Set<Widget>();

  constructor(
    private readonly injector: Injector,
    private readonly onLoaded: () => void,
    private readonly report: (error: unknown) => void,
  ) {}

  /** `undefined` until it has arrived. After a failure, the next call tries again. */
  of(widget: Widget): Type<unknown> | undefined {
    const type = widget.component ?? loaded.get(widget);
    if (!type && !this.loading.has(widget))
      this.injector.get(PendingTasks).run(() => this.load(widget));
    return type;
  }

  private async load(widget: Widget): Promise<void> {
    this.loading.add(widget);
    try {
      const type = await widget.loadComponent?.();
      if (!type) throw new Error('`loadComponent` gave no component.');
      loaded.set(widget, type);
      this.onLoaded();
    } catch (cause) {
      this.report(widgetError(widget, 'could not be loaded', cause));
    } finally {
      this.loading.delete(widget);
    }
  }
}
