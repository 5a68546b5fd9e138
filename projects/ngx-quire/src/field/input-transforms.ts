import type { LazyStart } from '../api/editor-options';
import type { CounterUnit } from './counter.component';

export type Maybe<T> = T | null | undefined;

/** A choice that may also be a bare attribute or a boolean, for the default. */
export type Switch<Choice> = Maybe<Choice | boolean | ''>;

export const toCssLength = (length: Maybe<number | string>): string | undefined =>
  length ? `${length}${isNaN(Number(length)) ? '' : 'px'}` : undefined;

export const toCounterUnit = (unit: Switch<CounterUnit>): CounterUnit | undefined =>
  unit === '' || unit === true ? 'characters' : unit || undefined;

export const toLazyStart = (lazy: Switch<LazyStart>): LazyStart | undefined =>
  lazy === '' || lazy === true ? 'visible' : lazy || undefined;
