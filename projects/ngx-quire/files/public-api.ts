export { DriveStoreToken } from './drive/store';
export type { DriveEntry, DrivePage, DriveQuery, DriveStore } from './drive/store';
export { provideFiles } from './files';
export type { FileOptions } from './options';
export { multipartTransport } from './transports/multipart';
export type { MultipartOptions } from './transports/multipart';
export { signedPostTransport } from './transports/signed-post';
export type { SignedPost } from './transports/signed-post';
export { UploadError, UploadTransportToken } from './transports/transport';
export type {
  HttpOptions,
  UploadErrorDetails,
  UploadRequest,
  UploadTransport,
} from './transports/transport';
export { tusTransport } from './transports/tus';
export type { TusOptions } from './transports/tus';
export { EditorUploads } from './uploads/editor-uploads';
