import type { Provider } from '@angular/core';
import { provideCodeBlocks } from '../code/code-blocks';
import type { CodeBlockOptions } from '../code/code-blocks';
import { provideTaskLists } from '../tasks/task-lists';

export interface CodeGroup {
  readonly taskLists?: boolean;
  readonly codeBlocks?: CodeBlockOptions | false;
}

export const codeGroup = ({ taskLists, codeBlocks }: CodeGroup): Provider[] => [
  taskLists === false ? [] : provideTaskLists(),
  codeBlocks === false ? [] : provideCodeBlocks(codeBlocks),
];
