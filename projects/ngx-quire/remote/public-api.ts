export { ɵServerError as ServerError, ɵTokenProvider as TokenProvider } from 'ngx-quire/connection';
export type {
  ɵCollaborator as Collaborator,
  ɵDocumentAccess as DocumentAccess,
  ɵDocumentSummary as DocumentSummary,
  ɵServerConfig as ServerConfig,
  ɵStoredDocument as StoredDocument,
  ɵTokenSource as TokenSource,
  ɵUser as User,
} from 'ngx-quire/connection';
export { ServerAccount } from './account';
export { ServerDocuments } from './documents';
export type { DocumentPage } from './documents';
export { provideQuireServer } from './provide-server';
export { DOCUMENT_PERMISSIONS } from './roles';
