import {
  ChangeDetectionStrategy,
  Component,
  ViewEncapsulation,
  inject,
  input,
} from '@angular/core';
import { EditorTranslator, PanelRef } from 'ngx-quire';
import type { Task } from './task';

@Component({
  selector: 'quire-word-bar',
  template: `
    @let report = task().report();
    <div role="status" [class.quire-word-refusal]="report?.remarks?.length === 0">
      {{ translator.translate(report?.title ?? task().label) }}
      @if (report && report.remarks.length > 0) {
        <ul>
          @for (remark of report.remarks; track remark) {
            <li>
              {{ translator.translate(remark.message) }}
              @if (remark.count > 1) {
                <span>({{ remark.count }})</span>
              }
            </li>
          }
        </ul>
      }
    </div>
    @if (!report) {
      <progress
        [value]="task().progress()"
        [attr.aria-label]="translator.translate(task().label)"
      ></progress>
    }
    <button type="button" class="quire-button" (click)="ref.close()">
      {{ translator.translate(report ? 'Close' : 'Cancel') }}
    </button>
  `,
  styleUrl: './task-bar.component.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TaskBarComponent {
  readonly task = input.required<Task>();

  protected readonly ref = inject(PanelRef);
  protected readonly translator = inject(EditorTranslator);
}
