import { canonical } from '../live/canonical';
import { Refusal } from '../refusal';
import { Blocks, judgeSuggestion } from '../shared';
import type { Person } from '../shared';

/** Refuses a save that does more than add, change or take back this person's own tracked changes. */
export async function requireTracked(stored: string, html: string, { id }: Person): Promise<void> {
  // As a browser reads them, so that no spelling can hide an edit.
  const [before, after] = [await canonical(stored), await canonical(html)];
  try {
    if (judgeSuggestion(new Blocks().read(before), new Blocks().read(after), id) === 'tracked')
      return;
  } catch {
    // What cannot be read cannot be vouched for.
  }
  throw new Refusal(
    403,
    'untracked',
    `Every change must be tracked, with the author "${id}", and no other may be resolved.`,
  );
}
