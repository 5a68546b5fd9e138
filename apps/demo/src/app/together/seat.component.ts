import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { EditorComponent } from 'ngx-quire';
import { CollabDirective } from 'ngx-quire/collab';
import type { CollabSettings } from 'ngx-quire/collab';
import type { Seat } from './seats';

export const PASSPHRASE = 'over the hill';

const FIRST_CONTENT =
  '<h2>Plan for the spring walk</h2><p>Type on either side, and watch the other. Undo takes back only your own edits.</p>' +
  '<ul><li>Meet at the bridge<ul><li>at nine</li></ul></li><li>Lunch on the hill</li></ul>' +
  '<table style="width: 100%;"><tbody><tr><th>Who</th><th>Brings</th></tr><tr><td>Ada</td><td>The map</td></tr><tr><td>Ben</td><td>Tea</td></tr></tbody></table>' +
  '<p>Go offline, write on both sides, and come back.</p>';

@Component({
  selector: 'demo-seat',
  imports: [CollabDirective, EditorComponent, ReactiveFormsModule],
  template: `
    <div class="row">
      <h2>
        {{ seat().name }} <span class="chip">{{ seat().engine }}</span>
      </h2>
      <label class="option">
        <input
          #offline
          type="checkbox"
          (change)="offline.checked ? collab.disconnect() : collab.connect()"
        />
        Offline
      </label>
    </div>
    <quire-editor
      #collab="quireCollab"
      [aria-label]="'The document, as ' + seat().name"
      [toolbar]="toolbar"
      [formControl]="body"
      [quireCollab]="settings()"
    />
    <p class="hint">
      The form is <strong>{{ body.dirty ? 'dirty' : 'pristine' }}</strong>: only {{ seat().name }}’s
      own edits change that.
    </p>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SeatComponent {
  readonly seat = input.required<Seat>();
  readonly documentId = input.required<string>();
  readonly isEncrypted = input.required<boolean>();

  protected readonly body = new FormControl('');
  // prettier-ignore
  protected readonly toolbar = [
    'undo', 'redo', '|', 'block', 'bold', 'italic', 'color', '|', 'bulletList', 'numberedList', '|', 'link', 'image', 'table',
  ];
  protected readonly settings = computed((): CollabSettings => ({
    documentId: this.documentId(),
    initialContent: () => FIRST_CONTENT,
    encryption: this.isEncrypted() ? () => ({ key: PASSPHRASE }) : undefined,
  }));
}
