// The lazily loaded half of the wrapper. The rest registers itself on the core, so it goes first.
import 'tinymce';
import 'tinymce/icons/default/icons.min.js';
import 'tinymce/models/dom/model.min.js';
import 'tinymce/plugins/lists/plugin.min.js';
import 'tinymce/plugins/table/plugin.min.js';
import 'tinymce/skins/ui/oxide/content.inline.js';
import 'tinymce/skins/ui/oxide/content.js';
import 'tinymce/skins/ui/oxide/skin.js';
import 'tinymce/themes/silver/theme.min.js';

export {
  filterPaste,
  format,
  getRange,
  insertBreak,
  select,
  selectedCells,
  setContent,
} from './editing';
export { canTravel, divertHistory, resetHistory, rewriteHistory, undoStep } from './history';
export { TinyMceInstance } from './instance';
