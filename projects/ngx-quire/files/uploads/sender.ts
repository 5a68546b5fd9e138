import { Injectable, inject } from '@angular/core';
import type { Editor } from 'ngx-quire';
import { isSafeLink } from 'ngx-quire/document';
import { FILE_OPTIONS, MB } from '../options';
import { noAddress } from '../transports/http';
import { pause } from '../transports/pause';
import { UploadError, UploadTransportToken } from '../transports/transport';
import type { UploadRequest, UploadTransport } from '../transports/transport';
import { checkSize, fingerprint, isPicture } from './check';
import { downscale } from './downscale';

const AT_ONCE = 3;
const RETRY_WAITS_MS = [1000, 2000, 4000];
const MAX_WAIT_MS = 60_000;
const MAX_EMBEDDED_MB = 2;

function embed(file: File): Promise<string> {
  const params = { name: file.name, limit: MAX_EMBEDDED_MB };
  if (file.size > MAX_EMBEDDED_MB * MB)
    throw new UploadError('{name} is too large to embed. The limit is {limit} MB.', { params });
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new UploadError('{name} could not be read.', { params }));
    reader.readAsDataURL(file);
  });
}

/** Turns checked files into addresses, for all editors under one `provideFiles`. */
@Injectable()
export class Sender {
  readonly options = inject(FILE_OPTIONS);
  readonly transport = this.options.transport ?? inject(UploadTransportToken, { optional: true });

  /** By fingerprint and, where it shows, name. It gives `undefined` if that upload failed or was cancelled. */
  private readonly sent = new Map<string, Promise<string | undefined>>();
  private readonly waiting: (() => void)[] = [];
  private busy = 0;

  /** Files for secret content are embedded in it, as they are where there is no transport. */
  uploadsFor(editor: Editor): boolean {
    return !!this.transport && !editor.sharing()?.cipher;
  }

  async send(request: UploadRequest, editor?: Editor): Promise<string> {
    await (this.busy < AT_ONCE
      ? this.busy++
      : new Promise<void>((resolve) => this.waiting.push(resolve)));
    try {
      request.signal.throwIfAborted();
      const { downscaleTo, maxBytes } = this.options;
      const { file: given } = request;
      const file =
        downscaleTo && isPicture(given)
          ? await downscale(given, downscaleTo).catch(() => given)
          : given;
      checkSize(file, maxBytes);
      return await (this.transport && (!editor || this.uploadsFor(editor))
        ? this.sendOnce(this.transport, { ...request, file })
        : embed(file));
    } finally {
      // The place goes straight to the next in line.
      const next = this.waiting.shift();
      if (next) next();
      else this.busy--;
    }
  }

  /** After a file has been deleted, its bytes have to be sent again. */
  forget(): void {
    this.sent.clear();
  }

  private async sendOnce(transport: UploadTransport, request: UploadRequest): Promise<string> {
    const { file, folder } = request;
    // Only the drive knows whether a folder still has the file.
    if (folder !== undefined) return sendWithRetries(transport, request);
    // An attachment downloads under the name that it was sent with.
    const key = `${await fingerprint(file)} ${isPicture(file) ? '' : file.name}`;
    for (let earlier; earlier !== this.sent.get(key);) {
      const address = await (earlier = this.sent.get(key));
      if (address) return address;
    }
    const sending = sendWithRetries(transport, request);
    this.sent.set(
      key,
      sending.catch(() => undefined),
    );
    return sending;
  }
}

async function sendWithRetries(
  transport: UploadTransport,
  request: UploadRequest,
): Promise<string> {
  for (let retries = 0; ; retries++) {
    request.signal.throwIfAborted();
    try {
      const address = await transport(request);
      // A `blob:` address among others: it must never be stored.
      if (typeof address !== 'string' || !address || !isSafeLink(address)) throw noAddress();
      return address;
    } catch (error) {
      const { isPassing = false, retryAfterMs = 0 } =
        error instanceof UploadError ? error.details : { isPassing: true };
      if (!isPassing || request.signal.aborted || retries === RETRY_WAITS_MS.length) throw error;
      const wait = Math.min(Math.max(RETRY_WAITS_MS[retries], retryAfterMs), MAX_WAIT_MS);
      // Cancelled meanwhile, the transport still gets its turn, to remove what it has sent.
      await pause(wait, request.signal).catch(() => undefined);
    }
  }
}
