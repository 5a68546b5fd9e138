import { UploadError } from './transport';
import type { HttpOptions } from './transport';

export interface Outgoing extends HttpOptions {
  readonly method: string;
  readonly url: string;
  readonly own?: Readonly<Record<string, string>>;
  readonly body?: XMLHttpRequestBodyInit;
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

/** Of silence, and not of the whole: a large file on a slow line takes as long as it takes. */
const STALL_MS = 120_000;
const MAX_REASON = 300;

/** Rejects unless the status is 2xx. */
export async function send(outgoing: Outgoing): Promise<XMLHttpRequest> {
  const request = await exchange(outgoing);
  if (request.status >= 200 && request.status < 300) return request;
  throw failureOf(request);
}

/** By `XMLHttpRequest`, as `fetch` reports no progress. The status is 0 if there was no answer. */
export async function exchange(outgoing: Outgoing): Promise<XMLHttpRequest> {
  const { method, url, headers, own, body, signal, credentials = false, onProgress } = outgoing;
  const all = { ...(typeof headers === 'function' ? await headers() : headers), ...own };
  signal?.throwIfAborted();
  const request = new XMLHttpRequest();
  const abort = (): void => request.abort();
  let stall = setTimeout(abort, STALL_MS);
  await new Promise((resolve) => {
    request.open(method, url);
    request.withCredentials = credentials;
    for (const [name, value] of Object.entries(all)) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => {
      clearTimeout(stall);
      stall = setTimeout(abort, STALL_MS);
      if (total) onProgress?.(loaded / total);
    };
    request.onloadend = resolve;
    signal?.addEventListener('abort', abort);
    request.send(body);
  }).finally(() => {
    clearTimeout(stall);
    signal?.removeEventListener('abort', abort);
  });
  signal?.throwIfAborted();
  return request;
}

/** `Retry-After` has seconds or a date. */
export function retryAfterMs(request: XMLHttpRequest): number | undefined {
  // Asking for a header that CORS hides would log an error.
  const value = /^retry-after: *(.*\S)/im.exec(request.getAllResponseHeaders())?.[1] ?? '';
  const wait = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}

export function jsonOf({ responseText }: XMLHttpRequest): Readonly<Record<string, unknown>> {
  try {
    return Object(JSON.parse(responseText));
  } catch {
    return {};
  }
}

/** The reason in an answer: JSON's `message` or `error`, or that of a bucket's XML. */
export function reasonIn(request: XMLHttpRequest): string | undefined {
  const { message, error } = jsonOf(request);
  const reasons = [message, error, /<Message>([^<]+)/.exec(request.responseText)?.[1]];
  return reasons
    .find((each): each is string => typeof each === 'string' && each !== '')
    ?.slice(0, MAX_REASON);
}

function failureOf(request: XMLHttpRequest): UploadError {
  const { status } = request;
  if (status === 0) return new UploadError('The server could not be reached.', { isPassing: true });
  const usual =
    status === 413
      ? 'The file is too large for the server.'
      : 'The server answered with error {status}.';
  return new UploadError(reasonIn(request) ?? usual, {
    status,
    params: { status },
    isPassing: status >= 500 || [408, 423, 429].includes(status),
    retryAfterMs: retryAfterMs(request),
  });
}

export const noAddress = (): UploadError =>
  new UploadError('The server did not say where the file is.');
