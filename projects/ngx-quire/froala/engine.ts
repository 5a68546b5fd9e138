// The lazily loaded half of the wrapper. Each plugin imports the core itself, so any order will do.
import 'froala-editor/js/plugins/align.min.js';
import 'froala-editor/js/plugins/image.min.js';
import 'froala-editor/js/plugins/lists.min.js';
import 'froala-editor/js/plugins/paragraph_format.min.js';
import 'froala-editor/js/plugins/quote.min.js';
import 'froala-editor/js/plugins/table.min.js';

export { ARTEFACTS } from './artefacts';
export { filterPaste } from './editing';
export { FroalaInstance } from './instance';
export { loadLanguage } from './languages';
export type { Additions } from './native-additions';
export { getRange, select, selectedCells } from './selection';
export { reserveKeysPlugin } from './keys';
export { selectCells } from './tables';
