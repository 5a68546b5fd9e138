import type { AbstractControl, AsyncValidatorFn } from '@angular/forms';
import type { Editor } from 'ngx-quire';
import { NEVER, of } from 'rxjs';
import type { UploadCounts } from './editor-uploads';

/** Keeps a field's control pending while it uploads, and invalid while an upload has failed. */
export class FormHold {
  private counts: UploadCounts = { running: 0, failed: 0 };
  private held?: AbstractControl;

  private readonly validator: AsyncValidatorFn = () => {
    const { running, failed } = this.counts;
    return running > 0 ? NEVER : of(failed > 0 ? { upload: { failed } } : null);
  };

  constructor(
    private readonly editor: Editor,
    private readonly controlOf: () => AbstractControl | null | undefined,
  ) {}

  update(counts: UploadCounts): void {
    const was = this.counts;
    this.counts = counts;
    if (was.running > 0 === counts.running > 0 && was.failed === counts.failed) return;
    const control = this.held ?? this.controlOf();
    // What Signal Forms give in place of a control takes no validators.
    if (!control?.addAsyncValidators) return;
    this.held = counts.running + counts.failed > 0 ? control : undefined;
    if (this.held) control.addAsyncValidators(this.validator);
    else control.removeAsyncValidators(this.validator);
    control.updateValueAndValidity();
  }

  /** The blur or the submit that would hand the value over may be long past. */
  deliver(): void {
    const { held, editor } = this;
    if (!held || held.updateOn === 'change' || editor.element.matches(':focus-within')) return;
    held.markAsDirty();
    held.setValue(editor.getValue(), { emitModelToViewChange: false });
  }
}
