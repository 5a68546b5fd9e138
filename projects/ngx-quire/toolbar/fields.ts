import { Editor } from 'ngx-quire';
import type { EditorComponent } from 'ngx-quire';

/** One field or several, each as its component or as its running editor. */
export type Fields = MaybeField | readonly MaybeField[];

export type Field = EditorComponent | Editor;

type MaybeField = Field | null | undefined;

export const toFieldList = (fields: Fields): readonly Field[] =>
  [fields].flat().filter((field) => !!field);

/** Reactive. A lazy field has none until it is entered, nor has a field that restarts or has ended. */
export function editorOf(field: Field): Editor | undefined {
  const editor = field instanceof Editor ? field : field.editor();
  return editor?.buttons().length ? editor : undefined;
}
