import { Directive, inject, input, output } from '@angular/core';
import { ExtensionToken } from 'ngx-quire';
import type { Extension } from 'ngx-quire';
import { escapeHtml } from 'ngx-quire/document';
import type { Person } from '../models';
import { MentionSourceToken } from './source';
import type { MentionSource } from './source';
import { suggestPeople } from './suggest-people';

export interface MentionSettings {
  /** `@` by default. */
  readonly trigger?: string;
  /** Passed on to the source. */
  readonly documentId?: string;
}

function injectSource(): MentionSource {
  const source = inject(MentionSourceToken, { optional: true });
  if (source) return source;
  throw new Error(
    "quireMentions has no source. Provide MentionSourceToken, or add provideQuireServer() from 'ngx-quire/remote'.",
  );
}

const tokenOf = ({ id, name }: Person, trigger: string): string =>
  `<span class="quire-mention" contenteditable="false" data-mention="${escapeHtml(id)}">${escapeHtml(trigger + name)}</span>`;

const mentions: Extension = {
  name: 'mentions',
  initialize(editor) {
    const directive = inject(MentionsDirective);
    const settings = (): MentionSettings => directive.quireMentions() || {};
    const trigger = (): string => settings().trigger || '@';
    editor.addSuggestions({
      ...suggestPeople(injectSource(), () => ({
        documentId: settings().documentId,
        isSecret: !!editor.sharing()?.cipher,
      })),
      // The setting may change while the editor runs.
      get trigger() {
        return trigger();
      },
      choose: ({ person }) => {
        editor.insertHtml(`${tokenOf(person, trigger())} `);
        // Once the form has the value.
        queueMicrotask(() => directive.mentioned.emit(person));
      },
    });
  },
};

/** Lets people be mentioned in a field's text. */
@Directive({
  selector: 'quire-editor[quireMentions]',
  providers: [{ provide: ExtensionToken, useValue: mentions, multi: true }],
})
export class MentionsDirective {
  readonly quireMentions = input<MentionSettings | '' | null | undefined>();
  /** When someone is chosen from the list. */
  readonly mentioned = output<Person>();
}
