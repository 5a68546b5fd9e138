import { ChangeDetectionStrategy, Component, effect, inject, viewChild } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { EditorComponent } from 'ngx-quire';
import { CollabDirective } from 'ngx-quire/collab';
import { MentionsDirective, ReviewDirective, ReviewSidebarComponent } from 'ngx-quire/review';
import { AutosaveDirective } from 'ngx-quire/workflow';
import { Field } from './hosts';

@Component({
  selector: 'test-review',
  imports: [
    AutosaveDirective,
    CollabDirective,
    EditorComponent,
    MentionsDirective,
    ReactiveFormsModule,
    ReviewDirective,
    ReviewSidebarComponent,
  ],
  template: `
    @let inputs = field.inputs();
    <quire-editor
      #review="quireReview"
      aria-label="Body"
      counter
      [formControl]="field.control"
      [height]="inputs.height"
      [quireAutosave]="inputs.document"
      [quireCollab]="inputs.collab"
      [quireMentions]="inputs.mentions"
      [quireReview]="inputs.review"
      [trackChanges]="inputs.trackChanges ?? false"
      (ready)="field.editor = $event"
      (commented)="field.events.push(['commented', $event])"
      (mentioned)="field.events.push(['mentioned', $event])"
    />
    @if (inputs.review?.sidebar === false) {
      <aside><quire-review-sidebar [review]="review" /></aside>
    }
  `,
  styles: `
    :host {
      display: flex;
    }
    quire-editor {
      flex: 1;
    }
    aside {
      display: grid;
      width: 240px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReviewHost {
  protected readonly field = inject(Field);
  private readonly collab = viewChild(CollabDirective);
  private readonly review = viewChild(ReviewDirective);

  constructor() {
    effect(() => Object.assign(this.field, { collab: this.collab(), review: this.review() }));
  }
}
