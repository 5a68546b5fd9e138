import type {
  AbstractControl,
  AsyncValidatorFn,
  ValidationErrors,
  ValidatorFn,
} from '@angular/forms';
import { REQUIRED, metadata, validate } from '@angular/forms/signals';
import type { PathKind, SchemaPath, SchemaPathRules } from '@angular/forms/signals';
import { EditorValidators } from 'ngx-quire';
import { ɵFIELD_OF as FIELD_OF, ɵFieldState as FieldState } from 'ngx-quire/private';
import { isObservable } from 'rxjs';

/**
 * Applies `EditorValidators` to a field of a signal form. Each error has the validator's key as its
 * `kind`, beside `requiredLength` and `actualLength`.
 */
export function validateHtml<Kind extends PathKind = PathKind.Root>(
  path: SchemaPath<string, SchemaPathRules.Supported, Kind>,
  ...validators: (ValidatorFn | AsyncValidatorFn)[]
): void {
  if (validators.includes(EditorValidators.required)) metadata(path, REQUIRED, () => true);
  validate(path, ({ value, state }) => {
    const control = { value: value() } as AbstractControl;
    // The first releases of Angular 21 have no such list.
    for (const { injector } of state.formFieldBindings?.() ?? []) {
      const field = injector.get(FieldState, null, { self: true });
      if (field) FIELD_OF.set(control, field);
    }
    return validators
      .flatMap((validator) => Object.entries(errorsOf(validator, control) ?? {}))
      .map(([kind, details]) => ({ ...(typeof details === 'object' && details), kind }));
  });
}

function errorsOf(
  validator: ValidatorFn | AsyncValidatorFn,
  control: AbstractControl,
): ValidationErrors | null {
  const result = validator(control);
  if (!isObservable(result) && !(result instanceof Promise)) return result;
  let answer: ValidationErrors | null | undefined;
  if (isObservable(result)) {
    result.subscribe((errors) => (answer = errors as ValidationErrors | null)).unsubscribe();
  }
  if (answer !== undefined) return answer;
  throw new Error(
    'validateHtml() takes validators that answer at once. Use validateAsync() for this one.',
  );
}
