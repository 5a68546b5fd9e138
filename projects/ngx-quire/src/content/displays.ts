import { Injector, computed, inject } from '@angular/core';
import type { Provider } from '@angular/core';
import type { Extension } from '../api/extension';
import { extensionLevels } from '../extension-levels';
import { CONTENT_DISPLAY } from './display-token';
import type { ContentDisplay } from './display-token';

/** As `ContentDisplay`. `isServed` is the answer of all parts together, and is not to be read at once. */
export type DisplayPart = (
  ...given: [...Parameters<ContentDisplay>, isServed: () => boolean]
) => () => boolean;

/** What a view needs is kept among the extensions, whose lists are merged over all injectors. */
export interface DisplayedExtension extends Extension {
  readonly display?: DisplayPart;
}

/** From the furthest injector to the nearest. Of two with one name the nearer wins, as in an editor. */
export function extensionsOf<Kind extends Extension>(injector: Injector): Kind[] {
  const all = extensionLevels(injector).reverse().flat() as Kind[];
  return [...new Map(all.map((extension) => [extension.name, extension])).values()];
}

const displayAll: ContentDisplay = (root, html, isPreview) => {
  const extensions = extensionsOf<DisplayedExtension>(inject(Injector));
  const displays = new Set(extensions.flatMap(({ display }) => display ?? []));
  const isServed = computed((): boolean => answers.some((answer) => answer()));
  const answers = Array.from(displays, (display) => display(root, html, isPreview, isServed));
  return isServed;
};

export const provideDisplays = (): Provider => ({ provide: CONTENT_DISPLAY, useValue: displayAll });
