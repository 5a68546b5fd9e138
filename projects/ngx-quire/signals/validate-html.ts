import type {
  AbstractControl,
  AsyncValidatorFn,
  ValidationErrors,
  ValidatorFn,
} from '@angular/forms';
import { REQUIRED, metadata, validate } from '@angular/forms/signals';
import type { PathKind, SchemaPath, SchemaPathRules } from '@angular/forms/signals';
import { EditorValidators } from 'ngx-quire';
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
  validate(path, ({ value }) =>
    validators
      .flatMap((validator) => Object.entries(errorsOf(validator, value()) ?? {}))
      .map(([kind, details]) => ({ ...(typeof details === 'object' && details), kind })),
  );
}

function errorsOf(
  validator: ValidatorFn | AsyncValidatorFn,
  value: string,
): ValidationErrors | null {
  const result = validator({ value } as AbstractControl);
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
