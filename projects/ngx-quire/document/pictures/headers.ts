const ORIENTATION_TAG = 0x112;
/** For each of Exif's eight orientations, the clockwise turn in degrees. Half of them mirror too. */
const TURNS = [0, 0, 180, 180, 270, 90, 90, 270];

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The content of a JPEG's first segment that fits. */
function segmentOf(
  bytes: Uint8Array,
  fits: (marker: number, start: number) => boolean,
): DataView | undefined {
  const view = viewOf(bytes);
  for (let at = 2; at + 9 < bytes.length; at += 2 + view.getUint16(at + 2))
    if (fits(bytes[at + 1], view.getUint32(at + 4))) return viewOf(bytes.subarray(at + 4));
  return undefined;
}

/** A picture's size, in pixels as they are stored, or nothing if the header does not say. */
export function sizeOf(bytes: Uint8Array, type: string): number[] {
  const view = viewOf(bytes);
  if (bytes.length < 26) return [];
  if (type === 'png') return [view.getUint32(16), view.getUint32(20)];
  if (type === 'gif') return [view.getUint16(6, true), view.getUint16(8, true)];
  if (type === 'bmp') return [view.getInt32(18, true), Math.abs(view.getInt32(22, true))];
  const isFrame = (marker: number): boolean =>
    marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
  const frame = type === 'jpeg' && segmentOf(bytes, isFrame);
  return frame ? [frame.getUint16(3), frame.getUint16(1)] : [];
}

/**
 * A browser turns a photo as its camera noted, and Word does not. `undefined` if it is stored as it
 * is to be shown, and 0 if it is only mirrored.
 */
export function turnOf(bytes: Uint8Array, type: string): number | undefined {
  // The segment starts with "Exif", and six bytes on with a TIFF header.
  const exif =
    type === 'jpeg' && segmentOf(bytes, (marker, start) => marker === 0xe1 && start === 0x45786966);
  if (!exif || exif.byteLength < 14) return undefined;
  const isLittleEndian = exif.getUint8(6) === 0x49;
  const numberAt = (at: number): number =>
    at + 2 > exif.byteLength ? 0 : exif.getUint16(at, isLittleEndian);
  const directory = 6 + exif.getUint32(10, isLittleEndian);
  for (let index = 0; index < numberAt(directory); index++) {
    const entry = directory + 2 + index * 12;
    const value = numberAt(entry + 8);
    if (numberAt(entry) === ORIENTATION_TAG && value > 1 && value <= TURNS.length)
      return TURNS[value - 1];
  }
  return undefined;
}
