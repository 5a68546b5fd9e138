import { HEAD_BYTES, identifyFile, withExtension } from '../file-types';
import { MB } from '../options';
import type { FileOptions } from '../options';
import { UploadError } from '../transports/transport';

const DEFAULT_MAX_BYTES = 500 * MB;
/** A picture that will be shrunk may start out larger than the limit, but not without bounds. */
const MAX_BEFORE_DOWNSCALING = 100 * MB;
const HASHED_AT_ONCE = 16 * MB;

export const isPicture = (file: File): boolean => file.type.startsWith('image/');

export function checkSize({ name, size }: File, limit = DEFAULT_MAX_BYTES): void {
  if (size <= limit) return;
  throw new UploadError('{name} is too large. The limit is {limit} MB.', {
    params: { name, limit: Number((limit / MB).toFixed(1)) },
  });
}

/** The file with the name and type that its bytes call for. Throws `UploadError` if it will not do. */
export async function checkFile(
  file: File,
  { attachments = true, maxBytes = DEFAULT_MAX_BYTES, downscaleTo }: FileOptions,
): Promise<File> {
  const refusal = (message: string): UploadError =>
    new UploadError(message, { params: { name: file.name } });
  // A dropped folder, for one, cannot be read.
  const head = await file
    .slice(0, HEAD_BYTES)
    .arrayBuffer()
    .catch(() => Promise.reject(refusal('{name} could not be read.')));
  if (file.size === 0) throw refusal('{name} is empty.');
  const found = identifyFile(file.name, new Uint8Array(head));
  if (!found?.isPicture && (!attachments || isPicture(file)))
    throw refusal('{name} is not a PNG, JPEG, GIF, WebP or AVIF picture.');
  if (!found) throw refusal('{name} is not of an allowed type, or is not what its name says.');

  const checked = new File([file], withExtension(file.name, found.extension), {
    type: found.type,
    lastModified: file.lastModified,
  });
  checkSize(
    checked,
    found.isPicture && downscaleTo ? Math.max(maxBytes, MAX_BEFORE_DOWNSCALING) : maxBytes,
  );
  if (found.isPicture && file.size <= MAX_BEFORE_DOWNSCALING) await checkDrawable(checked, refusal);
  return checked;
}

async function checkDrawable(file: File, refusal: (message: string) => UploadError): Promise<void> {
  // Loading reads the header alone, where decoding would hold the preview back.
  const picture = new Image();
  const isLoaded = await new Promise((resolve) => {
    picture.onload = picture.onerror = (event) => resolve((event as Event).type === 'load');
    picture.src = URL.createObjectURL(file);
  });
  URL.revokeObjectURL(picture.src);
  if (!isLoaded) throw refusal('{name} could not be read.');
}

/** The same for the same bytes. A page without HTTPS has no hash, and goes by the file's details. */
export async function fingerprint(file: File): Promise<string> {
  if (!crypto.subtle) return [file.name, file.size, file.lastModified].join();
  const parts = [file.type];
  for (let at = 0; at < file.size; at += HASHED_AT_ONCE) {
    const hash = await crypto.subtle.digest(
      'SHA-256',
      await file.slice(at, at + HASHED_AT_ONCE).arrayBuffer(),
    );
    parts.push(new Uint32Array(hash).join('.'));
  }
  return parts.join();
}
