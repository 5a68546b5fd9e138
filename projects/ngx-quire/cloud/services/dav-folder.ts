import type { UploadRequest } from 'ngx-quire/files';
import { ɵtrustedHtml as trustedHtml } from 'ngx-quire/document';
import type { CloudEntry, CloudPage, CloudQuery } from '../contract';
import type { Call, Client } from '../http/client';
import { absolute } from '../settings';

/** Its id is its path from the root, such as `/a/b.png`. */
export interface DavEntry extends CloudEntry {
  /** Nextcloud's number for it. */
  readonly fileId?: string;
}

const DAV = 'DAV:';
const OWNCLOUD = 'http://owncloud.org/ns';
const PAGE_SIZE = 200;

export const NAMESPACES = `xmlns:d="${DAV}" xmlns:oc="${OWNCLOUD}"`;
export const PROPERTIES =
  '<d:prop><d:resourcetype/><d:getcontenttype/><d:getcontentlength/><oc:fileid/></d:prop>';

/** Servers differ in whether case and the spelling of accents tell names apart. */
export const folded = (name: string): string => name.normalize().toLowerCase();

export const encodePath = (path: string): string =>
  path.split('/').map(encodeURIComponent).join('/');

/** Some servers leave a `%` or `#` in a name as it is. */
function pathIn(href: string): string {
  const path = href.replace(/^\w+:\/\/[^/]*/, '').replace(/\/+$/, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

const inOrder = (a: CloudEntry, b: CloudEntry): number =>
  b.kind.localeCompare(a.kind) || a.name.localeCompare(b.name, undefined, { numeric: true });

/** WebDAV gives everything at once. */
export function pageOf(entries: readonly CloudEntry[], cursor = '0'): CloudPage {
  const end = Number(cursor) + PAGE_SIZE;
  const next = end < entries.length ? String(end) : undefined;
  return { entries: entries.slice(end - PAGE_SIZE, end), next };
}

/** A tree of files on a WebDAV server (RFC 4918). */
export class DavFolder {
  /** What the server's answers may call the root. Behind a proxy, that is not its address here. */
  private rootPath: string;

  constructor(
    private readonly client: Client,
    private readonly root: string,
    /** Adds a file's addresses. */
    private readonly describe: (entry: DavEntry) => Partial<CloudEntry>,
  ) {
    this.rootPath = pathIn(absolute(root).pathname);
  }

  urlOf(path: string): string {
    return this.root + encodePath(path);
  }

  async browse({ folder, cursor, signal }: CloudQuery): Promise<CloudPage> {
    return pageOf(await this.list(folder, signal), cursor);
  }

  async list(folder: string, signal: AbortSignal): Promise<DavEntry[]> {
    const responses = await this.ask({
      method: 'PROPFIND',
      url: `${this.urlOf(folder)}/`,
      own: { depth: '1' },
      body: `<d:propfind ${NAMESPACES}>${PROPERTIES}</d:propfind>`,
      signal,
    });
    // The folder itself is among them, with the shortest path.
    const own = responses.map(hrefOf).reduce((a, b) => (b.length < a.length ? b : a));
    this.rootPath = own.slice(0, own.length - folder.length);
    return this.entriesOf(responses, folder);
  }

  /** For a request that answers as PROPFIND does. */
  async find(folder: string, call: Call): Promise<DavEntry[]> {
    return this.entriesOf(await this.ask(call, true), folder);
  }

  /** `put` sends the file to a path that was free a moment ago, and must fail if it no longer is. */
  async upload(
    request: Required<UploadRequest>,
    put = (path: string) => this.put(path, request),
  ): Promise<CloudEntry> {
    const { file, folder, signal } = request;
    const taken = new Set((await this.list(folder, signal)).map(({ name }) => folded(name)));
    let name = file.name;
    for (let count = 2; taken.has(folded(name)); count++)
      name = file.name.replace(/(?<=.)(?:\.[^.]+)?$/, ` (${count})$&`);
    await put(`${folder}/${name}`);
    const made = (await this.list(folder, signal)).find(
      (each) => folded(each.name) === folded(name),
    );
    if (made) return made;
    throw this.client.unexpected(name);
  }

  put(path: string, { file, signal, onProgress }: UploadRequest): Promise<unknown> {
    const [url, own] = [this.urlOf(path), { 'if-none-match': '*' }];
    return this.client.send({ method: 'PUT', url, own, body: file, signal, onProgress });
  }

  private async ask(call: Call, mayBeEmpty = false): Promise<Element[]> {
    const own = { ...call.own, 'content-type': 'text/xml; charset=utf-8' };
    const answer = await this.client.send({ ...call, own });
    const xml =
      answer.responseXML ??
      new DOMParser().parseFromString(trustedHtml(answer.responseText), 'text/xml');
    const responses = [...xml.getElementsByTagNameNS(DAV, 'response')];
    const isList =
      xml.documentElement.localName === 'multistatus' && !xml.querySelector('parsererror');
    if (isList && (mayBeEmpty || responses.length > 0)) return responses;
    throw this.client.unexpected('multistatus');
  }

  private entriesOf(responses: readonly Element[], folder: string): DavEntry[] {
    return responses
      .filter((response) => hrefOf(response).startsWith(`${this.rootPath}${folder}/`))
      .map((response): DavEntry => {
        const id = hrefOf(response).slice(this.rootPath.length);
        const name = id.slice(id.lastIndexOf('/') + 1);
        if (response.getElementsByTagNameNS(DAV, 'collection').length > 0)
          return { id, name, kind: 'folder' };
        const file: DavEntry = {
          id,
          name,
          kind: 'file',
          type: textIn(response, 'getcontenttype'),
          size: Number(textIn(response, 'getcontentlength') ?? 0),
          fileId: textIn(response, 'fileid', OWNCLOUD),
        };
        return { ...file, ...this.describe(file) };
      })
      .filter(({ name }) => !name.startsWith('.'))
      .sort(inOrder);
  }
}

function textIn(response: Element, name: string, namespace = DAV): string | undefined {
  return response.getElementsByTagNameNS(namespace, name)[0]?.textContent.trim() || undefined;
}

function hrefOf(response: Element): string {
  return pathIn(textIn(response, 'href') ?? '');
}
