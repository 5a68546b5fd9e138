// The lazily loaded half of the wrapper.
export { loadParts } from './core';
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
