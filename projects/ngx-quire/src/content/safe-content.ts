import { isPlatformBrowser } from '@angular/common';
import {
  ErrorHandler,
  PLATFORM_ID,
  PendingTasks,
  SecurityContext,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import type { Removal } from 'ngx-quire/document/safe';
import { ɵtrustedHtml as trustedHtml } from 'ngx-quire/document/text';
import { EditorTranslator } from '../api/translator';
import { ɵEMBED_HOSTS as EMBED_HOSTS } from 'ngx-quire/private';
import { refusalOf } from './limits';
import type * as Rendering from './rendering';

export interface SafeContent {
  /** Sanitised, and so fit for the page. */
  readonly html: string;
  /** Angular's sanitiser stood in for DOMPurify, so styles, ids and frames are missing. */
  readonly isProvisional?: boolean;
  /** The value is past a limit, and `html` is the message that says so. */
  readonly isRefused?: boolean;
  readonly removed?: readonly Removal[];
}

const STYLE = /(<\/?|<[^<>]*\s(?=style=))(?:style|title)(?=[\s>=])/gi;

const loaded = signal<typeof Rendering | undefined>(undefined);
let loading: Promise<typeof Rendering> | undefined;

/** The lazy code that has DOMPurify: `undefined` on the server, and until it arrives. */
export const rendering = loaded.asReadonly();

export function loadRendering(): Promise<typeof Rendering> {
  return (loading ??= import('./rendering').then(
    (code) => {
      loaded.set(code);
      return code;
    },
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  ));
}

/** The same HTML is left alone, which saves a layout and keeps the selection. */
export function renderInto(root: HTMLElement, { html }: Pick<SafeContent, 'html'>): void {
  const code = untracked(rendering);
  if (root.innerHTML !== html) {
    if (code) code.setHtml(root, html);
    else root.innerHTML = trustedHtml(html);
  }
  code?.colorText(root);
}

/** Returns a reactive function from stored HTML to what may be shown. */
export function injectSafeContent(): (html: string, isEditable?: boolean) => SafeContent {
  const domSanitizer = inject(DomSanitizer);
  const translator = inject(EditorTranslator);
  const embedHosts = inject(EMBED_HOSTS);
  if (!loading && isPlatformBrowser(inject(PLATFORM_ID))) {
    const errorHandler = inject(ErrorHandler);
    loadRendering()
      .catch((error: unknown) => errorHandler.handleError(error))
      .finally(inject(PendingTasks).add());
  }

  // Angular drops `style` and `script` alike, but a CSP would report the first as it is parsed.
  // Of a `title` it would keep the text.
  const byAngular = (html: string): string =>
    domSanitizer.sanitize(SecurityContext.HTML, html.replace(STYLE, '$1script')) ?? '';
  return (html, isEditable = false) => {
    const refusal = refusalOf(html, translator);
    if (refusal) return { html: byAngular(refusal), isRefused: true };
    return (
      rendering()?.render(html, embedHosts, isEditable) ?? {
        html: byAngular(html),
        isProvisional: true,
      }
    );
  };
}
