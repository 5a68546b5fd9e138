// An app may put `provideQuireServer` in an injector that has no parent, and so none of Angular's services.
import { isPlatformServer } from '@angular/common';
import { NgZone, PLATFORM_ID, inject } from '@angular/core';

type Zone = Record<'run' | 'runOutsideAngular', <T>(work: () => T) => T>;

const NO_ZONE: Zone = { run: (work) => work(), runOutsideAngular: (work) => work() };

export const injectZone = (): Zone => inject(NgZone, { optional: true }) ?? NO_ZONE;

export const injectIsBrowser = (): boolean =>
  typeof document === 'object' && !isPlatformServer(inject(PLATFORM_ID, { optional: true }) ?? {});
