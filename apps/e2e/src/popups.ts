import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatMenuModule } from '@angular/material/menu';
import { Editor, PanelRef } from 'ngx-quire';

/** A popup that is careless of the form around it. */
@Component({
  selector: 'test-note',
  imports: [MatMenuModule],
  template: `
    <input #note aria-label="Note" required />
    <button (click)="editor.insertText(note.value || '!')">Insert</button>
    <button type="button" [matMenuTriggerFor]="menu">More</button>
    <mat-menu #menu>
      <button type="button" mat-menu-item (click)="ref.close('done')">Finish</button>
    </mat-menu>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Note {
  protected readonly editor = inject(Editor);
  protected readonly ref = inject(PanelRef);
}

export const HOSTS = {};

export const TOOLS = { Note };
