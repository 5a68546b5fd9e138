import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { EditorComponent } from 'ngx-quire';
import { ReviewDirective } from 'ngx-quire/review';
import { MOUNT, validate } from './subject';

/** Tracks changes, with no server and no sidebar. */
@Component({
  selector: 'bench-tracked',
  imports: [EditorComponent, ReactiveFormsModule, ReviewDirective],
  template: `<quire-editor
    [formControl]="control"
    [quireReview]="settings"
    [trackChanges]="true"
    counter
    (ready)="mount.ready()"
  />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TrackedField {
  protected readonly mount = inject(MOUNT);
  protected readonly control = validate(this.mount.controls[0]);
  protected readonly settings = { user: { id: 'Ada', name: 'Ada' }, sidebar: false };
}
