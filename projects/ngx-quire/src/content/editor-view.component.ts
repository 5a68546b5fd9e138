import { isPlatformBrowser } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  PLATFORM_ID,
  ViewEncapsulation,
  computed,
  effect,
  inject,
  input,
  output,
} from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import type { SafeHtml } from '@angular/platform-browser';
import { escapeHtml, ɵserialize as serialize } from 'ngx-quire/document';
import { EditorTranslator } from '../api/translator';
import { refusalOf } from './limits';
import { Sanitizer } from './sanitizer';
import type { Removal } from './sanitizer';

/** Shows stored HTML as the editor does, without an engine. */
@Component({
  selector: 'quire-view',
  template: '',
  styleUrl: './content.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'quire-content', '[innerHTML]': 'shown().html' },
})
export class EditorViewComponent {
  readonly html = input<string | null | undefined>('');
  readonly contentRemoved = output<readonly Removal[]>();

  private readonly sanitizer = inject(Sanitizer);
  private readonly domSanitizer = inject(DomSanitizer);
  private readonly translator = inject(EditorTranslator);
  private readonly isBrowser = isPlatformBrowser(inject(PLATFORM_ID));

  protected readonly shown = computed((): { html: SafeHtml; removed?: readonly Removal[] } => {
    const html = this.html() ?? '';
    const refusal = refusalOf(html, this.translator);
    if (refusal) return { html: `<p role="alert">${escapeHtml(refusal)}</p>` };
    // DOMPurify cannot run on the server. A plain string goes through Angular's stricter sanitiser.
    if (!this.isBrowser || !html) return { html };
    const { body, removed } = this.sanitizer.sanitize(html);
    return { html: this.domSanitizer.bypassSecurityTrustHtml(serialize(body)), removed };
  });

  constructor() {
    effect(() => {
      const { removed } = this.shown();
      if (removed?.length) this.contentRemoved.emit(removed);
    });
  }
}
