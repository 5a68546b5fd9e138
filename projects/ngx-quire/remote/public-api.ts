export { ServerAccount } from './account';
export type { ServerConfig, TokenSource } from './config';
export { ServerDocuments } from './documents';
export type { DocumentPage } from './documents';
export { ServerError } from './http';
export type { Collaborator, DocumentAccess, DocumentSummary, StoredDocument, User } from './models';
export { provideQuireServer } from './provide-server';
export { DOCUMENT_PERMISSIONS } from './roles';
export { TokenProvider } from './token-provider';

// Names that start with ɵ serve the other entry points and may change in any release.
export { Connection as ɵConnection } from './connection';
