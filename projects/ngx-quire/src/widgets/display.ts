import { NgZone, untracked } from '@angular/core';
import type { Injector } from '@angular/core';
import type { Widget } from '../api/widget';
import { READONLY_REF, ServedWidgets } from './served-widgets';
import { WidgetHost } from './widget-host';

export interface DisplaySetup {
  readonly root: HTMLElement;
  readonly injector: Injector;
  readonly widgets: ReadonlyMap<string, Widget>;
  /** In a lazy field, a press on a widget must start the engine, and no key may go astray in one. */
  readonly isInert: boolean;
  readonly isOnServer: boolean;
}

/** The read-only widgets of a view or a lazy field. */
export class Display {
  private readonly served?: ServedWidgets;
  private readonly host?: WidgetHost;

  constructor(
    { root, injector, widgets, isInert, isOnServer }: DisplaySetup,
    sanitize: (html: string) => string,
  ) {
    if (isOnServer) {
      this.served = new ServedWidgets(root, injector, widgets, sanitize);
      return;
    }
    this.host = injector.get(NgZone).runOutsideAngular(
      () =>
        new WidgetHost({
          root,
          field: root,
          injector,
          widgets,
          refFor: () => READONLY_REF,
          prepare: ({ component, frame }, isNew) => {
            if (!isNew) return;
            component.set({ readonly: true, selected: false });
            frame.inert = isInert;
          },
        }),
    );
    this.host.update();
  }

  /** On a server, renders the content too. */
  serve(html: string | undefined): void {
    untracked(() => this.served?.show(html));
  }

  destroy(): void {
    this.served?.show(undefined);
    this.host?.destroy();
  }
}
