import { flag, group, setting, w } from '../package/xml';
import { CHOSEN_SPACING, LANGUAGE, SINGLE_LINE } from '../vocabulary';
import { backgroundOf, inherited, twipsOf } from './css';
import { isList } from './lists';
import type { ListPlace } from './lists';
import { INDENT_STEP, hangingOf } from './numbering';
import { shading } from './run-properties';
import { codeStyleId } from './styles';
import { hasClass } from './tags';
import type { Tag } from './tags';
import type { Writing } from './writing';

export interface Paragraph {
  /** The cell, table or note around the flow that it is in. */
  readonly outer: readonly Tag[];
  /** The paragraph's containers, and then its own element if it has one. */
  readonly tags: readonly Tag[];
  readonly place: ListPlace;
  readonly isRtl: boolean;
  /** The style for a paragraph that nothing else gives a style. */
  readonly usualStyle?: string;
}

export const isContents = (tag: Tag): boolean =>
  hasClass(tag, 'quire-toc') || hasClass(tag, 'mce-toc');

const LANGUAGE_CLASS = new RegExp(`(?:^| )language-(${LANGUAGE})(?: |$)`);

function codeStyleOf({ attributes }: Tag, writing: Writing): string {
  const language = LANGUAGE_CLASS.exec(attributes['class']?.toLowerCase() ?? '')?.[1];
  if (!language) return 'SourceCode';
  writing.languages.add(language);
  return codeStyleId(language);
}

function styleOf({ tags, place, usualStyle }: Paragraph, writing: Writing): string | undefined {
  const has = (names: RegExp): Tag | undefined => tags.findLast(({ name }) => names.test(name));
  if (tags.some(isContents)) {
    const depth = tags.filter(isList).length;
    return depth > 0 ? `TOC${Math.min(depth, 9)}` : 'TOCHeading';
  }
  const heading = has(/^h[1-6]$/);
  if (heading) return `Heading${heading.name[1]}`;
  const code = has(/^pre$/);
  if (code) return codeStyleOf(code, writing);
  if (has(/^blockquote$/)) return 'Quote';
  if (has(/^figcaption$/)) return 'Caption';
  if (place.lists.length === 0) return usualStyle;
  return place.hasMarker ? (usualStyle ?? 'ListParagraph') : 'ListContinue';
}

function indentOf({ tags, place, isRtl }: Paragraph, width: number): string {
  const marginAt = (side: string): number =>
    tags.reduce((sum, tag) => {
      const { style, name } = tag;
      const margin = style[`margin-${side}`];
      const padding = isList(tag) ? '' : style[`padding-${side}`];
      const usual = name === 'dd' && side === (isRtl ? 'right' : 'left') ? INDENT_STEP : 0;
      return sum + (twipsOf(margin, width) ?? usual) + (twipsOf(padding, width) ?? 0);
    }, 0);
  const [start, end] = (isRtl ? ['right', 'left'] : ['left', 'right']).map(marginAt);
  const { lists, hasMarker } = place;
  const list = hasMarker ? lists.at(-1) : undefined;
  const textIndent = inherited(tags, ({ style }) => style['text-indent']) ?? '';
  const first = list
    ? -hangingOf(list.instance.levels[list.level]?.format)
    : (twipsOf(textIndent, width) ?? 0);
  const left = start + lists.length * INDENT_STEP;
  const isAsLevel = list && left === (list.level + 1) * INDENT_STEP;
  if (!end && (isAsLevel || (!left && !first))) return '';
  const hanging = first < 0 ? -first : undefined;
  const firstLine = first > 0 ? first : undefined;
  const ems = firstLine && /\dem$/.test(textIndent) ? parseFloat(textIndent) : undefined;
  const firstLineChars = ems && Math.round(Math.min(ems, 100) * 100);
  const sides = { left: left || undefined, right: end || undefined };
  return w('ind', { ...sides, hanging, firstLine, firstLineChars });
}

function spacingOf({ outer, tags }: Paragraph, writing: Writing): string {
  const height = inherited([...outer, ...tags], ({ style }) => style['line-height']) ?? '';
  const times = height.endsWith('%') ? parseFloat(height) / 100 : Number(height.replace(/em$/, ''));
  if (times === 1) writing.note(CHOSEN_SPACING, '1');
  if (times > 0)
    return w('spacing', { line: Math.round(Math.min(times, 132) * SINGLE_LINE), lineRule: 'auto' });
  const line = twipsOf(height) ?? 0;
  return line > 0 ? w('spacing', { line, lineRule: 'atLeast' }) : '';
}

function alignmentOf({ outer, tags, isRtl }: Paragraph): string {
  const side = inherited([...outer, ...tags], ({ name, style, attributes }) =>
    name === 'center'
      ? name
      : (style['text-align'] ?? (name === 'table' ? '' : attributes['align'])),
  );
  // In a right-to-left paragraph, Word's `right` means the end.
  if (side === 'end' || side === (isRtl ? 'left' : 'right')) return 'right';
  return side === 'center' ? side : side === 'justify' ? 'both' : '';
}

/** The content of `w:pPr`, in the schema's order, up to the mark's own properties. */
export function paragraphProperties(paragraph: Paragraph, width: number, writing: Writing): string {
  const { tags, place, isRtl } = paragraph;
  const list = place.hasMarker ? place.lists.at(-1) : undefined;
  const breaksBefore = tags.some(({ style }) => style['page-break-before'] === 'always');
  return [
    setting('pStyle', styleOf(paragraph, writing)),
    flag('pageBreakBefore', breaksBefore),
    list ? group('numPr', setting('ilvl', list.level) + setting('numId', list.instance.id)) : '',
    shading(inherited(tags, backgroundOf)),
    flag('bidi', isRtl),
    spacingOf(paragraph, writing),
    indentOf(paragraph, width),
    setting('jc', alignmentOf(paragraph)),
  ].join('');
}
