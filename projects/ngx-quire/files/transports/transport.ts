import { InjectionToken } from '@angular/core';

export interface UploadRequest {
  /** Checked, with the type that its bytes have. */
  readonly file: File;
  /** For an upload from the drive, the id of the open folder: `''` for the root. */
  readonly folder?: string;
  readonly signal: AbortSignal;
  /** From 0 to 1. */
  readonly onProgress: (fraction: number) => void;
}

/** Sends a file, and resolves with its address. Any error but a final `UploadError` is tried again. */
export type UploadTransport = (request: UploadRequest) => Promise<string>;

export const UploadTransportToken = new InjectionToken<UploadTransport>('UploadTransportToken');

export interface UploadErrorDetails {
  /** Whether the same request may succeed later. False by default. */
  readonly isPassing?: boolean;
  readonly status?: number;
  readonly retryAfterMs?: number;
  /** Fills each `{name}` in the message. */
  readonly params?: Readonly<Record<string, string | number>>;
}

/** A failure whose message is for people. It passes through `EditorTranslator`. */
export class UploadError extends Error {
  override readonly name = 'UploadError';

  constructor(
    message: string,
    readonly details: UploadErrorDetails = {},
  ) {
    super(message);
  }
}

export interface HttpOptions {
  /** A function is asked before each request. */
  readonly headers?:
    | Readonly<Record<string, string>>
    | (() => Readonly<Record<string, string>> | Promise<Readonly<Record<string, string>>>);
  /** Sends cookies to another origin. */
  readonly credentials?: boolean;
}
