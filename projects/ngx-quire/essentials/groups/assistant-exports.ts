export { fillMergeFields } from 'ngx-quire/document/merge';
export { ASSISTANT_ACTIONS } from '../assistant/actions';
export { provideAssistant } from '../assistant/assistant';
export type {
  AssistantAction,
  AssistantAnswer,
  AssistantOptions,
  AssistantRequest,
} from '../assistant/options';
export type { MergeField, MergeFieldOptions } from '../merge-fields/fields';
export { provideMergeFields } from '../merge-fields/merge-fields';
export { addSlashItems } from '../slash-menu/items';
export type { SlashItem } from '../slash-menu/items';
export { provideSlashMenu } from '../slash-menu/slash-menu';
export type { SlashMenuOptions } from '../slash-menu/slash-menu';
export { provideTemplates } from '../templates/templates';
export type { ContentTemplate, TemplateOptions } from '../templates/templates';
