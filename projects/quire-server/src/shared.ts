// The code that the server and the library must agree on. The build copies it in.
export { MAX_DEPTH, MAX_LENGTH, limitPassedBy } from '../../ngx-quire/document/text/limits';
export {
  HEAD_BYTES,
  extensionOf,
  identifyFile,
  withExtension,
} from '../../ngx-quire/files/file-types';
export type {
  Collaborator,
  DocumentSummary,
  StoredDocument,
  User,
} from '../../ngx-quire/remote/models';
export { DOCUMENT_PERMISSIONS } from '../../ngx-quire/remote/roles';
export { isPermitted } from '../../ngx-quire/workflow/permissions/table';
