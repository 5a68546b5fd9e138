import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { MatFormFieldModule } from '@angular/material/form-field';
import { EditorComponent, EditorValidators } from 'ngx-quire';
import { MatEditorDirective } from 'ngx-quire/material';

@Component({
  selector: 'demo-post-dialog',
  imports: [
    EditorComponent,
    MatButton,
    MatDialogModule,
    MatEditorDirective,
    MatFormFieldModule,
    ReactiveFormsModule,
  ],
  template: `
    <h2 mat-dialog-title>New post</h2>
    <mat-dialog-content>
      <mat-form-field appearance="outline">
        <mat-label>Your post</mat-label>
        <quire-editor
          matInput
          counter
          [counterLimit]="limit"
          [formControl]="body"
          [toolbar]="toolbar"
        />
        <mat-hint>Every member can read it.</mat-hint>
        @if (body.getError('maxlength'); as error) {
          <mat-error>Too long by {{ error.actualLength - limit }}.</mat-error>
        } @else {
          <mat-error>Write something first.</mat-error>
        }
      </mat-form-field>
    </mat-dialog-content>
    <mat-dialog-actions>
      <button type="button" matButton mat-dialog-close>Cancel</button>
      <button type="button" matButton="filled" (click)="publish()">Publish</button>
    </mat-dialog-actions>
  `,
  styles: 'mat-form-field { width: 100%; padding-top: 12px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PostDialogComponent {
  private readonly dialog = inject(MatDialogRef);

  protected readonly limit = 280;
  protected readonly toolbar = 'block | bold italic color | bulletList numberedList | link'.split(
    ' ',
  );
  protected readonly body = new FormControl(
    '',
    EditorValidators.required,
    EditorValidators.maxCharacters(this.limit),
  );

  protected publish(): void {
    this.body.markAsTouched();
    if (this.body.valid) this.dialog.close(this.body.value);
  }
}
