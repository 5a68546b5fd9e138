export type { Artefacts } from './artefacts';
export { countCharacters, countWords } from './count';
export { isBlank } from './lines';
export { escapeHtml } from './markup';

// Names that start with ɵ serve the other entry points and may change in any release.
export { CARET_FILLERS as ɵCARET_FILLERS } from './artefacts';
export { BlockCache as ɵBlockCache } from './block-cache';
export {
  MAX_DEPTH as ɵMAX_DEPTH,
  MAX_LENGTH as ɵMAX_LENGTH,
  limitPassedBy as ɵlimitPassedBy,
} from './limits';
export { offsetOf as ɵoffsetOf, pointAt as ɵpointAt } from './offsets';
export { serialize as ɵserialize } from './serialize';
export {
  BLOCKS as ɵBLOCKS,
  OBJECTS as ɵOBJECTS,
  TEXT_BLOCKS as ɵTEXT_BLOCKS,
  isBlock as ɵisBlock,
  isElement as ɵisElement,
  isText as ɵisText,
} from './tags';
