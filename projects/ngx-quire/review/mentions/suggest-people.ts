import type { SuggestionItem, Suggestions } from 'ngx-quire';
import type { Person } from '../models';
import type { MentionSource } from './source';

export interface SearchContext {
  readonly documentId?: string;
  readonly isSecret: boolean;
}

interface PersonItem extends SuggestionItem {
  readonly person: Person;
}

const MAX_SHOWN = 8;

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** What the mentions in a text and in a comment have in common. */
export function suggestPeople(
  source: MentionSource,
  context: () => SearchContext,
): Omit<Suggestions<PersonItem>, 'trigger'> {
  return {
    title: 'People',
    failureMessage: 'People could not be looked up.',
    // A first and a last name.
    pattern: /^(?:\S{1,30}(?:\s\S{0,30})?)?$/,
    debounce: 80,
    search: async (query, signal) => {
      const { documentId, isSecret } = context();
      // What is typed into an encrypted document stays here.
      const people = await source.search({ query: isSecret ? '' : query, documentId, signal });
      return people
        .filter(({ name }) => !isSecret || plain(name).includes(plain(query)))
        .slice(0, MAX_SHOWN)
        .map((person) => ({ label: person.name, person }));
    },
  };
}
