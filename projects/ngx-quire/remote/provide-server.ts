import type { Provider } from '@angular/core';
import { DriveStoreToken, UploadTransportToken } from 'ngx-quire/files';
import { CommentStoreToken, MentionSourceToken, VersionStoreToken } from 'ngx-quire/review';
import { AutosaveStoreToken } from 'ngx-quire/workflow';
import { ServerAccount } from './account';
import { ServerAutosaveStore } from './autosave-store';
import { SERVER_CONFIG } from './config';
import type { ServerConfig } from './config';
import { Connection } from './connection';
import { ServerDocuments } from './documents';
import { ServerDriveStore } from './drive-store';
import { NewsFeed } from './news-feed';
import { ServerCommentStore, ServerMentionSource, ServerVersionStore } from './review-stores';
import { SignInState } from './sign-in-state';
import { TokenProvider } from './token-provider';
import { createUploadTransport } from './upload-transport';

/** Connects to quire-server, and provides the stores of autosave, uploads, the drive and review. */
export function provideQuireServer(config: ServerConfig): Provider[] {
  if (!/^(?:\/(?!\/)|https?:\/\/)/.test(config?.url)) {
    throw new Error(
      "provideQuireServer() needs the server's `url`, such as '/api' or 'https://quire.example.org'.",
    );
  }
  return [
    { provide: SERVER_CONFIG, useValue: { ...config, url: config.url.replace(/\/+$/, '') } },
    [SignInState, TokenProvider, Connection, NewsFeed, ServerAccount, ServerDocuments],
    { provide: AutosaveStoreToken, useClass: ServerAutosaveStore },
    { provide: DriveStoreToken, useClass: ServerDriveStore },
    { provide: CommentStoreToken, useClass: ServerCommentStore },
    { provide: VersionStoreToken, useClass: ServerVersionStore },
    { provide: MentionSourceToken, useClass: ServerMentionSource },
    { provide: UploadTransportToken, useFactory: createUploadTransport },
  ];
}
