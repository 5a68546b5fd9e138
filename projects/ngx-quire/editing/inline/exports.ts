export { marksOfItem as ɵmarksOfItem } from './block-styles';
export { changeInlines as ɵchangeInlines } from './change';
export {
  CLEAR_RULES as ɵCLEAR_RULES,
  clearBlocks as ɵclearBlocks,
  clearText as ɵclearText,
} from './clear';
export type { ClearRule as ɵClearRule } from './clear';
export { lineAtCaret as ɵlineAtCaret, wordAtCaret as ɵwordAtCaret } from './line-text';
export type { LineText as ɵLineText } from './line-text';
export { hasTextFormat as ɵhasTextFormat } from './read';
export { cutText as ɵcutText, isAllText as ɵisAllText } from './selected-text';
export { setTextFormat as ɵsetTextFormat } from './set';
export {
  TEXT_FORMATS as ɵTEXT_FORMATS,
  isTextFormat as ɵisTextFormat,
  spellValue as ɵspellValue,
} from './text-formats';
export type { TextFormatName as ɵTextFormatName } from './text-formats';
export { wrapLeaves as ɵwrapLeaves } from './wrap';
