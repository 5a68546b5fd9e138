export { BaseEditorWrapper } from './api/base-editor-wrapper';
export type { Change, ChangeOrigin, Replacement } from './api/change';
export type {
  Action,
  Availability,
  Command,
  Menu,
  MenuItem,
  Shortcut,
  ToolbarButton,
  ToolbarMenu,
} from './api/controls';
export { Editor } from './api/editor';
export type {
  ContentFilter,
  EditorEvent,
  EditorSelection,
  PasteFilter,
  SelectionTarget,
  ValueFilter,
} from './api/editor';
export { DEFAULT_TOOLBAR } from './api/editor-options';
export type {
  EditorOptions,
  InitialSelection,
  LazyStart,
  NativeOptions,
  Toolbar,
} from './api/editor-options';
export { EditorWrapper, EngineToken } from './api/editor-wrapper';
export type {
  ControlState,
  EngineHistory,
  EditorMode,
  EngineSettings,
  WrapperControl,
  WrapperItem,
  WrapperSetup,
} from './api/editor-wrapper';
export { ExtensionToken } from './api/extension';
export type { Extension } from './api/extension';
export type {
  Format,
  FormatAction,
  FormatHandler,
  FormatName,
  ToggleFormat,
  ValueFormat,
} from './api/formats';
export { PanelRef } from './api/panel-ref';
export type { DialogOptions, PanelOptions } from './api/panel-ref';
export type { Question } from './api/questions';
export type {
  ContentState,
  ContentUpdate,
  Drawing,
  EditReach,
  Moment,
  RevisedContent,
  Reviser,
} from './api/reviser';
export type { UserDetails } from './people';
export type { Cipher, SharedContent, Sharing } from './api/sharing';
export { ENGLISH, EditorTranslator, provideEditorLocale } from './api/translator';
export type { EditorLocale } from './api/translator';
export { EditorViewComponent } from './content/editor-view.component';
export { provideEmbedHosts } from './content/embed-hosts';
export type { Removal } from 'ngx-quire/document/safe';
export type { EditorRef, RootAttributes } from './editor-ref';
export { EditorModule } from './editor.module';
export { EditorService, provideExtensions } from './editor.service';
export type { CounterUnit } from './field/counter.component';
export { EditorComponent } from './field/editor.component';
export { EditorValidators } from './validators';

// Names that start with ɵ serve the other entry points and may change in any release.
export { copySettings as ɵcopySettings } from './settings';
export { CommandWrapper as ɵCommandWrapper } from './api/command-wrapper';
export { EngineOverrideToken as ɵEngineOverrideToken } from './api/editor-wrapper';
export { FieldState as ɵFieldState } from './field/field-state';
export { Profiles as ɵProfiles } from './people';
export { EMBED_HOSTS as ɵEMBED_HOSTS } from './content/embed-hosts';
export { lineIcon as ɵlineIcon } from './line-icon';
export { pickFiles as ɵpickFiles } from './pick-files';
export { PictureUploader as ɵPictureUploader, ReviewExchange as ɵReviewExchange } from './exchange';
export type { PortableThread as ɵPortableThread } from './exchange';
