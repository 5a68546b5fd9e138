import {
  ApplicationRef,
  Directive,
  EnvironmentInjector,
  Injector,
  NgZone,
  createComponent,
  inject,
  input,
  output,
  untracked,
} from '@angular/core';
import { ExtensionToken } from 'ngx-quire';
import type { Editor, Extension } from 'ngx-quire';
import { ɵisInputMethodKey as isInputMethodKey } from 'ngx-quire/document';
import { boxOf } from '../boxes';
import type { Person } from '../models';
import { PeopleListComponent } from './people-list.component';
import { MentionSourceToken } from './source';
import type { MentionSource } from './source';
import { Suggestions } from './suggestions';
import { deleteToken, textBeforeCaret, tokenOf } from './tokens';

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

function showList(editor: Editor, suggestions: Suggestions): () => void {
  const list = createComponent(PeopleListComponent, {
    environmentInjector: inject(EnvironmentInjector),
    elementInjector: inject(Injector),
  });
  const element: HTMLElement = list.location.nativeElement;
  list.setInput('suggestions', suggestions);
  list.setInput('anchor', () =>
    boxOf(
      untracked(() => editor.getRange()),
      editor,
    ),
  );
  inject(ApplicationRef).attachView(list.hostView);
  editor.on('ready', () => editor.element.append(element));
  return () => {
    list.destroy();
    element.remove();
  };
}

const mentions: Extension = {
  name: 'mentions',
  initialize(editor) {
    const directive = inject(MentionsDirective);
    const zone = inject(NgZone);
    const settings = (): MentionSettings => directive.quireMentions() || {};
    const trigger = (): string => settings().trigger || '@';
    const suggestions = new Suggestions({
      source: injectSource(),
      context: () => ({ documentId: settings().documentId, isSecret: !!editor.sharing()?.cipher }),
      choose: (person, length) => {
        if (editor.readonly()) return;
        const { end } = editor.getSelection();
        editor.setSelection({ start: end - length, end });
        editor.insertHtml(`${tokenOf(person, trigger())} `);
        zone.run(() => directive.mentioned.emit(person));
      },
    });
    const update = (mayOpen: boolean): void =>
      zone.runOutsideAngular(() => suggestions.update(textBeforeCaret(editor), trigger(), mayOpen));
    editor.on('edit', () => update(true));
    editor.on('selection', () => update(false));
    editor.on('load', () => suggestions.close());
    editor.on('blur', () => suggestions.close());
    editor.listen('keydown', (event) => {
      if (
        editor.readonly() ||
        isInputMethodKey(event) ||
        !(suggestions.handle(event) || deleteToken(editor, event.key))
      )
        return;
      event.preventDefault();
      event.stopImmediatePropagation();
    });
    const hideList = showList(editor, suggestions);
    return () => {
      suggestions.close();
      hideList();
    };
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
