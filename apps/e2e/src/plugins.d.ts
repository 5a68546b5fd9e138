// The engines' plugins have no type declarations.
declare module 'froala-editor/js/plugins/link.min.js';
declare module 'tinymce/plugins/media';
