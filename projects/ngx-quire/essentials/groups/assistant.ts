import type { Provider } from '@angular/core';

export interface AssistantGroup {}

export const assistantGroup = (_options: AssistantGroup): Provider[] => [];
