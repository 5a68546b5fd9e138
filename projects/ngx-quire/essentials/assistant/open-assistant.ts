import { ErrorHandler } from '@angular/core';
import type { Injector } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import type { Editor, EditorSelection, PanelRef } from 'ngx-quire';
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

/** A text that fills the window leaves no room beside it, so the popup goes under its first row in sight. */
function anchorIn(editor: Editor, range: EditorSelection): EditorSelection {
  const { innerHeight } = editor.element.ownerDocument.defaultView as Window;
  if (editor.rectAt(range).height <= innerHeight / 3) return range;
  // Clear of a toolbar that sticks to the top.
  const top = Math.max(editor.wrapper.viewport.getBoundingClientRect().top, innerHeight / 4);
  let { start, end } = range;
  while (start < end) {
    const middle = Math.floor((start + end) / 2);
    if (editor.rectAt({ start: middle, end: middle }).top < top) start = middle + 1;
    else end = middle;
  }
  return { start, end };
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
    anchor: anchorIn(editor, session.subject.range() ?? selection),
    focus: true,
    persistent: true,
    closeOnLoad: true,
    inputs: { session, options, actions, draft },
  });
  void popup.closed.then(() => session.destroy());
  if (action && session.suits(action)) session.run(action);
  return popup;
}
