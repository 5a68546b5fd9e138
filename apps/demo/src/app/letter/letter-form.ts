import { Injectable } from '@angular/core';
import { FormControl, FormGroup } from '@angular/forms';
import { EditorValidators } from 'ngx-quire';

export const LIMIT = 280;

const SAMPLE = {
  subject: '<p>The new reading room</p>',
  body:
    '<h2>Dear members,</h2><p>The reading room opens on <strong>Monday</strong>. You will find:</p>' +
    '<ul><li>forty quiet desks</li><li>the <a href="/maps">map collection</a>, at last</li></ul>' +
    '<p>Come and see it.</p>',
};

/** Outlives the page, so that the text stays when the engine is switched. */
@Injectable({ providedIn: 'root' })
export class LetterForm {
  readonly group = new FormGroup({
    subject: new FormControl(SAMPLE.subject, {
      nonNullable: true,
      validators: EditorValidators.required,
    }),
    body: new FormControl(SAMPLE.body, {
      nonNullable: true,
      validators: EditorValidators.required,
      asyncValidators: EditorValidators.maxCharacters(LIMIT),
    }),
  });
}
