import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { EditorComponent } from 'ngx-quire';
import { control, ready } from './form';

@Component({
  selector: 'bench-form',
  imports: [EditorComponent, ReactiveFormsModule],
  template: '<quire-editor [formControl]="control" (ready)="ready()" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class QuireForm {
  protected readonly control = control;
  protected readonly ready = ready;
}
