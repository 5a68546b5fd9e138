import type { DocxExportOptions } from '../api';
import { fetchPicture } from '../fetch-picture';
import type { Item } from '../items';
import { pictureTypeOf } from '../picture-types';
import type { Writing } from './writing';

export interface Media {
  /** From the folder of the main part. */
  readonly path: string;
  readonly type: string;
  readonly bytes: Uint8Array;
  readonly width: number;
  readonly height: number;
}

type Bytes = Uint8Array<ArrayBuffer>;

const AT_ONCE = 4;

/** In pixels, or nothing if the header does not say. */
function sizeOf(bytes: Uint8Array, type: string): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 26) return [];
  if (type === 'png') return [view.getUint32(16), view.getUint32(20)];
  if (type === 'gif') return [view.getUint16(6, true), view.getUint16(8, true)];
  if (type === 'bmp') return [view.getInt32(18, true), Math.abs(view.getInt32(22, true))];
  for (let at = 2; type === 'jpeg' && at + 9 < bytes.length; at += 2 + view.getUint16(at + 2)) {
    const isFrame = bytes[at + 1] >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(bytes[at + 1]);
    if (isFrame) return [view.getUint16(at + 7), view.getUint16(at + 5)];
  }
  return [];
}

/** Many versions of Word show neither WebP nor AVIF. */
async function asPng(bytes: Bytes): Promise<Bytes> {
  const bitmap = await createImageBitmap(new Blob([bytes]));
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

function decodeBase64(data: string): Bytes {
  const signs = atob(data);
  const bytes = new Uint8Array(signs.length);
  for (let at = 0; at < signs.length; at++) bytes[at] = signs.charCodeAt(at);
  return bytes;
}

async function bytesOf(
  address: string,
  { loadPicture, signal }: DocxExportOptions,
): Promise<Bytes | undefined> {
  if (address.startsWith('data:')) return decodeBase64(address.slice(address.indexOf(',') + 1));
  const isOwn = (): boolean => new URL(address, document.baseURI).origin === location.origin;
  const blob = await (loadPicture
    ? loadPicture(address)
    : isOwn()
      ? fetchPicture(address, signal)
      : undefined);
  return blob && new Uint8Array(await blob.arrayBuffer());
}

async function load(
  address: string,
  number: number,
  options: DocxExportOptions,
): Promise<Media | undefined> {
  let bytes = await bytesOf(address, options);
  if (bytes && /^(?:webp|avif)$/.test(pictureTypeOf(bytes) ?? '')) bytes = await asPng(bytes);
  const type = bytes && pictureTypeOf(bytes);
  if (!bytes || !type) return undefined;
  const [width, height] = sizeOf(bytes, type);
  return { path: `media/picture${number}.${type}`, type: `image/${type}`, bytes, width, height };
}

/** By their addresses. Those that cannot be had are missing. */
export async function loadMedia(
  items: readonly Item[],
  { tags, pace }: Writing,
  options: DocxExportOptions,
): Promise<Map<string, Media>> {
  const addresses = new Set<string>();
  const collect = ({ object, children }: Item): void => {
    const address = object && tags.of(object).find(({ name }) => name === 'img')?.attributes['src'];
    if (address) addresses.add(address);
    children?.forEach(collect);
  };
  items.forEach(collect);
  const media = new Map<string, Media>();
  const waiting = [...addresses].entries();
  const work = async (): Promise<void> => {
    for (const [index, address] of waiting) {
      const loaded = await pace.wait(load(address, index + 1, options).catch(() => undefined));
      if (loaded) media.set(address, loaded);
      pace.advance(index / addresses.size);
      if (pace.isDue) await pace.rest();
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return media;
}
