import type { Provider } from '@angular/core';

export interface FindGroup {}

export const findGroup = (_options: FindGroup): Provider[] => [];
