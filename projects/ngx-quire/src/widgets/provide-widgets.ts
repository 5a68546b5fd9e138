import { isPlatformBrowser } from '@angular/common';
import {
  DestroyRef,
  ErrorHandler,
  Injector,
  PLATFORM_ID,
  PendingTasks,
  computed,
  effect,
  inject,
  signal,
  untracked,
} from '@angular/core';
import type { Provider } from '@angular/core';
import { ɵATOM as ATOM } from 'ngx-quire/document/text';
import { ExtensionToken } from '../api/extension';
import type { Widget } from '../api/widget';
import { extensionsOf, provideDisplays } from '../content/displays';
import type { DisplayPart, DisplayedExtension } from '../content/displays';
import { injectSafeContent } from '../content/safe-content';
import { provideExtensions } from '../editor.service';
import type { Display } from './display';
import { checkWidget } from './widget-html';

interface WidgetExtension extends DisplayedExtension {
  readonly widget?: Widget;
}

function widgetsOf(injector: Injector): Map<string, Widget> {
  const extensions = extensionsOf<WidgetExtension>(injector);
  return new Map(extensions.flatMap(({ widget }) => (widget ? [[widget.name, widget]] : [])));
}

const displayWidgets: DisplayPart = (root, html, isInert) => {
  const injector = inject(Injector);
  const tasks = inject(PendingTasks);
  const destroyRef = inject(DestroyRef);
  const toSafeContent = injectSafeContent();
  const isOnServer = !isPlatformBrowser(inject(PLATFORM_ID));
  const wasServed = !isOnServer && !!root.querySelector('quire-widget');
  const hasWidgets = computed(() => html().includes(ATOM));
  const display = signal<Display | 'failed' | undefined>(undefined);

  const start = async (): Promise<void> => {
    try {
      const { Display } = await import('./display');
      if (destroyRef.destroyed) return;
      const setup = { root, injector, widgets: widgetsOf(injector), isInert, isOnServer };
      const started = new Display(setup, (source) => toSafeContent(source).html);
      destroyRef.onDestroy(() => started.destroy());
      display.set(started);
    } catch (error) {
      display.set('failed');
      injector.get(ErrorHandler).handleError(error);
    }
  };
  effect(() => {
    if (hasWidgets() && !(untracked(display) instanceof Object)) untracked(() => tasks.run(start));
  });
  effect(() => {
    const shown = display();
    if (isOnServer && shown instanceof Object) shown.serve(hasWidgets() ? html() : undefined);
  });
  return computed(() => {
    if (!hasWidgets() || display() === 'failed') return false;
    return isOnServer || (wasServed && (!display() || !!toSafeContent('').isProvisional));
  });
};

/** Provides widgets for the editors and the views under an application, a route, an NgModule or a component. */
export function provideWidgets(...widgets: Widget[]): Provider[] {
  return [
    provideExtensions(),
    provideDisplays(),
    widgets.map((widget) => {
      checkWidget(widget);
      const useValue: WidgetExtension = {
        name: `widget:${widget.name}`,
        widget,
        display: displayWidgets,
        initialize: (editor) => void editor.addWidget(widget),
      };
      return { provide: ExtensionToken, useValue, multi: true };
    }),
  ];
}
