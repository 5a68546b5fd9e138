import type { XmlElement } from '../package/xml-element';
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
  numId?: string;
  level?: number;
  outline?: number;
  breaksPage?: boolean;
  hasRule?: boolean;
  isLossy?: boolean;
}

export const isDrawn = (border: XmlElement | undefined): boolean =>
  !!border && !/^(?:nil|none)$/.test(border.get('val') ?? 'nil');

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
      case 'tabs':
      case 'framePr':
        format.isLossy = true;
    }
  }
  return format;
}
