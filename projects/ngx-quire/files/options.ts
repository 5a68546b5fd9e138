import { InjectionToken } from '@angular/core';
import type { UploadTransport } from './transports/transport';

export interface FileOptions {
  /** Without it, `UploadTransportToken` is used. With neither, small pictures are embedded. */
  readonly transport?: UploadTransport;
  /** Of one file, after downscaling. 500 MB by default. */
  readonly maxBytes?: number;
  /** `false` takes pictures alone. */
  readonly attachments?: boolean;
  /** Shrinks a still picture whose longer side has more pixels than this. */
  readonly downscaleTo?: number;
}

export const FILE_OPTIONS = new InjectionToken<FileOptions>('FileOptions');

export const MB = 1024 * 1024;

export const PICTURE_TYPES = 'image/png,image/jpeg,image/gif,image/webp,image/avif';
