export { provideEssentials } from './essentials';
export type { EssentialsOptions } from './essentials';
export * from './groups/links-exports';
export * from './groups/tables-exports';
export * from './groups/code-exports';
export * from './groups/find-exports';
export * from './groups/assistant-exports';
