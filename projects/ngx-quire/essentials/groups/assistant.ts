import type { Provider } from '@angular/core';
import { provideSlashMenu } from '../slash-menu/slash-menu';
import type { SlashMenuOptions } from '../slash-menu/slash-menu';

export interface AssistantGroup {
  /** `false` leaves the slash menu out. */
  readonly slashMenu?: SlashMenuOptions | false;
}

export const assistantGroup = ({ slashMenu }: AssistantGroup): Provider[] =>
  slashMenu === false ? [] : provideSlashMenu(slashMenu);
