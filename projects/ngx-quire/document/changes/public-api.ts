// Tracked changes, with no Angular and no DOM, so that a server can use them too.
export { acceptAll, rejectAll } from './resolve';

// Names that start with ɵ serve the other entry points and may change in any release.
export { Blocks as ɵBlocks } from './blocks';
export type { Block as ɵBlock } from './blocks';
export { compare as ɵcompare } from './compare';
export {
  encodeStamp as ɵencodeStamp,
  isSameStamp as ɵisSameStamp,
  liftAttributes as ɵliftAttributes,
} from './items';
export type { Item as ɵItem, Stamp as ɵStamp } from './items';
export { listChanges as ɵlistChanges } from './list';
export type { FoundChange as ɵFoundChange } from './list';
export type { Choice as ɵChoice } from './resolve';
export {
  revise as ɵrevise,
  resolveChanges as ɵresolveChanges,
  showFinal as ɵshowFinal,
} from './revise';
export {
  extentOf as ɵextentOf,
  fromFinal as ɵfromFinal,
  ownExtent as ɵownExtent,
  shift as ɵshift,
} from './positions';
export { readItems as ɵreadItems } from './read';
export { asSuggestion as ɵasSuggestion, judgeSuggestion as ɵjudgeSuggestion } from './suggestion';
export { confine as ɵconfine, lengthOf as ɵlengthOf } from './window';
export { writeItems as ɵwriteItems } from './write';
