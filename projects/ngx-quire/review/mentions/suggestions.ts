import { signal } from '@angular/core';
import type { Person } from '../models';
import type { MentionSource } from './source';

export interface SuggestionHost {
  readonly source: MentionSource;
  context(): { readonly documentId?: string; readonly isSecret: boolean };
  /** `length` is that of the trigger and the query before the caret. */
  choose(person: Person, length: number): void;
}

const MAX_SHOWN = 8;
const WAIT_MS = 80;
/** A first and a last name, and not the `@` of an email address. */
const QUERY = /^(?:\S{1,30}(?:\s\S{0,30})?)?$/;

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

let count = 0;

/** The people that fit what is being typed, and the choice among them. */
export class Suggestions {
  readonly id = `quire-people-${count++}`;
  readonly people = signal<readonly Person[]>([]);
  readonly index = signal(0);
  readonly hasFailed = signal(false);

  private typed?: string;
  private isDismissed = false;
  private asking?: AbortController;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: SuggestionHost) {}

  /** Call it after an edit. With `mayOpen` false, after a move of the caret, which can only close the list. */
  update(beforeCaret: string, trigger: string, mayOpen = true): void {
    const at = beforeCaret.lastIndexOf(trigger);
    const query = beforeCaret.slice(at + trigger.length);
    const typed =
      at >= 0 && !/\w/.test(beforeCaret[at - 1] ?? '') && QUERY.test(query)
        ? trigger + query
        : undefined;
    if (typed === this.typed) return;
    if (!typed || !query) this.isDismissed = false;
    if (!typed || !mayOpen || this.isDismissed) return this.close();
    this.stopAsking();
    this.typed = typed;
    // Until the answer comes, Enter must not choose someone who no longer fits.
    this.show(this.people().filter(({ name }) => plain(name).includes(plain(query))));
    this.timer = setTimeout(() => void this.ask(query.replace(/\s/, ' ')), WAIT_MS);
  }

  /** Returns whether the key was the list's. */
  handle({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const { length } = this.people();
    if (shiftKey || ctrlKey || metaKey || (length === 0 && !(this.hasFailed() && key === 'Escape')))
      return false;
    if (key === 'ArrowDown' || key === 'ArrowUp')
      this.index.update((index) => (index + (key === 'ArrowUp' ? length - 1 : 1)) % length);
    else if (key === 'Enter' || key === 'Tab') this.choose(this.people()[this.index()]);
    else if (key === 'Escape') this.close(true);
    else return false;
    return true;
  }

  choose(person: Person): void {
    const { length } = this.typed ?? '';
    this.close(true);
    this.host.choose(person, length);
  }

  /** `isDismissed` keeps it closed until the next trigger. */
  close(isDismissed = this.isDismissed): void {
    this.stopAsking();
    this.typed = undefined;
    this.isDismissed = isDismissed;
    if (this.people().length > 0 || this.hasFailed()) this.show([]);
  }

  private async ask(query: string): Promise<void> {
    const { signal: ending } = (this.asking = new AbortController());
    const { documentId, isSecret } = this.host.context();
    try {
      // What is typed into an encrypted document stays here.
      const found = await this.host.source.search({
        query: isSecret ? '' : query,
        documentId,
        signal: ending,
      });
      if (!ending.aborted)
        this.show(
          isSecret ? found.filter(({ name }) => plain(name).includes(plain(query))) : found,
        );
    } catch {
      if (!ending.aborted) this.show([], true);
    }
  }

  private show(people: readonly Person[], hasFailed = false): void {
    this.people.set(people.slice(0, MAX_SHOWN));
    this.index.set(0);
    this.hasFailed.set(hasFailed);
  }

  private stopAsking(): void {
    clearTimeout(this.timer);
    this.asking?.abort();
  }
}
