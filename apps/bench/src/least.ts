import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterNextRender,
  forwardRef,
  inject,
  signal,
} from '@angular/core';
import { NG_VALUE_ACCESSOR, ReactiveFormsModule } from '@angular/forms';
import type { ControlValueAccessor } from '@angular/forms';
import { MOUNT, componentSubject, validate } from './subject';

/** The least that a rich-text field can cost: it shows its value unchecked, and reports no edit. */
@Component({
  selector: 'bench-least',
  template: '<div contenteditable="true"></div><div>Characters: {{ length() }}</div>',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => Least), multi: true }],
})
class Least implements ControlValueAccessor {
  protected readonly length = signal(0);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  writeValue(html: string): void {
    this.host.children[0].innerHTML = html;
    this.length.set(html.length);
  }

  readonly registerOnChange = (): void => undefined;
  readonly registerOnTouched = (): void => undefined;
}

@Component({
  selector: 'bench-least-form',
  imports: [Least, ReactiveFormsModule],
  template: `
    @for (control of mount.controls; track control) {
      <bench-least [formControl]="control" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class LeastForm {
  protected readonly mount = inject(MOUNT);

  constructor() {
    const { controls, ready } = this.mount;
    controls.forEach(validate);
    afterNextRender(() => controls.forEach(ready));
  }
}

export const least = componentSubject(LeastForm);
