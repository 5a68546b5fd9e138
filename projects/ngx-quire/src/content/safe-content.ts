import { isPlatformBrowser } from '@angular/common';
import { ErrorHandler, PLATFORM_ID, PendingTasks, inject, signal } from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import type { SafeHtml } from '@angular/platform-browser';
import { EditorTranslator } from '../api/translator';
import { EMBED_HOSTS } from './embed-hosts';
import { refusalOf } from './limits';
import type * as Rendering from './rendering';
import type { Removal } from './sanitizer';

export interface SafeContent {
  /** For `[innerHTML]`. */
  readonly html: SafeHtml;
  /** The same as a string, once DOMPurify has checked it. */
  readonly clean?: string;
  readonly removed?: readonly Removal[];
  readonly isRefused?: boolean;
}

/** `null` on the server, and in a browser until the code has arrived. */
const rendering = signal<typeof Rendering | null>(null);

export function loadRendering(): Promise<typeof Rendering> {
  return import('./rendering').then((code) => {
    rendering.set(code);
    return code;
  });
}

/** Returns a reactive function from stored HTML to what may be shown. */
export function injectSafeContent(): (html: string, isEditable?: boolean) => SafeContent {
  const domSanitizer = inject(DomSanitizer);
  const translator = inject(EditorTranslator);
  const embedHosts = inject(EMBED_HOSTS);
  if (!rendering() && isPlatformBrowser(inject(PLATFORM_ID))) {
    const errorHandler = inject(ErrorHandler);
    loadRendering()
      .catch((error: unknown) => errorHandler.handleError(error))
      .finally(inject(PendingTasks).add());
  }

  return (html, isEditable = false) => {
    const refusal = refusalOf(html, translator);
    if (refusal) return { html: refusal, isRefused: true };
    const rendered = rendering()?.render(html, embedHosts, isEditable);
    // Without DOMPurify, a plain string goes through Angular's sanitiser, which also drops styles.
    if (!rendered) return { html: html || (isEditable ? '<p><br></p>' : '') };
    const shown = rendered.html || (isEditable ? '<p><br></p>' : '');
    return {
      html: domSanitizer.bypassSecurityTrustHtml(shown),
      clean: rendered.html,
      removed: rendered.removed,
    };
  };
}
