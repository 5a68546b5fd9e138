export { fillMergeFields } from 'ngx-quire/document/merge';
export { ASSISTANT_ACTIONS } from './assistant/actions';
export { provideAssistant } from './assistant/assistant';
export type {
  AssistantAction,
  AssistantAnswer,
  AssistantOptions,
  AssistantRequest,
} from './assistant/options';
export { provideSpecialCharacters } from './characters/special-characters';
export type { CharacterGroup, SpecialCharactersOptions } from './characters/special-characters';
export { provideCodeBlocks } from './code/code-blocks';
export type { CodeBlockOptions } from './code/code-blocks';
export type { CodeLanguage } from './code/languages';
export { provideColorPicker } from './colors/color-picker';
export type { ColorPickerOptions, PaletteColor } from './colors/palette';
export { provideEmbeds } from './embeds/embeds';
export type { EmbedOptions } from './embeds/embeds';
export { provideEmoji } from './emoji/emoji';
export type { EmojiOptions } from './emoji/emoji';
export { provideEssentials } from './essentials';
export type { EssentialsOptions } from './essentials';
export { provideFind } from './find/find';
export type { FindOptions } from './find/find';
export { provideHorizontalRule } from './horizontal-rule/horizontal-rule';
export { provideLineHeight } from './line-height/line-height';
export type { LineHeightOptions } from './line-height/line-height';
export { provideLinks } from './links/links';
export type { LinkOptions } from './links/links';
export type { MergeField, MergeFieldOptions } from './merge-fields/fields';
export { provideMergeFields } from './merge-fields/merge-fields';
export { providePictures } from './pictures/pictures';
export type { PictureOptions } from './pictures/pictures';
export { addSlashItems } from './slash-menu/items';
export type { SlashItem } from './slash-menu/items';
export { provideSlashMenu } from './slash-menu/slash-menu';
export type { SlashMenuOptions } from './slash-menu/slash-menu';
export { provideTables } from './tables/tables';
export type { TableOptions } from './tables/tables';
export { provideTaskLists } from './tasks/task-lists';
export { provideTemplates } from './templates/templates';
export type { ContentTemplate, TemplateOptions } from './templates/templates';
