import { FormControl } from '@angular/forms';
import { EditorValidators } from './validators';

const errorsOf = (value, validator) => new FormControl(value, null, validator).errors;

describe('EditorValidators', () => {
  it('requires visible content', () => {
    for (const value of [null, '', '<p>&nbsp;</p>']) {
      expect(new FormControl(value, EditorValidators.required).errors).toEqual({ required: true });
    }
    expect(new FormControl('<img src="a">', EditorValidators.required).valid).toBe(true);
  });

  it("gives errors Angular's shape, past the limit and not at it", () => {
    const { maxCharacters, minCharacters, maxWords, maxHtmlBytes } = EditorValidators;
    const value = '<p>é b</p>';
    for (const [validator, key, actualLength, requiredLength] of [
      [maxCharacters, 'maxlength', 3, 2],
      [minCharacters, 'minlength', 3, 4],
      [maxWords, 'maxwords', 2, 1],
      [maxHtmlBytes, 'maxbytes', 11, 10],
    ]) {
      expect(errorsOf(value, validator(actualLength))).toBeNull();
      expect(errorsOf(value, validator(requiredLength))).toEqual({
        [key]: { requiredLength, actualLength },
      });
    }
  });

  it('leaves a blank value to required', () => {
    expect(errorsOf('<p><br></p>', EditorValidators.minCharacters(3))).toBeNull();
  });

  it('is never pending', () => {
    const limits = [EditorValidators.maxCharacters(1), EditorValidators.maxWords(1)];
    const control = new FormControl('a', null, limits);
    expect(control.status).toBe('VALID');
    control.setValue('a b');
    expect(Object.keys(control.errors)).toEqual(['maxlength', 'maxwords']);
  });

  it('refuses a limit that is no number', () => {
    expect(() => EditorValidators.maxWords(NaN)).toThrow('maxWords needs a number');
  });
});
