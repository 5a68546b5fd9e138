export { TinyMceWrapper, provideTinyMce } from './tinymce-wrapper';
export type { TinyMceConfig, TinyMcePlugin } from './tinymce-config';
