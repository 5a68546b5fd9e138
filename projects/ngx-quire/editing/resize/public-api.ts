// Handles that resize things in the text. The engine and authoring fetch them on first use.
// Names that start with ɵ serve the other entry points and may change in any release.
export { ResizeHandle as ɵResizeHandle } from './handle';
export type { Resize as ɵResize } from './handle';
export { Overlay as ɵOverlay } from './overlay';
export { PictureHandles as ɵPictureHandles } from './picture-handles';
export type { CellSelection as ɵCellSelection } from './table-host';
export { TableTools as ɵTableTools } from './table-tools';
export { equalizeColumns as ɵequalizeColumns } from './measure-columns';
export { askForSize as ɵaskForSize, writeSize as ɵwriteSize } from './picture-size';
