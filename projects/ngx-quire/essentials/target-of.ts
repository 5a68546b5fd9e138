import type { Editor } from 'ngx-quire';
import type { ɵEditTarget as EditTarget } from 'ngx-quire/editing';

export const targetOf = (editor: Editor): EditTarget => ({
  root: editor.root,
  range: editor.getRange(),
  cells: editor.getSelectedCells(),
  artefacts: editor.wrapper.artefacts,
});
