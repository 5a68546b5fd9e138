export { QuireWrapper, provideQuireEngine } from './quire-wrapper';
export type { QuireEngineOptions } from './options';
