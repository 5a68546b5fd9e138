import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { EditorTranslator, PanelRef } from 'ngx-quire';
import type { Task } from './task';

@Component({
  selector: 'quire-word-bar',
  template: `
    @let report = task().report();
    <div role="status">
      {{ translator.translate(report?.title ?? task().label) }}
      @if (report) {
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
  styles: `
    :host {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 10px;
      font-size: 13px;
    }
    ul {
      margin: 2px 0 0;
      padding-inline-start: 1.5em;
    }
    span {
      color: var(--q-muted);
    }
    progress {
      flex: 1;
      min-width: 4em;
      accent-color: var(--q-accent);
    }
    .quire-button {
      align-self: start;
      padding: 3px 10px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TaskBarComponent {
  readonly task = input.required<Task>();

  protected readonly ref = inject(PanelRef);
  protected readonly translator = inject(EditorTranslator);
}
