import { JsonPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { WritableSignal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FormField, disabled, form } from '@angular/forms/signals';
import { MatFormFieldModule } from '@angular/material/form-field';
import { EditorComponent, EditorValidators } from 'ngx-quire';
import { MatEditorDirective } from 'ngx-quire/material';
import { validateHtml } from 'ngx-quire/signals';
import { Field } from './hosts';

@Component({
  selector: 'test-signals',
  imports: [EditorComponent, FormField, JsonPipe],
  template: `
    <quire-editor aria-label="Body" [formField]="body" (ready)="field.editor = $event" />
    <output class="state"
      >{{ body().dirty() ? 'dirty' : 'pristine' }} {{ body().touched() ? 'touched' : '' }}</output
    >
    @for (error of body().errors(); track error.kind) {
      <output class="errors">{{ [error.kind, $any(error).actualLength] | json }}</output>
    }
    <button type="button">After</button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignalsHost {
  protected readonly field = inject(Field);
  protected readonly body = form(this.field.model as WritableSignal<string>, (path) => {
    validateHtml(path, EditorValidators.required, EditorValidators.maxCharacters(3));
    disabled(path, () => !!this.field.inputs().readonly);
  });
}

@Component({
  selector: 'test-material',
  imports: [EditorComponent, MatEditorDirective, MatFormFieldModule, ReactiveFormsModule],
  template: `
    <form [formGroup]="field.form">
      <mat-form-field style="display: flex">
        <mat-label>Post</mat-label>
        <quire-editor matInput formControlName="body" (ready)="field.editor = $event" />
        <mat-hint>Be kind</mat-hint>
        <mat-error>Write something</mat-error>
      </mat-form-field>
      <button type="submit">Send</button>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialHost {
  protected readonly field = inject(Field);
}
