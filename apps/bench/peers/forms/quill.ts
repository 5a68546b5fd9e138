import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { QuillEditorComponent } from 'ngx-quill';
import { control, ready, start } from './form';

/** With the binding's default toolbar. */
@Component({
  selector: 'bench-form',
  imports: [QuillEditorComponent, ReactiveFormsModule],
  template: '<quill-editor [formControl]="control" (onEditorCreated)="ready()" />',
  styleUrl: '../node_modules/quill/dist/quill.snow.css',
  styles: 'main quill-editor { display: block }',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class QuillForm {
  protected readonly control = control;
  protected readonly ready = ready;
}

start(QuillForm);
