import {
  DestroyRef,
  ErrorHandler,
  Injector,
  afterNextRender,
  effect,
  inject,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import type { Provider } from '@angular/core';
import { ExtensionToken } from '../api/extension';
import type { ContentView, ViewExtension } from '../api/view-extension';
import { extensionsOf, provideDisplays } from './displays';
import type { DisplayPart, DisplayedExtension } from './displays';
import { rendering } from './safe-content';

interface Entry extends DisplayedExtension {
  readonly view?: ViewExtension;
}

/** Gives each view extension its turn at content that you have drawn yourself. Their errors go to `ErrorHandler`. */
export async function applyViewExtensions(injector: Injector, view: ContentView): Promise<void> {
  const errors = injector.get(ErrorHandler);
  const render = async (entry: Entry): Promise<void> => {
    try {
      await runInInjectionContext(injector, () => entry.view?.render(view));
    } catch (error) {
      errors.handleError(error);
    }
  };
  await Promise.all(extensionsOf<Entry>(injector).map(render));
}

const display: DisplayPart = (root, html, isPreview, isServed) => {
  const injector = inject(Injector);
  let shown: AbortController | undefined;
  let first: Node | null | undefined;

  const render = (): void => {
    // The same HTML is not drawn again.
    if (root.firstChild === first) return;
    shown?.abort();
    const { signal } = (shown = new AbortController());
    const kind = isPreview ? 'preview' : 'view';
    if (html()) void applyViewExtensions(injector, { root, kind, signal });
    first = root.firstChild;
  };
  effect(() => {
    // Each of these has the content drawn anew.
    html();
    rendering();
    isServed();
    untracked(() => afterNextRender(render, { injector }));
  });
  inject(DestroyRef).onDestroy(() => shown?.abort());
  return () => false;
};

/** Provides view extensions for the views, lazy fields and printouts under an injector. */
export function provideViewExtensions(...extensions: ViewExtension[]): Provider[] {
  return [
    provideDisplays(),
    extensions.map((view) => {
      if (!view?.name || typeof view.render !== 'function')
        throw new Error('A view extension needs a `name` and a `render` method.');
      const name = `view:${view.name}`;
      const useValue: Entry = { name, view, display, initialize: () => undefined };
      return { provide: ExtensionToken, useValue, multi: true };
    }),
  ];
}
