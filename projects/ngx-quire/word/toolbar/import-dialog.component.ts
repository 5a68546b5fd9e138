import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { EditorTranslator, PanelRef } from 'ngx-quire';

export type Placement = 'replace' | 'insert';

/** Asks where a file goes, in a field that has text. Focus starts on Cancel, so a stray key loses nothing. */
@Component({
  selector: 'quire-word-import',
  template: `
    <div class="quire-form">
      @if (problem(); as reason) {
        <p role="alert">
          {{
            translator.translate('No version was stored. {reason}', {
              reason: translator.translate(reason),
            })
          }}
        </p>
      }
      <div id="quire-word-question">
        {{
          translator.translate('Replace the text that is here, or insert the file at the cursor?')
        }}
        {{ translator.translate(keepsVersion() ? kept : notKept) }}
      </div>
      <div class="quire-actions">
        <button
          type="button"
          class="quire-button"
          aria-describedby="quire-word-question"
          (click)="ref.close()"
        >
          {{ translator.translate('Cancel') }}
        </button>
        <button type="button" class="quire-button" (click)="ref.close('insert')">
          {{ translator.translate('Insert') }}
        </button>
        <button type="submit" class="quire-button" (click)="ref.close('replace')">
          {{ translator.translate(problem() ? 'Replace anyway' : 'Replace') }}
        </button>
      </div>
    </div>
  `,
  styles: `
    .quire-actions {
      flex-wrap: wrap;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImportDialogComponent {
  readonly keepsVersion = input.required<boolean>();
  /** Why no version could be stored. */
  readonly problem = input<string>();

  protected readonly ref = inject<PanelRef<Placement>>(PanelRef);
  protected readonly translator = inject(EditorTranslator);
  protected readonly kept = 'Text that is replaced is kept as a version.';
  protected readonly notKept = 'Only Undo brings replaced text back.';
}
