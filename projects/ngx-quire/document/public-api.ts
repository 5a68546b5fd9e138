export {
  ɵcountCharacters as countCharacters,
  ɵcountWords as countWords,
  ɵisBlank as isBlank,
} from 'ngx-quire/document/text';
export type { Artefacts } from './artefacts';
export { isSafeLink } from './links';
export { escapeHtml } from './markup';

// Names that start with ɵ serve the other entry points and may change in any release.
export { CARET_FILLERS as ɵCARET_FILLERS, NO_ARTEFACTS as ɵNO_ARTEFACTS } from './artefacts';
export { BlockCache as ɵBlockCache } from './block-cache';
export { declarationsOf as ɵdeclarationsOf } from './markup';
export { offsetOf as ɵoffsetOf, offsetsOf as ɵoffsetsOf, rangeOf as ɵrangeOf } from './offsets';
export { serialize as ɵserialize } from './serialize';
export { TagTree as ɵTagTree, parseTree as ɵparseTree, sourceOf as ɵsourceOf } from './tag-tree';
export type { TagNode as ɵTagNode, TreeNode as ɵTreeNode } from './tag-tree';
export {
  BLOCKS as ɵBLOCKS,
  OBJECTS as ɵOBJECTS,
  TEXT_BLOCKS as ɵTEXT_BLOCKS,
  VOIDS as ɵVOIDS,
  isBlock as ɵisBlock,
  isElement as ɵisElement,
  isText as ɵisText,
} from './tags';
