import type { Provider } from '@angular/core';
import { linksGroup } from './groups/links';
import type { LinksGroup } from './groups/links';
import { tablesGroup } from './groups/tables';
import type { TablesGroup } from './groups/tables';
import { codeGroup } from './groups/code';
import type { CodeGroup } from './groups/code';
import { findGroup } from './groups/find';
import type { FindGroup } from './groups/find';
import { assistantGroup } from './groups/assistant';
import type { AssistantGroup } from './groups/assistant';

export interface EssentialsOptions
  extends LinksGroup, TablesGroup, CodeGroup, FindGroup, AssistantGroup {}

export function provideEssentials(options: EssentialsOptions = {}): Provider[] {
  return [
    linksGroup(options),
    tablesGroup(options),
    codeGroup(options),
    findGroup(options),
    assistantGroup(options),
  ];
}
