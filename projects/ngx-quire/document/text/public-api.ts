// What needs no DOM. It is an entry point of its own because a bundler takes an entry point whole,
// and validators must not bring the rest of `document` into an app's first bundle.
// Import from 'ngx-quire/document'; this path is for Quire's core alone.
export { countCharacters as ɵcountCharacters, countWords as ɵcountWords } from './count';
export {
  MAX_DEPTH as ɵMAX_DEPTH,
  MAX_LENGTH as ɵMAX_LENGTH,
  depthUpTo as ɵdepthUpTo,
  limitPassedBy as ɵlimitPassedBy,
} from './limits';
export { OBJECT as ɵOBJECT, isBlank as ɵisBlank } from './lines';
export {
  ATOM as ɵATOM,
  BLOCKS as ɵBLOCKS,
  OBJECTS as ɵOBJECTS,
  TEXT_BLOCKS as ɵTEXT_BLOCKS,
  VOIDS as ɵVOIDS,
} from './tags';
export {
  DEFAULT_EMBED_HOSTS as ɵDEFAULT_EMBED_HOSTS,
  embedHostOf as ɵembedHostOf,
  isEmbed as ɵisEmbed,
} from './embeds';
export { TRACKING as ɵTRACKING } from './tracking';
export { MARKUP as ɵMARKUP } from './scan';
export { segmentsOf as ɵsegmentsOf } from './segmenter';
export { trustedHtml as ɵtrustedHtml } from './trusted-html';
export {
  INPUT_METHOD_KEY as ɵINPUT_METHOD_KEY,
  isInputMethodKey as ɵisInputMethodKey,
} from './input-method';
export {
  UNREADABLE as ɵUNREADABLE,
  StorageFormat,
  readValue as ɵreadValue,
} from './storage-format';
export type { ValueContext } from './storage-format';
