import type { Provider } from '@angular/core';

export interface CodeGroup {}

export const codeGroup = (_options: CodeGroup): Provider[] => [];
