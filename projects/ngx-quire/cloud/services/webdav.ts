import type { Provider } from '@angular/core';
import type { HttpOptions } from 'ngx-quire/files';
import type { CloudAccount, CloudEntry, CloudPage, CloudQuery } from '../contract';
import { Client } from '../http/client';
import { Settings, provideService } from '../settings';
import { mediaOf } from '../uses';
import { DavFolder, encodePath, folded } from './dav-folder';

export interface WebDavOptions extends HttpOptions {
  /** What people see. */
  readonly name: string;
  /** Of the folder. */
  readonly url: string;
  /** Where readers get the same files. `url` by default. */
  readonly readUrl?: string;
}

/** WebDAV has no search of its own. Each page of one looks through this many more folders. */
const FOLDERS_A_PAGE = 50;
/** Nor has it thumbnails, so a small picture is its own. */
const THUMBNAIL_BYTES = 500_000;

async function search(dav: DavFolder, text: string, query: CloudQuery): Promise<CloudPage> {
  const waiting: string[] = query.cursor ? JSON.parse(query.cursor) : [query.folder];
  const entries: CloudEntry[] = [];
  for (let count = 0; count < FOLDERS_A_PAGE && waiting.length > 0; count++) {
    for (const entry of await dav.list(waiting.shift() as string, query.signal)) {
      if (entry.kind === 'folder') waiting.push(entry.id);
      if (folded(entry.name).includes(folded(text))) entries.push(entry);
    }
  }
  return { entries, next: waiting.length > 0 ? JSON.stringify(waiting) : undefined };
}

/** A WebDAV folder that the app already has access to. It shares nothing. */
export function provideWebDav(options: WebDavOptions): Provider[] {
  const settings = new Settings('provideWebDav', options);
  const name = settings.text('name', 'what to call the folder in the menu');
  const url = settings.base('url', "the folder's address");
  const readUrl = settings.base('readUrl', 'where readers get the files', url);
  const client = new Client(name, { headers: options.headers, credentials: options.credentials });
  const connect = async (): Promise<CloudAccount> => {
    const dav = new DavFolder(client, url, (file) => {
      const address = readUrl + encodePath(file.id);
      const isSmallPicture = mediaOf(file) === 'picture' && (file.size ?? 0) < THUMBNAIL_BYTES;
      return {
        addresses: { page: address, content: address },
        thumbnail: isSmallPicture ? address : undefined,
      };
    });
    return {
      browse: (query) => dav.browse(query),
      search: (text, query) => search(dav, text, query),
      upload: (request) => dav.upload(request),
    };
  };
  return provideService(() => ({ name, connect }));
}
