import type { Editor } from '../../api/editor';
import type { EngineHistory } from '../../api/editor-wrapper';
import type { EditorContent } from '../content/editor-content';

/** The history as an engine gets it. An engine asks while it starts, when there is no content yet. */
export function engineHistory(
  editor: Editor,
  content: () => EditorContent | undefined,
): EngineHistory {
  return {
    undo: () => content() && editor.undo(),
    redo: () => content() && editor.redo(),
    canUndo: () => content()?.history.canUndo() ?? false,
    canRedo: () => content()?.history.canRedo() ?? false,
    endStep() {
      content()?.flow.endStep();
      // What the engine has just edited is recorded in a microtask.
      queueMicrotask(() => content()?.flow.endStep());
    },
    clear: () => content()?.history.clear(),
    rewrite: (rewrite) => content()?.history.rewrite(rewrite),
  };
}
