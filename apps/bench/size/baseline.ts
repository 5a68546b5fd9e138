import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';

@Component({
  selector: 'bench-root',
  imports: [ReactiveFormsModule],
  template: `
    <textarea [formControl]="body"></textarea>
    @if (body.invalid) {
      <p>{{ body.value?.length }}</p>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class BaselineForm {
  protected readonly body = new FormControl('', [Validators.required, Validators.maxLength(280)]);
}

void bootstrapApplication(BaselineForm);
