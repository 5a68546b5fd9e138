import type { Provider } from '@angular/core';
import { escapeHtml } from 'ngx-quire/document';
import type { UploadRequest } from 'ngx-quire/files';
import * as v from 'valibot';
import type { CloudAccount, CloudEntry, CloudForm, CloudPage, CloudQuery } from '../contract';
import { sendInChunks } from '../http/chunks';
import { Client, WebAddress } from '../http/client';
import type { Call } from '../http/client';
import { Settings, absolute, provideService } from '../settings';
import { signInToNextcloud } from '../sign-in/nextcloud-login';
import { randomText } from '../sign-in/pkce';
import { DavFolder, NAMESPACES, PROPERTIES, encodePath, pageOf } from './dav-folder';

export interface NextcloudOptions {
  /** As people open it, such as `https://cloud.example.org`. */
  readonly url: string;
  /** A path of your app that is passed on to `url`, as Nextcloud sends no CORS headers. */
  readonly proxy?: string;
  /** What people see. "Nextcloud" by default. */
  readonly name?: string;
}

interface Server {
  readonly url: string;
  readonly api: string;
}

/** Nextcloud takes up to 10,000 chunks, of 5 MB to 5 GB. */
const CHUNK_BYTES = 10 * 1024 * 1024;
const MAX_CHUNKS = 10_000;
const MAX_MATCHES = 1000;
const SHARES = 'apps/files_sharing/api/v1/shares';
const [PUBLIC_LINK, READ, RESHARE] = [3, 1, 16];

const inOcs = <Data>(
  data: v.GenericSchema<unknown, Data>,
): v.GenericSchema<unknown, { ocs: { data: Data } }> =>
  v.object({ ocs: v.object({ data }) }) as v.GenericSchema<unknown, { ocs: { data: Data } }>;

const Share = v.object({
  share_type: v.number(),
  permissions: v.number(),
  url: v.optional(WebAddress),
  password: v.nullish(v.string()),
  expiration: v.nullish(v.string()),
  hide_download: v.nullish(v.number()),
});

/** An older link will do only if it lets everyone read, for good, and do no more. */
const isPlainLink = (share: v.InferOutput<typeof Share>): boolean =>
  share.share_type === PUBLIC_LINK &&
  (share.permissions & ~RESHARE) === READ &&
  !(share.password || share.expiration || share.hide_download);

const ocs = (api: string, method: string, route: string, query = {}): Call => ({
  method,
  url: `${api}/ocs/v2.php/${route}?${new URLSearchParams({ ...query, format: 'json' })}`,
  own: { 'ocs-apirequest': 'true' },
});

/** XML has no name for a no-break space. */
const asXml = (text: string): string => escapeHtml(text).replaceAll('&nbsp;', '\u00a0');

class NextcloudAccount implements CloudAccount {
  private readonly dav: DavFolder;

  constructor(
    private readonly client: Client,
    private readonly server: Server,
    private readonly user: string,
  ) {
    this.dav = new DavFolder(client, server.api + this.pathOf('files'), ({ fileId }) => ({
      addresses: { page: fileId && `${server.url}/index.php/f/${encodeURIComponent(fileId)}` },
      shareable: ['page', 'content'],
    }));
  }

  browse(query: CloudQuery): Promise<CloudPage> {
    return this.dav.browse(query);
  }

  async search(text: string, { folder, cursor, signal }: CloudQuery): Promise<CloudPage> {
    const scope = asXml(`/files/${this.user}${folder}`);
    const pattern = asXml(text.replace(/[%_\\]/g, '\\$&'));
    const body =
      `<d:searchrequest ${NAMESPACES}><d:basicsearch><d:select>${PROPERTIES}</d:select>` +
      `<d:from><d:scope><d:href>${scope}</d:href><d:depth>infinity</d:depth></d:scope></d:from>` +
      `<d:where><d:like><d:prop><d:displayname/></d:prop><d:literal>%${pattern}%</d:literal></d:like></d:where>` +
      `<d:orderby/><d:limit><d:nresults>${MAX_MATCHES}</d:nresults></d:limit></d:basicsearch></d:searchrequest>`;
    const url = `${this.server.api}/remote.php/dav/`;
    return pageOf(await this.dav.find(folder, { method: 'SEARCH', url, body, signal }), cursor);
  }

  upload(request: Required<UploadRequest>): Promise<CloudEntry> {
    return request.file.size > CHUNK_BYTES
      ? this.dav.upload(request, (path) => this.putInChunks(path, request))
      : this.dav.upload(request);
  }

  async share({ id: path }: CloudEntry, form: CloudForm, signal: AbortSignal): Promise<string> {
    const { client, server } = this;
    const list = { ...ocs(server.api, 'GET', SHARES, { path }), signal };
    const known = (await client.get(inOcs(v.array(Share)), list)).ocs.data.find(isPlainLink);
    const body = new URLSearchParams({ path, shareType: `${PUBLIC_LINK}`, permissions: `${READ}` });
    const create = { ...ocs(server.api, 'POST', SHARES), body, signal };
    const url =
      known?.url ?? (await client.get(inOcs(v.object({ url: WebAddress })), create)).ocs.data.url;
    return form === 'page' ? url : `${url}/download`;
  }

  signOut(): Promise<unknown> {
    return this.client.send(ocs(this.server.api, 'DELETE', 'core/apppassword'));
  }

  private pathOf(area: 'files' | 'uploads'): string {
    return `/remote.php/dav/${area}/${encodeURIComponent(this.user)}`;
  }

  /** Version 2 of Nextcloud's chunking. */
  private async putInChunks(path: string, request: UploadRequest): Promise<unknown> {
    const { client, server } = this;
    const { file, signal } = request;
    const url = `${server.api}${this.pathOf('uploads')}/quire-${randomText()}`;
    const own = {
      destination: absolute(server.url + this.pathOf('files') + encodePath(path)).href,
      'oc-total-length': String(file.size),
    };
    const size = Math.max(CHUNK_BYTES, Math.ceil(file.size / MAX_CHUNKS));
    await client.send({ method: 'MKCOL', url, own, signal });
    return sendInChunks(client, request, size, async ({ start, end, call }) => {
      if (start === file.size) {
        const move = { method: 'MOVE', url: `${url}/.file`, own: { ...own, overwrite: 'F' } };
        return client.send({ ...move, signal });
      }
      const name = String(start / size + 1).padStart(5, '0');
      await client.send({ ...call, method: 'PUT', url: `${url}/${name}`, own });
      return end;
    }).catch((error: unknown) => {
      client.send({ method: 'DELETE', url }).catch(() => undefined);
      throw error;
    });
  }
}

export function provideNextcloud(options: NextcloudOptions): Provider[] {
  const settings = new Settings('provideNextcloud', options);
  const url = settings.base('url', "Nextcloud's address").replace(/\/(?:index|remote)\.php.*/, '');
  const server = {
    url,
    api: settings.base('proxy', 'the path that is passed on to Nextcloud', url),
  };
  const anonymous = new Client(options.name ?? 'Nextcloud');
  const connect = async (signal: AbortSignal): Promise<CloudAccount> => {
    const authorization = await signInToNextcloud(anonymous, server, signal);
    // With the second header, a refusal does not make the browser ask for a password.
    const client = anonymous.with({
      headers: { authorization, 'x-requested-with': 'XMLHttpRequest' },
    });
    // People may sign in by their email address, but paths have their id.
    const who = { ...ocs(server.api, 'GET', 'cloud/user'), signal };
    const { id } = (await client.get(inOcs(v.object({ id: v.string() })), who)).ocs.data;
    return new NextcloudAccount(client, server, id);
  };
  return provideService(() => ({ name: anonymous.name, connect }));
}
