import { ChangeDetectionStrategy, Component, afterNextRender } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { ready, start } from './form';

@Component({
  selector: 'bench-form',
  imports: [ReactiveFormsModule],
  template: '<input [formControl]="control" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class EmptyForm {
  protected readonly control = new FormControl('');

  constructor() {
    afterNextRender(() => ready());
  }
}

start(EmptyForm);
