// The lazily loaded half of the wrapper.
export { loadParts } from './core';
export { filterPaste, getRange, indentStep, select, selectedCells, setContent } from './editing';
export { TinyMceInstance } from './instance';
export { isInPopup } from './popups';
export { selectCells } from './tables';
