import type { Growth } from './handle';
import type { ResizeHost, SizeQuestion } from './host';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const MIN_SIDE = 8;
export const MAX_SIDE = 10_000;

const clamp = (value: number, min: number, max: number): number =>
  Math.max(Math.min(value, max), min);

/** The size that a handle's move gives, within the limits. */
export function grownSize(
  { width, height }: Size,
  { x, y }: Growth,
  isProportional: boolean,
  maxWidth: number,
): Size {
  if (!isProportional) {
    return {
      width: clamp(width + x, MIN_SIDE, maxWidth),
      height: clamp(height + y, MIN_SIDE, MAX_SIDE),
    };
  }
  const asked = Math.abs(x) >= Math.abs(y) ? 1 + x / width : 1 + y / height;
  // A picture that is past a limit already may stay as it is.
  const scale = clamp(
    asked,
    Math.min(MIN_SIDE / Math.min(width, height), 1),
    Math.max(Math.min(maxWidth / width, MAX_SIDE / height), 1),
  );
  return { width: width * scale, height: height * scale };
}

export function writeSize(picture: HTMLImageElement, size: Size): void {
  const [width, height] = [size.width, size.height].map(Math.round);
  const natural = picture.naturalHeight / picture.naturalWidth;
  picture.setAttribute('width', String(width));
  picture.setAttribute('height', String(height));
  picture.style.removeProperty('width');
  // Content has `height: auto`, so that pictures shrink in proportion. Only a style overrules it.
  picture.style.height = Math.abs(width * natural - height) > 1.5 ? `${height}px` : '';
}

export async function askForSize(
  host: Pick<ResizeHost, 'ask'>,
  { width, height }: Size,
  proportional: boolean,
): Promise<Size | undefined> {
  const side = (name: string, label: string, value: number): SizeQuestion => ({
    name,
    label,
    type: 'number',
    value: String(value),
    check: (text: string) =>
      +text >= MIN_SIDE && +text <= MAX_SIDE ? undefined : 'Enter a number from 8 to 10,000.',
  });
  const answer = await host.ask('Picture size', [
    side('width', 'Width', width),
    side('height', 'Height', height),
    { name: 'keep', label: 'Keep proportions', type: 'checkbox', value: proportional ? 'on' : '' },
  ]);
  if (!answer) return undefined;
  const size = { width: +answer['width'], height: +answer['height'] };
  const scale = size.width === width ? size.height / height : size.width / width;
  return answer['keep'] ? { width: width * scale, height: height * scale } : size;
}
