import type { LazyStart } from '../api/editor-options';
import type { CounterUnit } from './counter.component';

export type Maybe<T> = T | null | undefined;

export const toCssLength = (length: Maybe<number | string>): string | undefined =>
  length ? `${length}${isNaN(Number(length)) ? '' : 'px'}` : undefined;

export const toCounterUnit = (unit: Maybe<CounterUnit | boolean | ''>): CounterUnit | undefined =>
  unit === '' || unit === true ? 'characters' : unit || undefined;

export const toLazyStart = (lazy: Maybe<LazyStart | boolean | ''>): LazyStart | undefined =>
  lazy === '' || lazy === true ? 'visible' : lazy || undefined;
