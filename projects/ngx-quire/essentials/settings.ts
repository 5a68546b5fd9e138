import { isSignal } from '@angular/core';
import type { InjectionToken, Provider, Signal } from '@angular/core';

/** Provides options, or what a function gives. That runs once, in an injection context. */
export const provideSettings = <Options extends object>(
  provide: InjectionToken<Options>,
  options: Options | (() => Options),
): Provider =>
  typeof options === 'function' ? { provide, useFactory: options } : { provide, useValue: options };

/** The items of an option that takes a list, or a signal of one. */
export function listOf<Item>(
  option: readonly Item[] | Signal<readonly Item[]>,
  name: string,
): readonly Item[] {
  const items: unknown = isSignal(option) ? option() : option;
  if (Array.isArray(items)) return items;
  throw new Error(`The option \`${name}\` takes an array, or a signal of one.`);
}
