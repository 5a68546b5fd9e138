import type { XmlElement } from '../package/xml-element';
import { SINGLE_LINE } from '../vocabulary';
import { integerOf, isOn, shadeOf, twipsOf } from './values';

/** A paragraph's formatting: only what is set. Lengths are in twips. */
export interface ParagraphFormat {
  jc?: string;
  bidi?: boolean;
  start?: number;
  end?: number;
  /** Below 0 if the first line hangs. */
  firstLine?: number;
  shade?: string;
  /** As CSS has it. */
  lineHeight?: string;
  numId?: string;
  level?: number;
  outline?: number;
  breaksPage?: boolean;
  hasRule?: boolean;
  isLossy?: boolean;
}

/** Word's own limit. */
const MAX_LINE = 31_680;

export const isDrawn = (border: XmlElement | undefined): boolean =>
  !!border && !/^(?:nil|none)$/.test(border.get('val') ?? 'nil');

function lineHeightOf(spacing: XmlElement): string | undefined {
  const line = twipsOf(spacing.get('line')) ?? 0;
  const isMultiple = (spacing.get('lineRule') ?? 'auto') === 'auto';
  // In Word, a line that is to be "at least" next to nothing grows to its text. In CSS, lines would overlap.
  const least = isMultiple ? SINGLE_LINE / 2 : SINGLE_LINE;
  if (line < least || line > MAX_LINE) return undefined;
  return isMultiple ? `${Number((line / SINGLE_LINE).toFixed(2))}` : `${line / 20}pt`;
}

export function readParagraphFormat(properties: XmlElement | undefined): ParagraphFormat {
  const format: ParagraphFormat = {};
  const set = <Key extends keyof ParagraphFormat>(key: Key, value: ParagraphFormat[Key]): void => {
    if (value !== undefined) format[key] = value;
  };
  for (const each of properties?.children ?? []) {
    switch (each.name) {
      case 'jc':
        set('jc', each.get('val'));
        break;
      case 'bidi':
        set('bidi', isOn(each));
        break;
      case 'ind': {
        const hanging = twipsOf(each.get('hanging'));
        set('start', twipsOf(each.get('start') ?? each.get('left')));
        set('end', twipsOf(each.get('end') ?? each.get('right')));
        set('firstLine', hanging === undefined ? twipsOf(each.get('firstLine')) : -hanging);
        break;
      }
      case 'shd':
        set('shade', shadeOf(each));
        break;
      case 'numPr':
        set('numId', each.value('numId'));
        set('level', integerOf(each.value('ilvl'), 0, 8));
        break;
      case 'outlineLvl':
        set('outline', integerOf(each.get('val'), 0, 9));
        break;
      case 'pageBreakBefore':
        set('breaksPage', isOn(each));
        break;
      case 'pBdr':
        set('hasRule', isDrawn(each.child('bottom')));
        format.isLossy ||= each.children.some(isDrawn);
        break;
      case 'spacing':
        set('lineHeight', lineHeightOf(each));
        format.isLossy ||=
          !format.lineHeight ||
          ['before', 'after', 'beforeLines', 'afterLines'].some((name) => each.get(name));
        break;
      case 'tabs':
      case 'framePr':
        format.isLossy = true;
    }
  }
  return format;
}
