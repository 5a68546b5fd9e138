import type { Editor } from 'tinymce';

type Direction = 'undo' | 'redo';

export function undoStep(editor: Editor, edit: () => void): void {
  editor.undoManager.transact(edit);
  editor.nodeChanged();
}

export function canTravel({ undoManager: history }: Editor, direction: Direction): boolean {
  // While one types, `hasUndo` would serialise the whole document.
  return direction === 'undo' ? history.typing || history.hasUndo() : history.hasRedo();
}

export function rewriteHistory(editor: Editor, rewrite: (html: string) => string): void {
  for (const level of editor.undoManager.data) {
    if (level.type === 'fragmented') level.fragments = level.fragments.map(rewrite);
    else level.content = rewrite(level.content);
  }
}

export function divertHistory(editor: Editor, travel: (direction: Direction) => void): () => void {
  const history = editor.undoManager;
  const { undo, redo } = history;
  Object.assign(history, { undo: () => travel('undo'), redo: () => travel('redo') });
  return () => void Object.assign(history, { undo, redo });
}

export function resetHistory(editor: Editor): void {
  const { undoManager } = editor;
  const root = editor.getBody();
  if (root.querySelector('[data-mce-bogus], [data-mce-selected]')) {
    undoManager.reset();
  } else {
    // With nothing to trim, TinyMCE's own snapshot would copy and search the document in vain.
    undoManager.clear();
    const content = root.innerHTML;
    const bookmark = editor.selection.getBookmark(2, true);
    undoManager.data.push({
      type: 'complete',
      content,
      fragments: null,
      bookmark,
      beforeBookmark: null,
    });
  }
  editor.setDirty(false);
}
