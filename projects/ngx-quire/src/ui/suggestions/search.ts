import type { SuggestionItem } from '../../api/suggestions';
import type { Callbacks } from '../../runtime/callbacks';
import type { Typed } from './find-trigger';

export interface Results {
  readonly items: readonly SuggestionItem[];
  readonly state: 'loading' | 'done' | 'failed';
}

const MAX_SHOWN = 50;
const FAILED: Results = { items: [], state: 'failed' };

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/**
 * Asks a source, and shows what there is to show until it answers: of the `earlier` items those that still
 * fit, so that Enter chooses no other. Returns the function that calls the search off.
 */
export function search(
  { source, query }: Typed,
  earlier: readonly SuggestionItem[],
  callbacks: Callbacks,
  show: (results: Results) => void,
): () => void {
  const asking = new AbortController();
  const { signal } = asking;
  const wait = (): void => {
    const items = earlier.filter(({ label }) => plain(label).includes(plain(query)));
    show({ items, state: 'loading' });
  };
  const answer = (items: readonly SuggestionItem[]): void => {
    if (!signal.aborted) show({ items: items.slice(0, MAX_SHOWN), state: 'done' });
  };
  const ask = (): void => {
    const found = callbacks.guard(() => source.search(query, signal));
    if (!found) return show(FAILED);
    if (!('then' in found)) return answer(found);
    if (!source.debounce) wait();
    Promise.resolve(found)
      .then(answer)
      .catch(() => signal.aborted || show(FAILED));
  };
  if (source.debounce) {
    const timer = setTimeout(ask, source.debounce);
    signal.addEventListener('abort', () => clearTimeout(timer));
    wait();
  } else {
    ask();
  }
  return () => asking.abort();
}
