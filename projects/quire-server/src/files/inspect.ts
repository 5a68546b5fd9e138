import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { Refusal } from '../refusal';
import { HEAD_BYTES, identifyFile, withExtension } from '../shared';

export interface Inspected {
  readonly name: string;
  readonly type: string;
  readonly size: number;
  readonly sha256: string;
  readonly thumbnail?: Buffer;
}

const THUMBNAIL_SIDE = 320;

/** `undefined` for a picture too large or too broken to draw, which a browser may still show. */
async function thumbnailOf(path: string, name: string): Promise<Buffer | undefined> {
  const { default: sharp } = await import('sharp');
  // It would keep files open.
  sharp.cache(false);
  await sharp(path, { limitInputPixels: false })
    .metadata()
    .catch(() => {
      throw new Refusal(415, 'damaged', `${name} starts as a picture, but cannot be read as one.`);
    });
  return sharp(path, { failOn: 'none', autoOrient: true, limitInputPixels: 120e6 })
    .resize(THUMBNAIL_SIDE, THUMBNAIL_SIDE, { fit: 'inside', withoutEnlargement: true })
    .timeout({ seconds: 15 })
    .webp()
    .toBuffer()
    .catch(() => undefined);
}

/** Finds out what an uploaded file really is. The type that the sender claimed plays no part. */
export async function inspect(path: string, name: string): Promise<Inspected> {
  const hash = createHash('sha256');
  let head: Buffer | undefined;
  let size = 0;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    head ??= chunk.subarray(0, HEAD_BYTES);
    size += chunk.length;
    hash.update(chunk);
  }
  if (!head) throw new Refusal(400, 'empty', `${name} is empty.`);
  const found = identifyFile(name, head);
  if (!found)
    throw new Refusal(
      415,
      'wrong_type',
      `${name} is not of an allowed type, or is not what its name says.`,
    );
  return {
    name: withExtension(name, found.extension),
    type: found.type,
    size,
    sha256: hash.digest('hex'),
    thumbnail: found.isPicture ? await thumbnailOf(path, name) : undefined,
  };
}
