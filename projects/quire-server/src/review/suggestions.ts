import { canonical } from '../live/canonical';
import { asEditorsShow } from '../live/shown';
import { Refusal } from '../refusal';
import { Blocks, judgeSuggestion } from '../shared';
import type { Person } from '../shared';

/** Refuses a save that does more than add, change or take back this person's own tracked changes. */
export async function requireTracked(
  stored: string,
  html: string,
  { id }: Person,
  embedHosts: readonly string[],
): Promise<void> {
  // As a browser reads them, so that no spelling can hide an edit.
  const after = await canonical(html);
  const isSuggestedIn = (before: string): boolean => {
    try {
      return judgeSuggestion(new Blocks().read(before), new Blocks().read(after), id) === 'tracked';
    } catch {
      // What cannot be read cannot be vouched for.
      return false;
    }
  };
  if (isSuggestedIn(await canonical(stored))) return;
  if ([...new Set(await asEditorsShow(stored, after, embedHosts))].some(isSuggestedIn)) return;
  throw new Refusal(
    403,
    'untracked',
    `Every change must be tracked, with the author "${id}", and no other may be resolved.`,
  );
}
