import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, Injector, inject, signal } from '@angular/core';
import { Attempt } from '../documents/attempt';
import { findOrShare, seatsIn } from '../together/seats';
import { ReviewerComponent } from './reviewer.component';

const DRAFT =
  '<h2>Agreement on the use of the hall</h2>' +
  '<p>The club may use the village hall on every Tuesday evening, from six until ten.</p>' +
  '<p>The fee is <strong>40 pounds</strong> a month, and is paid in advance.</p>' +
  '<ul><li>The club leaves the hall swept.</li><li>The council heats it from October to April.</li></ul>' +
  '<table style="width: 100%;"><tbody><tr><th>Key</th><th>Kept by</th></tr><tr><td>Front door</td><td>The chair</td></tr><tr><td>Store room</td><td>The treasurer</td></tr></tbody></table>' +
  '<p>Either side may end this agreement with notice of three months.</p>';

const PARTS = [
  {
    name: 'author',
    hint: 'Accept or reject changes, answer comments, send the draft through Word, and approve.',
  },
  { name: 'suggester', hint: 'Edit the text: all of it is tracked. Type @ to mention someone.' },
  { name: 'commenter', hint: 'Select some text, and add a comment. The text itself is read-only.' },
];

@Component({
  selector: 'demo-review-page',
  imports: [NgComponentOutlet],
  template: `
    <div class="row heading">
      <h1>From draft to approved</h1>
      @for (seat of seats; track seat) {
        <button
          type="button"
          [class.primary]="$index === turn()"
          [attr.aria-pressed]="$index === turn()"
          (click)="turn.set($index)"
        >
          {{ seat.name }}, {{ parts[$index].name }}
        </button>
      }
    </div>
    @if (attempt.problem(); as problem) {
      <p class="error" role="alert">{{ problem }} <code>npm start</code> runs it with the demo.</p>
    }
    @if (documentId(); as documentId) {
      <ng-container
        *ngComponentOutlet="
          component;
          injector: seats[turn()].injector;
          inputs: { documentId, hint: parts[turn()].hint }
        "
      />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReviewPageComponent {
  protected readonly component = ReviewerComponent;
  protected readonly parts = PARTS;
  protected readonly seats = seatsIn(inject(Injector));
  protected readonly turn = signal(0);
  protected readonly attempt = new Attempt();
  protected readonly documentId = signal('');

  constructor() {
    void this.attempt.run(async () =>
      this.documentId.set(
        await findOrShare(this.seats, 'Use of the hall', ['suggester', 'commenter'], DRAFT),
      ),
    );
  }
}
