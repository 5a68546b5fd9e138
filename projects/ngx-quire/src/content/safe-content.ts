import { isPlatformBrowser } from '@angular/common';
import { ElementRef, ErrorHandler, PLATFORM_ID, PendingTasks, inject, signal } from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import type { SafeHtml } from '@angular/platform-browser';
import { EditorTranslator } from '../api/translator';
import { EMBED_HOSTS } from './embed-hosts';
import { refusalOf } from './limits';
import type * as Rendering from './rendering';
import { isSimpleHtml } from './simple-html';
import type { Removal } from 'ngx-quire/document/safe';

export interface SafeContent {
  /** For `[innerHTML]`. */
  readonly html: SafeHtml;
  /** The same as a string, once it has been checked in full. */
  readonly clean?: string;
  readonly removed?: readonly Removal[];
  readonly isRefused?: boolean;
}

/** `undefined` on the server and until the code arrives; `null` if it could not be fetched. */
const rendering = signal<typeof Rendering | null | undefined>(undefined);
let loading: Promise<typeof Rendering> | undefined;

/** About a screenful is drawn before the code arrives. The rest would be drawn twice, unseen. */
let drawnEarly = 6;

export function loadRendering(): Promise<typeof Rendering> {
  return (loading ??= import('./rendering').then(
    (code) => {
      rendering.set(code);
      return code;
    },
    (error: unknown) => {
      loading = undefined;
      rendering.set(null);
      throw error;
    },
  ));
}

/** Whether this component is on a server, or takes over what a server drew. */
export const isServerDrawn = (): boolean =>
  !isPlatformBrowser(inject(PLATFORM_ID)) || inject(ElementRef).nativeElement.hasChildNodes();

/** Returns a reactive function from stored HTML to what may be shown. */
export function injectSafeContent(): (html: string, isEditable?: boolean) => SafeContent {
  const domSanitizer = inject(DomSanitizer);
  const translator = inject(EditorTranslator);
  const embedHosts = inject(EMBED_HOSTS);
  const drawsEarly = isServerDrawn() || drawnEarly-- > 0;
  if (!loading && isPlatformBrowser(inject(PLATFORM_ID))) {
    const errorHandler = inject(ErrorHandler);
    loadRendering()
      .catch((error: unknown) => errorHandler.handleError(error))
      .finally(inject(PendingTasks).add());
  }

  const trusted = (safe: string): SafeHtml => domSanitizer.bypassSecurityTrustHtml(safe);
  return (html, isEditable = false) => {
    const checked = (clean: string, removed?: readonly Removal[]): SafeContent => ({
      html: trusted(clean || (isEditable ? '<p><br></p>' : '')),
      clean,
      removed,
    });
    if (isSimpleHtml(html)) return checked(html);
    const code = rendering();
    if (code === undefined && !drawsEarly) return { html: trusted('') };
    const refusal = refusalOf(html, translator);
    if (refusal) return { html: refusal, isRefused: true };
    // Without DOMPurify, a plain string goes through Angular's sanitiser, which also drops styles.
    if (!code) return { html };
    const { html: clean, removed } = code.render(html, embedHosts, isEditable);
    return checked(clean, removed);
  };
}
