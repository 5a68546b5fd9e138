import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { EditorComponent } from 'ngx-quire';
import { AutosaveDirective } from 'ngx-quire/workflow';
import { Field } from './hosts';

@Component({
  selector: 'test-autosave',
  imports: [AutosaveDirective, EditorComponent, ReactiveFormsModule],
  template: `
    <quire-editor
      #autosave="quireAutosave"
      aria-label="Body"
      [formControl]="field.control"
      [readonly]="field.inputs().readonly"
      [quireAutosave]="field.inputs().document"
      (ready)="field.editor = $event"
    />
    <button type="button">After</button>
    <output>{{ autosave.state() }}</output>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AutosaveHost {
  protected readonly field = inject(Field);
}
