import { ChangeDetectionStrategy, Component, afterNextRender, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MOUNT, componentSubject, validate } from './subject';

/** The least that a form of these controls can cost: no field of ours, no counter and no sanitiser. */
@Component({
  selector: 'bench-textarea',
  imports: [ReactiveFormsModule],
  template: `
    @for (control of mount.controls; track control) {
      <textarea rows="8" [formControl]="control"></textarea>
    }
  `,
  styles: 'textarea { display: block; width: 100%; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Textareas {
  protected readonly mount = inject(MOUNT);

  constructor() {
    const { controls, ready } = this.mount;
    controls.forEach(validate);
    afterNextRender(() => controls.forEach(ready));
  }
}

export const textareas = componentSubject(Textareas);
