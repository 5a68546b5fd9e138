import { effect, inject, untracked } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import type { Editor } from 'ngx-quire';
import { ɵofferPictureResizing as offerPictureResizing } from 'ngx-quire/editing';

/** Quire's handles on every engine: the others write different markup, and Froala cannot stretch a picture. */
export function addPictureResizing(editor: Editor, proportional: boolean): () => void {
  const translator = inject(EditorTranslator);
  const handles = offerPictureResizing(editor, async () => {
    const { PictureHandles } = await import('./picture-handles');
    return () => new PictureHandles(editor, translator, proportional);
  });
  effect(() => editor.readonly() && untracked(() => handles.made?.update()));
  return () => handles.destroy();
}
