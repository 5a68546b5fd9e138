export {
  ɵcountCharacters as countCharacters,
  ɵcountWords as countWords,
  ɵisBlank as isBlank,
} from 'ngx-quire/document/text';
export type { Artefacts } from './artefacts';
export { isSafeLink } from './links';
export { escapeHtml } from './markup';

// Names that start with ɵ serve the other entry points and may change in any release.
export {
  ɵATOM,
  ɵINPUT_METHOD_KEY,
  ɵisInputMethodKey,
  ɵsegmentsOf,
  ɵtrustedHtml,
} from 'ngx-quire/document/text';
export { adoptSheet as ɵadoptSheet } from './adopt-sheet';
export type { AdoptedSheet as ɵAdoptedSheet } from './adopt-sheet';
export {
  align as ɵalign,
  inOrder as ɵinOrder,
  keptEnds as ɵkeptEnds,
  pairsFrom as ɵpairsFrom,
  sharedEnds as ɵsharedEnds,
} from './align';
export type { Pair as ɵPair } from './align';
export {
  GHOST as ɵGHOST,
  PENDING as ɵPENDING,
  CARET_FILLERS as ɵCARET_FILLERS,
  NO_ARTEFACTS as ɵNO_ARTEFACTS,
} from './artefacts';
export { anySignal as ɵanySignal } from './any-signal';
export { BlockCache as ɵBlockCache } from './block-cache';
export {
  checkedHtml as ɵcheckedHtml,
  checkedText as ɵcheckedText,
  tooDeep as ɵtooDeep,
  tooLong as ɵtooLong,
} from './check-input';
export {
  liveRange as ɵliveRange,
  selectedRange as ɵselectedRange,
  selectionOf as ɵselectionOf,
} from './dom-selection';
export {
  checkEngineMembers as ɵcheckEngineMembers,
  checkEngineVersion as ɵcheckEngineVersion,
} from './engine-checks';
export type { EngineRelease as ɵEngineRelease } from './engine-checks';
export { addEngineStyles as ɵaddEngineStyles } from './engine-styles';
export {
  caretRect as ɵcaretRect,
  rangeRect as ɵrangeRect,
  releaseRange as ɵreleaseRange,
} from './geometry';
export {
  hasNonce as ɵhasNonce,
  parseWithStyles as ɵparseWithStyles,
  setAttribute as ɵsetAttribute,
  shallowCopy as ɵshallowCopy,
  styleOf as ɵstyleOf,
  withInertSheets as ɵwithInertSheets,
} from './inline-styles';
export { htmlOf as ɵhtmlOf, parseInert as ɵparseInert, setHtml as ɵsetHtml } from './inner-html';
export {
  isTagMark as ɵisTagMark,
  kindOf as ɵkindOf,
  marksOf as ɵmarksOf,
  marksOfItem as ɵmarksOfItem,
  marksOfTag as ɵmarksOfTag,
  nestMarks as ɵnestMarks,
} from './marks';
export type { Mark as ɵMark } from './marks';
export {
  compareAttributes as ɵcompareAttributes,
  declarationsOf as ɵdeclarationsOf,
  escapeText as ɵescapeText,
  unescapeHtml as ɵunescapeHtml,
} from './markup';
export { NBSP_GUARD as ɵNBSP_GUARD } from './nbsp';
export {
  offsetOf as ɵoffsetOf,
  offsetsOf as ɵoffsetsOf,
  pointAt as ɵpointAt,
  rangeOf as ɵrangeOf,
} from './offsets';
export type { Offsets as ɵOffsets, Reading as ɵReading } from './offsets';
export { textRuns as ɵtextRuns } from './offsets';
export type { TextRun as ɵTextRun } from './offsets';
export { patch as ɵpatch, patchWidget as ɵpatchWidget } from './patch';
export { OBJECT as ɵOBJECT, characterOf as ɵcharacterOf } from './position-rule';
export { positionText as ɵpositionText } from './position-text';
export { rangeHtml as ɵrangeHtml } from './range-html';
export { firstIndex as ɵfirstIndex } from './search';
export {
  BLANK_DOCUMENT as ɵBLANK_DOCUMENT,
  serialize as ɵserialize,
  serializeBlocks as ɵserializeBlocks,
} from './serialize';
export {
  TagTree as ɵTagTree,
  contentOf as ɵcontentOf,
  parseTree as ɵparseTree,
  sourceOf as ɵsourceOf,
  withoutIndentation as ɵwithoutIndentation,
} from './tag-tree';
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
export {
  colorTextOnBackgrounds as ɵcolorTextOnBackgrounds,
  watchBackgrounds as ɵwatchBackgrounds,
} from './text-on-backgrounds';
export { TextDiff as ɵTextDiff } from './text-diff';
export type { Kept as ɵKept } from './text-diff';
export {
  attributeIn as ɵattributeIn,
  attributesIn as ɵattributesIn,
  mapTokens as ɵmapTokens,
  nameIn as ɵnameIn,
  splitTag as ɵsplitTag,
  stripTags as ɵstripTags,
  tokenize as ɵtokenize,
  withoutAttributes as ɵwithoutAttributes,
} from './tokens';
export {
  CHANGED as ɵCHANGED,
  DELETED_TEXT as ɵDELETED_TEXT,
  TRACKED as ɵTRACKED,
  TRACKING as ɵTRACKING,
  isTrackingAttribute as ɵisTrackingAttribute,
  isTrackingWrapper as ɵisTrackingWrapper,
} from './tracking';
export { sharedHead as ɵsharedHead, sharedTail as ɵsharedTail } from './shared-chunks';
export {
  WIDGETS as ɵWIDGETS,
  belongsToWidget as ɵbelongsToWidget,
  hasWidgetFocus as ɵhasWidgetFocus,
  isWidget as ɵisWidget,
  isWidgetTag as ɵisWidgetTag,
} from './widgets';
