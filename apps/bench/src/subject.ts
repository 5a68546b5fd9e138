import { InjectionToken, createComponent, createEnvironmentInjector } from '@angular/core';
import type { ApplicationRef, Provider, Type } from '@angular/core';
import type { FormControl } from '@angular/forms';
import { EditorValidators } from 'ngx-quire';

/** The fields on the page. */
export interface Mount {
  readonly app: ApplicationRef;
  readonly element: HTMLElement;
  readonly controls: readonly FormControl<string>[];
  /** A variant of the subject, such as `current` or a way to be lazy. */
  readonly variant: string | undefined;
  /** Set for a shared document. */
  readonly live?: { readonly documentId: string; readonly token: string };
  /** Call for each field, when it can be typed in. */
  readonly ready: () => void;
}

export type Subject = (mount: Mount) => void;

export const MOUNT = new InjectionToken<Mount>('MOUNT');

export const componentSubject =
  (type: Type<unknown>, providers: Provider[] = []): Subject =>
  (mount) => {
    const environmentInjector = createEnvironmentInjector(
      [providers, { provide: MOUNT, useValue: mount }],
      mount.app.injector,
    );
    const ref = createComponent(type, { environmentInjector, hostElement: mount.element });
    mount.app.attachView(ref.hostView);
  };

/** For subjects that know nothing of Angular. */
export const eachField =
  (
    start: (element: HTMLElement, control: FormControl<string>, ready: () => void) => void,
  ): Subject =>
  ({ element, controls, ready }) =>
    controls.forEach((control) =>
      start(element.appendChild(document.createElement('div')), control, ready),
    );

export function validate(control: FormControl<string>): FormControl<string> {
  control.setValidators(EditorValidators.required);
  control.setAsyncValidators(EditorValidators.maxCharacters(20_000_000));
  return control;
}
