import type { Provider } from '@angular/core';

export interface LinksGroup {}

export const linksGroup = (_options: LinksGroup): Provider[] => [];
