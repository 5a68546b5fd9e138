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
export {
  CLOSE,
  HEARTBEAT,
  LIVE_FORMAT,
  MAX_PRESENCE_LENGTH,
} from '../../ngx-quire/collab/protocol';
export type { OpenRequest, Opened, PresenceState } from '../../ngx-quire/collab/protocol';
export { compact, htmlOf, updateTo } from '../../ngx-quire/collab/text/stored-text';
export { replaceBoxBreaks, withCommentBreaks } from '../../ngx-quire/document/safe/page-breaks';
export { serialize } from '../../ngx-quire/document/serialize';
