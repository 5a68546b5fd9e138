import {
  DestroyRef,
  Directive,
  ElementRef,
  EnvironmentInjector,
  Injector,
  createComponent,
  forwardRef,
  inject,
  input,
} from '@angular/core';
import type { AfterContentChecked } from '@angular/core';
import { FormGroupDirective, NgControl, NgForm } from '@angular/forms';
import { ErrorStateMatcher } from '@angular/material/core';
import { MAT_FORM_FIELD, MatFormFieldControl } from '@angular/material/form-field';
import { EditorComponent } from 'ngx-quire';
import { ɵFieldState as FieldState } from 'ngx-quire/private';
import { Subject } from 'rxjs';
import { MatEditorStylesComponent } from './styles.component';

let nextId = 0;

/** Makes `<quire-editor matInput>` the control of a `mat-form-field`. */
@Directive({
  selector: 'quire-editor[matInput]',
  providers: [{ provide: MatFormFieldControl, useExisting: forwardRef(() => MatEditorDirective) }],
  host: { class: 'quire-mat', '[class.quire-mat-resting]': 'isResting' },
})
export class MatEditorDirective implements MatFormFieldControl<string>, AfterContentChecked {
  readonly errorStateMatcher = input(inject(ErrorStateMatcher));

  readonly stateChanges = new Subject<void>();
  readonly controlType = 'quire-editor';
  /** A `label`'s `for` cannot name the editable element; `aria-labelledby` does. */
  readonly disableAutomaticLabeling = true;
  readonly id: string = inject(ElementRef).nativeElement.id || `quire-mat-${nextId++}`;
  errorState = false;

  private readonly editor = inject(EditorComponent);
  private readonly state = inject(FieldState);
  private readonly injector = inject(Injector);
  private readonly formField = inject(MAT_FORM_FIELD);
  private readonly form =
    inject(FormGroupDirective, { optional: true }) ?? inject(NgForm, { optional: true });
  private describedBy = '';
  private reported = '';

  constructor() {
    // A directive cannot have styles of its own.
    const styles = createComponent(MatEditorStylesComponent, {
      environmentInjector: inject(EnvironmentInjector),
    });
    inject(DestroyRef).onDestroy(() => {
      styles.destroy();
      this.stateChanges.complete();
    });
  }

  /** Not injected, since the form directive injects the editor. */
  get ngControl(): NgControl | null {
    return this.injector.get(NgControl, null, { self: true });
  }

  get value(): string {
    return this.state.value();
  }

  get placeholder(): string {
    return this.editor.placeholder();
  }

  get focused(): boolean {
    return this.state.focused();
  }

  get empty(): boolean {
    return this.value === '';
  }

  get shouldLabelFloat(): boolean {
    return this.focused || !this.empty;
  }

  get required(): boolean {
    return this.state.required();
  }

  get disabled(): boolean {
    return this.state.disabled();
  }

  /** The label lies where the toolbar will be. */
  protected get isResting(): boolean {
    return (
      !!this.formField.getLabelId() &&
      !this.shouldLabelFloat &&
      this.formField.floatLabel !== 'always'
    );
  }

  ngAfterContentChecked(): void {
    const control = this.ngControl?.control ?? null;
    this.errorState = this.errorStateMatcher().isErrorState(control, this.form);
    const { errorState, focused, empty, required, disabled } = this;
    const state = [
      errorState,
      focused,
      empty,
      required,
      disabled,
      this.formField.getLabelId(),
    ].join();
    if (state === this.reported) return;
    this.reported = state;
    this.describe();
    this.stateChanges.next();
  }

  setDescribedByIds(ids: string[]): void {
    if (ids.join(' ') === this.describedBy) return;
    this.describedBy = ids.join(' ');
    this.describe();
  }

  onContainerClick(): void {
    if (!this.focused && !this.disabled) this.editor.focus();
  }

  private describe(): void {
    const label = this.formField.getLabelId();
    const describedBy = [this.editor.ariaDescribedby(), this.describedBy].join(' ').trim();
    this.state.attributes.set({
      ...(label && { 'aria-labelledby': label }),
      'aria-describedby': describedBy || null,
      'aria-invalid': this.errorState ? 'true' : null,
    });
  }
}
