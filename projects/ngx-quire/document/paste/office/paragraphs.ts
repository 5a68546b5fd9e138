import type { Source } from './block-reader';
import type { Block } from './nest-lists';
import { toPixels } from './source-styles';
import type { Declarations } from './source-styles';
import { alignmentOf, isRightToLeft, styleAttribute } from './tables';

/** What the lines of one source paragraph share. */
export interface Paragraph extends Omit<Block, 'html'> {
  readonly numberFormat?: string;
  /** Whether it is an item of Word's, whose marker is written out. */
  readonly isWordItem?: boolean;
  /** Its level, should it start with one of PowerPoint's bullets. */
  readonly slideLevel?: number;
}

/** Word's "List Paragraph" style has this indent unless the paragraph says otherwise. */
const LIST_INDENT = 48;
/** Bullets that are closer than this, in pixels, are of one level. */
const LEVEL_WIDTH = 12;

function tagOf(element: Element): string {
  if (/\bMsoTitle\b/.test(element.className)) return 'h1';
  if (element.getAttribute('role') === 'heading')
    return `h${Math.min(Math.max(parseInt(element.getAttribute('aria-level') ?? '') || 2, 1), 6)}`;
  return /^(?:li|div)$/.test(element.localName) ? 'p' : element.localName;
}

export function describe(
  element: Element,
  style: Declarations,
  source: Source,
  isInItem: boolean,
): Paragraph {
  const tag = tagOf(element);
  const isRtl = isRightToLeft(element, style);
  const attributes =
    (isRtl ? ' dir="rtl"' : '') + styleAttribute({ 'text-align': alignmentOf(element, style) });
  const isListStyle = /\bMsoList(?:Paragraph|Continue)/.test(element.className);
  const margin = style.get(isRtl ? 'margin-right' : 'margin-left');
  const indent = toPixels(margin) ?? (isListStyle ? LIST_INDENT : undefined);
  const shared = { tag, attributes, indent };

  const [, list, level, override] =
    /^(l\d+) level(\d+) (lfo\d+)/i.exec(style.get('mso-list') ?? '') ?? [];
  if (list && !isInItem) {
    const numberFormat = source.styles.numberFormat(list, +level, override);
    return { ...shared, level: +level, numberFormat, isWordItem: true };
  }
  // PowerPoint names the levels below the first, but not in every copy.
  const bulletAt = Math.max((indent ?? 0) + (toPixels(style.get('text-indent')) ?? 0), 0);
  const slideLevel = source.namesLevels
    ? 1 + Number(/\bO(\d)\b/.exec(element.className)?.[1] ?? 0)
    : 1 + Math.round(bulletAt / LEVEL_WIDTH);
  return { ...shared, slideLevel, mayContinue: isListStyle && !isInItem };
}
