import { pixelsOf } from '../css/values';
import { extentOf, floatOf } from './draft';
import type { Draft } from './draft';

/** Outlook for Windows knows no `max-width`, so a picture is given at most this width there. */
const MAIL_WIDTH = 640;

/** Outlook for Windows reads a picture's size and float from attributes alone. `natural` may be empty. */
export function adaptPicture(
  { source, attributes, style }: Draft,
  natural: readonly number[],
): void {
  const width = extentOf(source, style, 'width') ?? '';
  const given = width.endsWith('%') ? (parseFloat(width) * MAIL_WIDTH) / 100 : Number(width);
  // Quire's `height: auto` keeps a picture's shape, so its `height` attribute only stands in for the bytes.
  const height = pixelsOf(style.get('height'));
  const shape =
    natural[1] / natural[0] || Number(attributes['height']) / Number(attributes['width']);
  const wanted = given || (height ? height / shape : natural[0]);
  const shown = Math.min(wanted, MAIL_WIDTH, pixelsOf(style.get('max-width')) ?? Infinity);
  const size = { width: shown, height: height ? height * (shown / wanted || 1) : shown * shape };
  for (const [name, pixels] of Object.entries(size)) {
    if (pixels > 0 && pixels < Infinity) attributes[name] = String(Math.ceil(pixels));
    else if (wanted) delete attributes[name];
  }
  if (shown < wanted && !style.has('width')) style.set('width', `${Math.round(wanted)}px`);
  attributes['alt'] ??= '';
  const side = floatOf(style);
  if (side) Object.assign(attributes, { align: side, hspace: '12' });
}
