import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Editor, EditorTranslator } from 'ngx-quire';

/** The stored table of contents, with a button that brings it up to date. */
@Component({
  selector: 'quire-contents',
  template: `
    <ng-content />
    <button
      type="button"
      class="quire-button"
      [hidden]="readonly()"
      [attr.aria-label]="translator.translate('Update table of contents')"
      (click)="editor.execute('contents')"
    >
      {{ translator.translate('Update') }}
    </button>
  `,
  styles: `
    :host {
      position: relative;
      display: block;
    }
    .quire-button {
      position: absolute;
      inset-block-start: 8px;
      inset-inline-end: 8px;
      padding: 2px 10px;
      font-size: 13px;
    }
    @media print {
      .quire-button {
        display: none;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ContentsComponent {
  readonly readonly = input(false);

  protected readonly editor = inject(Editor);
  protected readonly translator = inject(EditorTranslator);
}
