// What a picture's bytes say about it, for `word` and `convert`. This path is for Quire's own entry points alone.
export { sizeOf as ɵsizeOf, turnOf as ɵturnOf } from './headers';
