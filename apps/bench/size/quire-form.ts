import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { EditorModule, EditorValidators } from 'ngx-quire';

@Component({
  selector: 'bench-root',
  imports: [EditorModule, ReactiveFormsModule],
  template: `
    <quire-editor [formControl]="body" counter />
    @if (body.invalid) {
      <quire-view [html]="body.value" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class QuireForm {
  protected readonly body = new FormControl(
    '',
    EditorValidators.required,
    EditorValidators.maxCharacters(280),
  );
}
