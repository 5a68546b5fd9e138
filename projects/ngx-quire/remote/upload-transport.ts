import { inject } from '@angular/core';
import {
  ɵConnection as Connection,
  ɵServerError as ServerError,
  ɵpath as path,
  ɵqueryString as queryString,
} from 'ngx-quire/connection';
import {
  UploadError,
  multipartTransport,
  signedPostTransport,
  tusTransport,
} from 'ngx-quire/files';
import type { SignedPost, UploadRequest, UploadTransport } from 'ngx-quire/files';

/** Above this, a break in the line costs enough to be worth the further requests of tus. */
const TUS_FROM_BYTES = 8 * 1024 * 1024;

function asUploadError(error: unknown): unknown {
  if (!(error instanceof ServerError)) return error;
  const { status, message } = error;
  return new UploadError(message, {
    status,
    isPassing: status === 0 || status === 429 || status >= 500,
  });
}

export function createUploadTransport(): UploadTransport {
  const connection = inject(Connection);
  const { config, tokens } = connection;
  const headers = async (): Promise<Record<string, string>> => ({
    authorization: `Bearer ${await tokens.get()}`,
  });
  const finish = async (id: string, signal: AbortSignal): Promise<string> =>
    (
      await connection.call<{ location: string }>(path`/uploads/${id}/finish`, {
        method: 'POST',
        signal,
      })
    ).location;

  const direct = signedPostTransport(async ({ file: { name, size }, folder, signal }) => {
    const form = await connection.call<SignedPost & { id: string }>('/uploads/direct', {
      method: 'POST',
      body: { name, size, folder },
      signal,
    });
    return { ...form, location: () => finish(form.id, signal) };
  });
  const resumable = tusTransport({
    endpoint: `${config.url}/uploads/tus`,
    headers,
    locate: (url, signal) => finish(url.slice(url.lastIndexOf('/') + 1), signal),
  });
  const send = (request: UploadRequest): Promise<string> => {
    if (config.directUploads) return direct(request);
    if (request.file.size > TUS_FROM_BYTES) return resumable(request);
    return multipartTransport({
      url: `${config.url}/uploads${queryString({ folder: request.folder })}`,
      headers,
    })(request);
  };

  return (request) =>
    send(request)
      .catch((error: unknown) => {
        if (!(error instanceof UploadError) || error.details.status !== 401) throw error;
        tokens.clear();
        return send(request);
      })
      .then(
        (address) => connection.addressOf(address),
        (error: unknown) => Promise.reject(asUploadError(error)),
      );
}
