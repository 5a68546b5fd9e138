import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Editor, EditorTranslator, EditorViewComponent, PanelRef } from 'ngx-quire';
import { acceptAll } from 'ngx-quire/document/changes';
import { fillMergeFields } from 'ngx-quire/document/merge';
import { FIELDS } from './fields';

/** The value as `fillMergeFields` fills it with the samples. */
@Component({
  selector: 'quire-merge-preview',
  imports: [EditorViewComponent],
  template: `
    <div>
      <span role="status">{{ translator.translate('Preview with sample data') }}</span>
      <button type="button" class="quire-button" (click)="ref.close()">
        {{ translator.translate('Close preview') }}
      </button>
    </div>
    <quire-view [attr.dir]="direction" [html]="html()" />
  `,
  styles: `
    div {
      position: sticky;
      top: 0;
      z-index: 1;
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 8px;
      padding: 6px 16px;
      background: var(--q-selected);
      font-size: 13px;
    }
    quire-view {
      padding: 12px 16px 0;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '(keydown.escape)': '$event.stopPropagation(); ref.close()',
    '(click)': 'stayOnPage($event)',
  },
})
export class MergePreviewComponent {
  protected readonly ref = inject(PanelRef);
  protected readonly translator = inject(EditorTranslator);
  private readonly editor = inject(Editor);
  private readonly fields = inject(FIELDS);

  /** The panel around it has the direction of the interface. */
  protected readonly direction = getComputedStyle(this.editor.element).direction;
  protected readonly html = computed(() => {
    const samples = [...this.fields().values()].map(({ name, label = name, sample }) => [
      name,
      sample ?? `[${this.translator.translate(label)}]`,
    ]);
    return fillMergeFields(acceptAll(this.editor.getHtml()), Object.fromEntries(samples), {
      missing: (name) => `{{${name}}}`,
    });
  });

  /** A link would lead away from a text that may not be saved. */
  protected stayOnPage(event: Event): void {
    if ((event.target as Element).closest('a[href]')) event.preventDefault();
  }
}
