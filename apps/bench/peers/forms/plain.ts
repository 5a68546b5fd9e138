import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterNextRender,
  inject,
} from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { control, ready, start } from './form';

/** The browser's share: the value is shown unchecked, and no edit is reported. */
@Component({
  selector: 'bench-form',
  imports: [ReactiveFormsModule],
  template: '<div contenteditable="true"></div><input hidden [formControl]="unused" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class PlainForm {
  protected readonly unused = new FormControl('');

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterNextRender(() => {
      host.children[0].innerHTML = control.value;
      ready();
    });
  }
}

start(PlainForm);
