import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { FormField, applyEach, form } from '@angular/forms/signals';
import { EditorComponent, EditorValidators } from 'ngx-quire';
import { isBlank } from 'ngx-quire/document';
import { validateHtml } from 'ngx-quire/signals';

const SAMPLES = [
  '<p>Quiet, and <strong>well lit</strong>.</p>',
  '<ul><li>More sockets</li><li>Longer hours</li></ul>',
];

@Component({
  selector: 'demo-survey',
  imports: [EditorComponent, FormField],
  template: `
    <div class="intro">
      <h1>Room survey</h1>
      <p>A signal form of fifty lazy fields. Each starts its engine when you enter it.</p>
    </div>
    <div class="card narrow">
      <p class="hint" role="status">{{ answered() }} of {{ answers().length }} answered</p>
      @for (field of fields; track field) {
        <div class="field">
          <label class="label" [for]="'room-' + $index">Room {{ $index + 1 }}</label>
          <quire-editor
            lazy="interaction"
            placeholder="What did you notice?"
            counter="words"
            [counterLimit]="40"
            [id]="'room-' + $index"
            [formField]="field"
          />
          @if (field().invalid()) {
            <p class="error" role="alert">Keep it to 40 words.</p>
          }
        </div>
      }
    </div>
  `,
  styles: ':host { --quire-min-height: 4.5em; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SurveyComponent {
  protected readonly answers = signal(
    Array.from({ length: 50 }, (_, index) => SAMPLES[index] ?? ''),
  );
  protected readonly fields = form(this.answers, (answers) =>
    applyEach(answers, (answer) => validateHtml(answer, EditorValidators.maxWords(40))),
  );
  protected readonly answered = computed(
    () => this.answers().filter((html) => !isBlank(html)).length,
  );
}
