// An entry point of its own, so that it comes only with the features that need it.
// This path is for Quire's own entry points alone.
export { diffLines as ɵdiffLines } from './diff';
export type { Edit as ɵEdit } from './diff';
export { Layout as ɵLayout } from './layout';
export {
  OBJECT as ɵOBJECT,
  addRun as ɵaddRun,
  lengthOf as ɵlengthOf,
  looseEnd as ɵlooseEnd,
} from './lines';
export type {
  Container as ɵContainer,
  Line as ɵLine,
  LineEnd as ɵLineEnd,
  Marks as ɵMarks,
  Run as ɵRun,
} from './lines';
export { offsetAt as ɵoffsetAt, positionAt as ɵpositionAt } from './positions';
export { LineReader as ɵLineReader } from './read';
