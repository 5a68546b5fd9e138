import type { Editor } from 'ngx-quire';
import { ɵlineAtCaret as lineAt, ɵwordAtCaret as wordAt } from 'ngx-quire/editing';
import type { ɵLineText as LineText } from 'ngx-quire/editing';
import { editTarget } from './target';

export const lineAtCaret = (editor: Editor): LineText | undefined => lineAt(editTarget(editor));

export const wordAtCaret = (editor: Editor, atEdge = false): Range | undefined =>
  wordAt(editTarget(editor), atEdge);
