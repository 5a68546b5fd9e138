import type { Provider } from '@angular/core';

export interface TablesGroup {}

export const tablesGroup = (_options: TablesGroup): Provider[] => [];
