// An entry point of its own, so that DOMPurify comes only with the code that sanitises.
// This path is for Quire's own entry points alone.
export { inlineSheets as ɵinlineSheets } from './inline-sheets';
export { sanitize as ɵsanitize, sanitizeSvg as ɵsanitizeSvg } from './sanitizer';
export type { Removal } from './sanitizer';
