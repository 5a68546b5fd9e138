import type { AbstractControl, AsyncValidatorFn, ValidationErrors } from '@angular/forms';
import {
  ɵcountCharacters as countCharacters,
  ɵcountWords as countWords,
  ɵisBlank as isBlank,
} from 'ngx-quire/document/text';
import { ɵFIELD_OF as FIELD_OF } from 'ngx-quire/private';
import { of } from 'rxjs';

const valueOf = (control: AbstractControl<unknown>): string => String(control.value ?? '');
const htmlOf = (control: AbstractControl<unknown>): string =>
  FIELD_OF.get(control)?.htmlOf(valueOf(control)) ?? valueOf(control);

/** Answers at once, so a form is never left pending and a quick submit sees the true status. */
function limitValidator(
  name: string,
  limit: number,
  check: (html: string) => ValidationErrors | null,
  read = htmlOf,
): AsyncValidatorFn {
  if (!(limit >= 0)) {
    throw new RangeError(`EditorValidators.${name} needs a number from 0 up, but got ${limit}.`);
  }
  return (control) => of(check(read(control)));
}

const lengthError = (
  key: string,
  requiredLength: number,
  actualLength: number,
): ValidationErrors => ({
  [key]: { requiredLength, actualLength },
});

/** Validators of a field's value, which count what is seen. All but `required` go in a control's async slot. */
export class EditorValidators {
  /** Fails with `{ required: true }` unless there is visible text, a picture or other media. */
  static required(this: void, control: AbstractControl): ValidationErrors | null {
    return isBlank(htmlOf(control)) ? { required: true } : null;
  }

  /** Fails with `{ maxlength: { requiredLength, actualLength } }`. */
  static maxCharacters(limit: number): AsyncValidatorFn {
    return limitValidator('maxCharacters', limit, (html) => {
      const count = countCharacters(html);
      return count > limit ? lengthError('maxlength', limit, count) : null;
    });
  }

  /** Fails with `{ minlength: { requiredLength, actualLength } }`. A blank value passes. */
  static minCharacters(limit: number): AsyncValidatorFn {
    return limitValidator('minCharacters', limit, (html) => {
      const count = countCharacters(html);
      return count < limit && !isBlank(html) ? lengthError('minlength', limit, count) : null;
    });
  }

  /** Fails with `{ maxwords: { requiredLength, actualLength } }`. */
  static maxWords(limit: number): AsyncValidatorFn {
    return limitValidator('maxWords', limit, (html) => {
      const count = countWords(html);
      return count > limit ? lengthError('maxwords', limit, count) : null;
    });
  }

  /** Limits the stored value itself, in UTF-8. Fails with `{ maxbytes: { requiredLength, actualLength } }`. */
  static maxHtmlBytes(limit: number): AsyncValidatorFn {
    const check = (value: string): ValidationErrors | null => {
      // No UTF-16 unit takes more than three bytes.
      if (value.length * 3 <= limit) return null;
      const size = new Blob([value]).size;
      return size > limit ? lengthError('maxbytes', limit, size) : null;
    };
    return limitValidator('maxHtmlBytes', limit, check, valueOf);
  }
}
