// Names that start with ɵ serve the other entry points and may change in any release.
export {
  canBrowserEdit as ɵcanBrowserEdit,
  canBrowserType as ɵcanBrowserType,
  touchesAtom as ɵtouchesAtom,
} from './browser-typing';
export { deleteAt as ɵdeleteAt, deleteSelection as ɵdeleteSelection } from './delete';
export { insertContent as ɵinsertContent } from './insert-content';
export { insertLineBreak as ɵinsertLineBreak, splitBlock as ɵsplitBlock } from './split';
export { typeText as ɵtypeText } from './type-text';
export { emptyCell as ɵemptyCell } from './remove-selection';
