import { asText } from '../file-types';

const QUALITY = 0.85;
/** An APNG says so before its first pixels, which a colour profile may put this far in. */
const PNG_HEADER_BYTES = 1024 * 1024;

/** A canvas would keep the first frame alone. GIF and AVIF it cannot write at all. */
async function isRedrawable(file: File): Promise<boolean> {
  if (file.type === 'image/jpeg') return true;
  const bytes = new Uint8Array(await file.slice(0, PNG_HEADER_BYTES).arrayBuffer());
  if (file.type === 'image/webp')
    return !(asText(bytes.subarray(12, 16)) === 'VP8X' && bytes[20] & 2);
  if (file.type !== 'image/png') return false;
  const view = new DataView(bytes.buffer);
  for (let at = 8; at + 8 <= bytes.length; at += 12 + view.getUint32(at)) {
    const chunk = asText(bytes.subarray(at + 4, at + 8));
    if (chunk === 'acTL' || chunk === 'IDAT') return chunk === 'IDAT';
  }
  return false;
}

/** A smaller copy of the same type, upright and as transparent. Or the file itself, if there is no such copy. */
export async function downscale(file: File, maxSide: number): Promise<File> {
  if (!(await isRedrawable(file))) return file;
  const picture = await createImageBitmap(file);
  try {
    const scale = maxSide / Math.max(picture.width, picture.height);
    if (scale >= 1) return file;
    const [width, height] = [picture.width, picture.height].map((side) =>
      Math.max(Math.round(side * scale), 1),
    );
    const canvas = new OffscreenCanvas(width, height);
    const context = canvas.getContext('2d');
    if (!context) return file;
    context.imageSmoothingQuality = 'high';
    context.drawImage(picture, 0, 0, width, height);
    const small = await canvas.convertToBlob({ type: file.type, quality: QUALITY });
    // A browser that cannot write the type gives a PNG.
    return small.type === file.type ? new File([small], file.name, file) : file;
  } finally {
    picture.close();
  }
}
