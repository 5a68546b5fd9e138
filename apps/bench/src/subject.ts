import { InjectionToken, createComponent, createEnvironmentInjector } from '@angular/core';
import type { ApplicationRef, Provider, Type } from '@angular/core';
import type { FormControl } from '@angular/forms';

/** One field on the page. */
export interface Mount {
  readonly app: ApplicationRef;
  readonly element: HTMLElement;
  readonly control: FormControl<string>;
  /** A variant of the subject, such as `current` or a way to be lazy. */
  readonly variant: string | undefined;
  /** Call when the field can be typed in. */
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
