import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { ɵMAX_DEPTH as MAX_DEPTH, ɵMAX_LENGTH as MAX_LENGTH } from 'ngx-quire/document/text';
import { EditorTranslator } from '../api/translator';

/** The bar under content that is past a limit. */
@Component({
  selector: 'quire-past-limits',
  template: `
    @if (open(); as open) {
      <button type="button" class="quire-button" (click)="open()">
        {{ translator.translate('Open it to shorten it') }}
      </button>
    } @else {
      <span role="status">{{
        translator.translate(
          'This document is past the limit of {length} million characters or {depth} levels of HTML, and needs shortening.',
          limits
        )
      }}</span>
    }
  `,
  styles: 'span { color: var(--q-error); }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PastLimitsComponent {
  /** Set while the content is not shown. */
  readonly open = input<() => void>();

  protected readonly translator = inject(EditorTranslator);
  protected readonly limits = { length: MAX_LENGTH / 1e6, depth: MAX_DEPTH };
}
