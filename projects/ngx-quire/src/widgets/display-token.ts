import { InjectionToken } from '@angular/core';

/**
 * Shows the widgets in content that has no engine. Call it in an injection context. The result is reactive,
 * and says whether the caller must leave the root alone, as a server draws it or has drawn it.
 */
export type WidgetDisplay = (
  root: HTMLElement,
  html: () => string,
  isInert: boolean,
) => () => boolean;

/** `provideWidgets` gives it, so an app without widgets has none of their code. */
export const WIDGET_DISPLAY = new InjectionToken<WidgetDisplay>('WidgetDisplay');
