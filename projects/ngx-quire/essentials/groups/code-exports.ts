export { provideCodeBlocks } from '../code/code-blocks';
export type { CodeBlockOptions } from '../code/code-blocks';
export type { CodeLanguage } from '../code/languages';
export { provideTaskLists } from '../tasks/task-lists';
