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
