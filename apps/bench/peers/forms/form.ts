import type { EnvironmentProviders, Provider, Type } from '@angular/core';
import { FormControl } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { DOCUMENTS } from '../../src/documents';
import { painted } from '../../src/painted';

const value = DOCUMENTS[new URLSearchParams(location.search).get('document') ?? 'empty']();

export const control = new FormControl(value, { nonNullable: true });

/** Call when the field can be typed in. */
export let ready: () => void;

/** Each editor has an app of its own, so that the parts of Angular that it needs count as its own. */
export function start(
  form: Type<unknown>,
  providers: (Provider | EnvironmentProviders)[] = [],
): void {
  const editable = new Promise<void>((resolve) => (ready = resolve)).then(painted);
  Object.assign(window, { bench: { controls: [control], painted, editable } });
  document.querySelector('main')?.append(document.createElement('bench-form'));
  void bootstrapApplication(form, { providers });
}
