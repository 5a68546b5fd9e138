// Commands that edit the DOM, with no Angular and no engine.
// Names that start with ɵ serve the other entry points and may change in any release.
export * from './blocks/exports';
export * from './inline/exports';
export * from './keys/exports';
export * from './tables/exports';
export type {
  EditCommand as ɵEditCommand,
  EditResult as ɵEditResult,
  EditTarget as ɵEditTarget,
} from './command';
export {
  PARAGRAPHS as ɵPARAGRAPHS,
  ancestorsOf as ɵancestorsOf,
  blockOf as ɵblockOf,
  hasContent as ɵhasContent,
  inlinesAround as ɵinlinesAround,
  keepOpen as ɵkeepOpen,
  ownAttributes as ɵownAttributes,
  paragraphOf as ɵparagraphOf,
  rename as ɵrename,
  splitOff as ɵsplitOff,
  unwrap as ɵunwrap,
  visibleText as ɵvisibleText,
} from './elements';
export {
  aroundAtoms as ɵaroundAtoms,
  coversBlock as ɵcoversBlock,
  cutLeaves as ɵcutLeaves,
  isCaret as ɵisCaret,
  leavesIn as ɵleavesIn,
  rangeAround as ɵrangeAround,
  selectedBlocks as ɵselectedBlocks,
  selectedNodes as ɵselectedNodes,
  selectedRanges as ɵselectedRanges,
} from './selected';
