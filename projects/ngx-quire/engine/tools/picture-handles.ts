// Fetched when a picture is first selected.
export { ɵPictureHandles as PictureHandles } from 'ngx-quire/editing/resize';
