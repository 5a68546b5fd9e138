import {
  ChangeDetectionStrategy,
  Component,
  ViewEncapsulation,
  inject,
  signal,
} from '@angular/core';
import { EditorTranslator } from '../api/translator';
import { StylesComponent } from './styles.component';

export interface Notice {
  readonly text: string;
  /** A lasting notice explains why the editor cannot be used, and cannot be dismissed. */
  readonly lasting: boolean;
}

/** Lays out the engine, its side panels and its messages. */
@Component({
  selector: 'quire-frame',
  imports: [StylesComponent],
  template: `
    <quire-styles />
    <div class="quire-columns"><div class="quire-engine"></div></div>
    @if (notice(); as shown) {
      <div class="quire-message" role="alert" [attr.dir]="translator.locale().direction">
        {{ shown.text }}
        @if (!shown.lasting) {
          <button type="button" class="quire-button" (click)="notice.set(null)">
            {{ translator.translate('Dismiss') }}
          </button>
        }
      </div>
    }
  `,
  styleUrl: './frame.component.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FrameComponent {
  readonly notice = signal<Notice | null>(null);
  protected readonly translator = inject(EditorTranslator);
}
