import { InjectionToken } from '@angular/core';

/**
 * Takes part in showing content that has no engine. Call it in an injection context. The result is reactive,
 * and says whether the caller must leave the root alone, as a server draws it or has drawn it.
 */
export type ContentDisplay = (
  root: HTMLElement,
  html: () => string,
  isPreview: boolean,
) => () => boolean;

/** Widgets and view extensions provide it, so an app without them has none of their code. */
export const CONTENT_DISPLAY = new InjectionToken<ContentDisplay>('ContentDisplay');
