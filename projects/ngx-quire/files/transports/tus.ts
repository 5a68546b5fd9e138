import { base64 } from './base64';
import { noAddress, send } from './http';
import type { Outgoing } from './http';
import { UploadError } from './transport';
import type { HttpOptions, UploadRequest, UploadTransport } from './transport';

export interface TusOptions extends HttpOptions {
  readonly endpoint: string;
  /** Bytes in one request. 8 MB by default. */
  readonly chunkSize?: number;
  /** Turns the upload's address into the file's. By default they are the same. */
  readonly locate?: (uploadUrl: string, signal: AbortSignal) => string | Promise<string>;
}

/** Unfinished uploads, so that the same file goes on after a reload. Storage may be full or forbidden. */
function remember(key: string, url?: string | null): string | null {
  try {
    if (url === undefined) return sessionStorage.getItem(key);
    if (url) sessionStorage.setItem(key, url);
    else sessionStorage.removeItem(key);
  } catch {
    // The upload then starts anew.
  }
  return null;
}

/** Uploads by the tus protocol, version 1.0: after a break, only the rest of the file is sent. */
export function tusTransport(options: TusOptions): UploadTransport {
  const { endpoint, chunkSize = 8 * 1024 * 1024, locate = (url) => url } = options;
  const ask = (outgoing: Outgoing): Promise<XMLHttpRequest> =>
    send({ ...options, ...outgoing, own: { 'Tus-Resumable': '1.0.0', ...outgoing.own } });
  const offsetIn = (answer: XMLHttpRequest): number =>
    parseInt(answer.getResponseHeader('Upload-Offset') ?? '');

  const create = async ({ file, folder, signal }: UploadRequest): Promise<string> => {
    const metadata = Object.entries({ filename: file.name, filetype: file.type, folder })
      .flatMap(([key, value]) => (value ? `${key} ${base64(value)}` : []))
      .join();
    const own = { 'Upload-Length': String(file.size), 'Upload-Metadata': metadata };
    const answer = await ask({ method: 'POST', url: endpoint, own, signal });
    const location = answer.getResponseHeader('Location');
    if (!location) throw noAddress();
    return new URL(location, answer.responseURL).href;
  };
  const resume = (url: string, signal: AbortSignal): Promise<number> =>
    ask({ method: 'HEAD', url, signal }).then(offsetIn, (error: unknown) => {
      if (error instanceof UploadError && [403, 404, 410].includes(error.details.status ?? 0))
        return NaN;
      throw error;
    });
  const sendRest = async (
    url: string,
    from: number,
    { file, signal, onProgress }: UploadRequest,
  ): Promise<void> => {
    for (let offset = from; offset < file.size;) {
      const [start, body] = [offset, file.slice(offset, offset + chunkSize)];
      const own = {
        'Content-Type': 'application/offset+octet-stream',
        'Upload-Offset': String(start),
      };
      const report = (fraction: number): void =>
        onProgress((start + fraction * body.size) / file.size);
      offset = await ask({ method: 'PATCH', url, own, body, signal, onProgress: report }).then(
        offsetIn,
        (error: unknown) => {
          // The offsets disagree, which the next try settles.
          if (error instanceof UploadError && error.details.status === 409) return NaN;
          throw error;
        },
      );
      if (!(offset > start))
        throw new UploadError('The server could not be reached.', { isPassing: true });
    }
  };

  return async (request) => {
    const { file, folder, signal } = request;
    const key = `quire-tus-1 ${JSON.stringify([endpoint, folder, file.name, file.size, file.lastModified])}`;
    const earlier = remember(key);
    const offset = earlier ? await resume(earlier, signal) : NaN;
    const url = earlier && offset >= 0 ? earlier : await create(request);
    remember(key, url);
    try {
      await sendRest(url, offset || 0, request);
      const address = await locate(url, signal);
      remember(key, null);
      return address;
    } finally {
      if (signal.aborted) {
        remember(key, null);
        ask({ method: 'DELETE', url }).catch(() => undefined);
      }
    }
  };
}
