export { diffLines } from './diff';
export type { Edit } from './diff';
export { OBJECT, addRun, looseEnd } from './lines';
export type { Container, Line, LineEnd, Marks, Run } from './lines';
export { patch } from './patch';
export { offsetAt, positionAt } from './positions';
export { LineReader } from './read';
export { writeLines } from './write';
