export { AutosaveDirective } from './autosave/autosave.directive';
export type { SaveState } from './autosave/save-queue';
export type { AutosaveDocument } from './autosave/session';
export { AutosaveStoreToken, provideAutosave } from './autosave/store';
export type {
  AutosaveOptions,
  AutosaveStore,
  DocumentVersion,
  SaveRequest,
  SaveResult,
} from './autosave/store';
export { EditorPermissions, providePermissions } from './permissions/permissions';
export type { AccessSource, PermissionOptions } from './permissions/permissions';
export { isPermitted } from './permissions/table';
export type { Access, Permission, PermissionTable } from './permissions/table';
