import type { Tag } from './tags';

const UNITS = new Map(
  Object.entries({ px: 15, pt: 20, pc: 240, in: 1440, cm: 1440 / 2.54, mm: 144 / 2.54, rem: 240 }),
);
// prettier-ignore
const COLORS = new Map(Object.entries({
  black: '000000', white: 'ffffff', gray: '808080', grey: '808080', silver: 'c0c0c0', red: 'ff0000',
  maroon: '800000', yellow: 'ffff00', olive: '808000', lime: '00ff00', green: '008000', aqua: '00ffff',
  teal: '008080', blue: '0000ff', navy: '000080', fuchsia: 'ff00ff', purple: '800080', orange: 'ffa500',
}));
/** Word's longest length, 22 inches. */
const MAX_TWIPS = 31_680;

/** `whole` is what a percentage is of. */
export function twipsOf(length = '', whole = 0, em = 240): number | undefined {
  const [, number, unit = 'px'] = /^(-?\d*\.?\d+)([a-z]+|%)?$/.exec(length.slice(0, 30)) ?? [];
  const factor = unit === '%' ? whole / 100 : unit === 'em' ? em : UNITS.get(unit);
  if (number === undefined || !factor) return undefined;
  return Math.max(Math.min(Math.round(Number(number) * factor), MAX_TWIPS), -MAX_TWIPS);
}

/** The browser knows the other names and notations. */
function paint(color: string): string | undefined {
  if (typeof OffscreenCanvas === 'undefined') return undefined;
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  if (!context) return undefined;
  context.fillStyle = 'transparent';
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  const onWhite = (channel: number): number => Math.round(255 - ((255 - channel) * alpha) / 255);
  return alpha
    ? [red, green, blue].map((each) => onWhite(each).toString(16).padStart(2, '0')).join('')
    : undefined;
}

/** Six hexadecimal digits. */
export function hexOf(color: string | undefined): string | undefined {
  if (!color) return undefined;
  return /^#([\da-f]{6})$/i.exec(color)?.[1] ?? COLORS.get(color.toLowerCase()) ?? paint(color);
}

export const backgroundOf = ({ style, attributes }: Tag): string | undefined =>
  hexOf(style['background-color'] ?? style['background'] ?? attributes['bgcolor']);

/** What the innermost of the tags says that says anything. */
export function inherited(
  tags: readonly Tag[],
  read: (tag: Tag) => string | undefined,
): string | undefined {
  for (let at = tags.length - 1; at >= 0; at--) {
    const value = read(tags[at]);
    if (value) return value;
  }
  return undefined;
}

export const directionOf = (tags: readonly Tag[]): string | undefined =>
  inherited(
    tags,
    ({ style, attributes }) => style['direction'] ?? attributes['dir']?.toLowerCase(),
  );
