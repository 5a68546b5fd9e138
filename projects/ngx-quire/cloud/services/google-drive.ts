import { CSP_NONCE, inject } from '@angular/core';
import type { Provider } from '@angular/core';
import type { UploadRequest } from 'ngx-quire/files';
import * as v from 'valibot';
import type { CloudAccount, CloudEntry, CloudForm, CloudPage, CloudQuery } from '../contract';
import { sendInChunks } from '../http/chunks';
import { Client, WebAddress } from '../http/client';
import { Settings, provideService } from '../settings';
import { signInWithGoogle } from '../sign-in/google-token';

export interface GoogleDriveOptions {
  readonly clientId: string;
  /** Shows all files, and not just those uploaded through your app. Google must then review the app. */
  readonly wholeDrive?: boolean;
  /** In place of Google's own, for a proxy or a test. */
  readonly apiUrl?: string;
  readonly scriptUrl?: string;
}

/** Google takes multiples of 256 KiB. */
const CHUNK_BYTES = 32 * 256 * 1024;
const FIELDS = 'id,name,mimeType,size,webViewLink';
const INCOMPLETE = 308;

const DriveFile = v.object({
  id: v.string(),
  name: v.string(),
  mimeType: v.string(),
  size: v.optional(v.string()),
  webViewLink: WebAddress,
});
const FileList = v.object({
  files: v.optional(v.array(DriveFile), []),
  nextPageToken: v.optional(v.string()),
});

const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

/** Drive serves no file's bytes to another site, so pictures and videos go in its own viewer. */
function entryOf(file: v.InferOutput<typeof DriveFile>): CloudEntry {
  const { id, name, mimeType: type, size, webViewLink: page } = file;
  if (type === 'application/vnd.google-apps.folder') return { id, name, kind: 'folder' };
  const preview = page.replace(/\/(?:view|edit)(?=\?|$)/, '/preview');
  const addresses = preview === page ? { page } : { page, embed: preview };
  const shareable = Object.keys(addresses) as CloudForm[];
  return { id, name, kind: 'file', type, size: Number(size ?? 0), addresses, shareable };
}

class GoogleDriveAccount implements CloudAccount {
  constructor(
    private readonly client: Client,
    private readonly api: string,
  ) {}

  browse(query: CloudQuery): Promise<CloudPage> {
    return this.list(`${quoted(query.folder || 'root')} in parents`, query);
  }

  /** Drive cannot search below a folder. */
  search(text: string, query: CloudQuery): Promise<CloudPage> {
    return this.list(`name contains ${quoted(text)}`, query);
  }

  async upload(request: Required<UploadRequest>): Promise<CloudEntry> {
    const { client } = this;
    const { file, folder, signal } = request;
    const started = await client.send({
      method: 'POST',
      url: `${this.api}/upload/drive/v3/files?uploadType=resumable&fields=${FIELDS}`,
      json: { name: file.name, mimeType: file.type || undefined, parents: [folder || 'root'] },
      signal,
    });
    const url = started.getResponseHeader('location');
    if (!url) throw client.unexpected('location');
    return sendInChunks<CloudEntry>(client, request, CHUNK_BYTES, async ({ call, range }) => {
      const answer = await client.send({
        ...call,
        method: 'PUT',
        url,
        own: { 'content-range': range },
        accepts: [INCOMPLETE],
        isAnonymous: true,
      });
      if (answer.status !== INCOMPLETE) return entryOf(client.read(DriveFile, answer));
      // Without the header, nothing has arrived.
      const last = /^range: *bytes=0-(\d+)/im.exec(answer.getAllResponseHeaders())?.[1];
      return last ? Number(last) + 1 : 0;
    });
  }

  async share(
    { id, addresses }: CloudEntry,
    form: CloudForm,
    signal: AbortSignal,
  ): Promise<string> {
    await this.client.get(v.object({ id: v.string() }), {
      method: 'POST',
      url: `${this.api}/drive/v3/files/${encodeURIComponent(id)}/permissions`,
      json: { type: 'anyone', role: 'reader', allowFileDiscovery: false },
      signal,
    });
    return addresses?.[form] ?? '';
  }

  /** Revoking the token would also take away the app's access to the files that it has uploaded. */
  signOut(): Promise<void> {
    return Promise.resolve();
  }

  private async list(condition: string, { cursor, signal }: CloudQuery): Promise<CloudPage> {
    const query = new URLSearchParams({
      q: `${condition} and trashed = false`,
      fields: `nextPageToken,files(${FIELDS})`,
      orderBy: 'folder,name_natural',
      pageSize: '100',
      ...(cursor && { pageToken: cursor }),
    });
    const url = `${this.api}/drive/v3/files?${query}`;
    const { files, nextPageToken } = await this.client.get(FileList, {
      method: 'GET',
      url,
      signal,
    });
    return { entries: files.map(entryOf), next: nextPageToken };
  }
}

export function provideGoogleDrive(options: GoogleDriveOptions): Provider[] {
  const settings = new Settings('provideGoogleDrive', options);
  const app = {
    clientId: settings.text(
      'clientId',
      'the id of an OAuth client for a web application, which ends in .apps.googleusercontent.com',
      /^\S+\.apps\.googleusercontent\.com$/,
    ),
    scope: `https://www.googleapis.com/auth/${options.wholeDrive ? 'drive' : 'drive.file'}`,
    scriptUrl: settings.address(
      'scriptUrl',
      "the address of Google's token client",
      'https://accounts.google.com/gsi/client',
    ),
  };
  const api = settings.base('apiUrl', "the API's address", 'https://www.googleapis.com');
  return provideService(() => {
    const [client, nonce] = [new Client('Google Drive'), inject(CSP_NONCE, { optional: true })];
    return {
      name: client.name,
      connect: async () =>
        new GoogleDriveAccount(client.with(await signInWithGoogle(client, { ...app, nonce })), api),
    };
  });
}
