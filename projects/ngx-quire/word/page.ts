import type { DocxPage } from './api';

/** Width and height in millimetres, upright. */
export const PAGE_SIZES = {
  A3: [297, 420],
  A4: [210, 297],
  A5: [148, 210],
  Letter: [215.9, 279.4],
  Legal: [215.9, 355.6],
};
export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

const MIN_TEXT = 20;
/** Word's limit, 22 inches. */
const MAX_SIDE = 558.8;

export type Page = Record<'width' | 'height' | 'top' | 'right' | 'bottom' | 'left', number>;

export const marginAt = (margins: DocxPage['margins'], side: (typeof SIDES)[number]): number =>
  typeof margins === 'number' ? margins : (margins?.[side] ?? 25.4);

/** The page's measures, in twips. Throws a `RangeError` that says what to change. */
export function pageOf({ pageSize = 'A4', orientation, margins }: DocxPage): Page {
  if (typeof pageSize === 'string' && !Object.hasOwn(PAGE_SIZES, pageSize))
    throw new RangeError(
      `\`pageSize\` cannot be "${pageSize}". Give a width and a height, or one of ${Object.keys(PAGE_SIZES).join(', ')}.`,
    );
  if (orientation && orientation !== 'portrait' && orientation !== 'landscape')
    throw new RangeError(
      `\`orientation\` cannot be "${orientation}". Give "portrait" or "landscape".`,
    );
  const sides =
    typeof pageSize === 'string' ? [...PAGE_SIZES[pageSize]] : [pageSize.width, pageSize.height];
  if (!sides.every((side) => side > 0 && side <= MAX_SIDE))
    throw new RangeError(`\`pageSize\` takes millimetres, above 0 and up to ${MAX_SIDE}.`);
  if (orientation) sides.sort((a, b) => (orientation === 'portrait' ? a - b : b - a));
  const [width, height] = sides;
  const [top, right, bottom, left] = SIDES.map((side) => marginAt(margins, side));
  const room = Math.min(width - left - right, height - top - bottom);
  if (!(Math.min(top, right, bottom, left) >= 0 && room >= MIN_TEXT))
    throw new RangeError(
      `\`margins\` are millimetres from 0, and must leave ${MIN_TEXT} for the text.`,
    );
  const lengths = Object.entries({ width, height, top, right, bottom, left });
  return Object.fromEntries(
    lengths.map(([name, length]) => [name, Math.round((length * 1440) / 25.4)]),
  ) as Page;
}
