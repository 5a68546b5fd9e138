import type { InjectionToken, Provider } from '@angular/core';
import { ExtensionToken } from 'ngx-quire';
import type { Extension } from 'ngx-quire';

export const provideAll = (...extensions: Extension[]): Provider[] =>
  extensions.map((useValue) => ({ provide: ExtensionToken, useValue, multi: true }));

/** Absent options provide nothing, so that they never hide those given by another call. */
export const provideOptions = <T>(token: InjectionToken<T>, useValue: T | undefined): Provider[] =>
  useValue === undefined ? [] : [{ provide: token, useValue }];
