import { ErrorHandler } from '@angular/core';
import type { Injector } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import type { Editor, PanelRef } from 'ngx-quire';
import { AssistantComponent } from './assistant.component';
import type { AssistantAction, AssistantOptions } from './options';
import { Session } from './session';
import { cutsTable, trimmed } from './target';

export interface Opening {
  readonly title: string;
  readonly options: AssistantOptions;
  readonly actions: readonly AssistantAction[];
  /** The action to run at once. */
  readonly action?: AssistantAction;
  /** What the person has typed of a request. */
  readonly draft: string;
}

/** Opens the assistant at the selection, or tells the person why not. */
export function openAssistant(
  editor: Editor,
  injector: Injector,
  { title, options, actions, action, draft }: Opening,
): PanelRef | undefined {
  const selection = trimmed(editor, editor.getSelection());
  if (cutsTable(editor, selection)) {
    editor.notify('Select text in one cell, or the whole table with the text around it.');
    return undefined;
  }
  const translator = injector.get(EditorTranslator);
  const session = new Session(editor, selection, options, translator, injector.get(ErrorHandler));
  const popup = editor.openPopup(AssistantComponent, {
    title,
    anchor: session.subject.range() ?? selection,
    focus: true,
    persistent: true,
    closeOnLoad: true,
    inputs: { session, options, actions, draft },
  });
  void popup.closed.then(() => session.destroy());
  if (action && session.suits(action)) session.run(action);
  return popup;
}
