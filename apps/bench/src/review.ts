import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  inject,
  viewChild,
} from '@angular/core';
import type { ApplicationRef } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { EditorComponent } from 'ngx-quire';
import { provideQuireServer } from 'ngx-quire/remote';
import { ComparisonComponent, MentionsDirective, ReviewDirective } from 'ngx-quire/review';
import { MOUNT, validate } from './subject';

const THREADS = 200;

const until = async (isDone: () => unknown): Promise<void> => {
  while (!isDone()) await new Promise((resolve) => setTimeout(resolve, 50));
};

/** With tracking on, the sidebar open, and its threads on the server. */
@Component({
  selector: 'bench-review',
  imports: [EditorComponent, MentionsDirective, ReactiveFormsModule, ReviewDirective],
  template: `<quire-editor
    [formControl]="control"
    [quireReview]="settings"
    [trackChanges]="true"
    quireMentions
    counter
    (ready)="discuss()"
  />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [
    provideQuireServer({ url: '/api', token: async () => inject(MOUNT).live?.token ?? '' }),
  ],
})
export class ReviewedField {
  private readonly mount = inject(MOUNT);
  private readonly review = viewChild.required(ReviewDirective);
  protected readonly control = validate(this.mount.controls[0]);
  protected readonly settings = {
    user: { id: 'Ada', name: 'Ada' },
    documentId: this.mount.live?.documentId,
  };

  protected async discuss(): Promise<void> {
    const { changes, comments } = this.review();
    await until(() => this.mount.element.querySelector('quire-sidebar'));
    const all = changes.list();
    if (all.length < 1000) throw new Error(`The document has only ${all.length} changes.`);
    for (let count = 0; count < THREADS; count++) {
      const { start } = all[Math.floor((count * all.length) / THREADS)].range;
      await comments.create({ text: 'Is this what we agreed?' }, { start, end: start + 30 });
    }
    await until(() => comments.threads().length === THREADS);
    this.mount.ready();
  }
}

/** Resolves with how many differences show. */
export async function showComparison(
  app: ApplicationRef,
  before: string,
  after: string,
): Promise<number> {
  const hostElement = document.createElement('quire-comparison');
  document.querySelector('main')?.append(hostElement);
  const comparison = createComponent(ComparisonComponent, {
    environmentInjector: app.injector,
    hostElement,
  });
  comparison.setInput('before', before);
  comparison.setInput('after', after);
  app.attachView(comparison.hostView);
  await until(() => hostElement.ariaBusy === 'false');
  return hostElement.querySelectorAll('ins, del').length;
}
