export { EditorHarness } from './editor-harness';
export type { EditorHarnessFilters } from './editor-harness';
export { provideFakeEngine } from './fake-wrapper';
