import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import type { Upload } from './upload';

@Component({
  selector: 'quire-upload-list',
  template: `
    @for (upload of uploads()(); track upload) {
      <div role="group" [attr.aria-label]="upload.file.name">
        <bdi>{{ upload.file.name }}</bdi>
        @if (upload.error(); as error) {
          <span role="alert">{{ translator.translate(error.message, error.details.params) }}</span>
          <button type="button" class="quire-button" (click)="upload.start(); other.focus()">
            {{ translator.translate('Try again') }}
          </button>
        } @else {
          <progress
            [value]="upload.progress()"
            [attr.aria-label]="translator.translate('Uploading')"
          ></progress>
        }
        <button #other type="button" class="quire-button" (click)="remove()(upload)">
          {{ translator.translate(upload.error() ? 'Remove' : 'Cancel') }}
        </button>
      </div>
    }
  `,
  styles: `
    :host {
      display: grid;
      gap: 4px;
      max-height: 9em;
      overflow: auto;
      font-size: 13px;
    }
    div {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 4px 10px;
    }
    bdi {
      max-width: min(16em, 100%);
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    progress,
    span {
      flex: 1 1 12em;
      accent-color: var(--q-accent);
      color: var(--q-error);
    }
    .quire-button {
      padding: 3px 10px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UploadListComponent {
  // Functions, as a panel sets its inputs once and hears no outputs.
  readonly uploads = input.required<() => readonly Upload[]>();
  readonly remove = input.required<(upload: Upload) => void>();

  protected readonly translator = inject(EditorTranslator);
}
