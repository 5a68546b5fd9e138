// What an editor fetches on first use: the CDK, and all that opens over the text.
export { editImage } from '../built-ins/image-dialog';
export { editLink } from '../built-ins/link-dialog';
export { SourceComponent } from '../built-ins/source.component';
export { insertTable } from '../built-ins/table-dialog';
export { openContextMenu } from './context-menu';
export { showDialog } from './dialog';
export { ask } from './form-dialog.component';
export { replayHeld } from './replay-held';
