import { BULLETS, checkedOf, outlineOf, usualBullet } from '../vocabulary';
import type { Marker } from './numbering';
import type { Shape } from './reading';
import { pixels, startTag, styleOf } from './values';

/** What some blocks stand in. */
export interface Surroundings {
  readonly isRtl: boolean;
  /** In a cell or a note, an only paragraph needs no element. */
  readonly mayBeLoose: boolean;
}

export interface Entry {
  readonly shape: Shape;
  readonly id?: string;
  /** Whether its number is not used up. */
  readonly isLeaving: boolean;
}

interface List {
  readonly tag: string;
  /** What an item must have to go on in it. */
  readonly kind: string;
  readonly isRtl: boolean;
  next: number;
}

interface OpenItem {
  readonly list: List;
  readonly marker: Marker;
  readonly indent: number;
  paragraphs: number;
}

interface Place {
  /** The start tags around it, but for that of an item which it opens. */
  readonly within: string;
  readonly item?: OpenItem;
  readonly opensItem: boolean;
}

/** As many characters of a marker as a list's usual padding has room for. */
const USUAL_ROOM = 4;

const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
const dirOf = (isRtl: boolean, isInRtl: boolean): string =>
  isRtl === isInRtl ? '' : isRtl ? 'rtl' : 'ltr';

function holds(item: OpenItem, marker: Marker, indent: number): boolean {
  const isByLevel = item.marker.family === marker.family || (!item.indent && !indent);
  return isByLevel ? item.marker.level < marker.level : item.indent < indent;
}

/** The list that would start with this item. */
function listFor(marker: Marker, outer: readonly OpenItem[], isRtl: boolean, dir: string): List {
  const { bullet, style, number, before, after } = marker;
  const length = (bullet ?? `${before}${number}${after}`).length;
  const room = length > USUAL_ROOM ? ` padding-inline-start: ${length + 2}ch;` : '';
  if (bullet !== undefined) {
    const name = Object.entries(BULLETS).find(([, sign]) => sign === bullet)?.[0];
    const type =
      !bullet || checkedOf(bullet) || name === usualBullet(outer.length)
        ? ''
        : (name ?? quoted(`${bullet} `));
    const tag = startTag('ul', { dir, style: styleOf({ 'list-style-type': type }) + room });
    return { tag, kind: tag, isRtl, next: NaN };
  }
  const outline = outlineOf(before);
  // CSS can count along only with the items that are around this one.
  const isLive =
    style === 'decimal' &&
    outline?.parents.join() ===
      outer.map(({ marker }) => (marker.bullet === undefined ? marker.number : '')).join();
  const lead = isLive ? outline.lead : before;
  const counter = isLive ? "counters(list-item, '.')" : `counter(list-item, ${style})`;
  const isUsual = !lead && after === '.';
  const formattings = styleOf({
    'list-style-type': style === 'decimal' ? '' : style,
    '--quire-marker': isUsual ? '' : `${quoted(lead)} ${counter} ${quoted(`${after} `)}`,
  });
  const tag = startTag('ol', {
    class: isLive && isUsual ? 'quire-outline' : '',
    dir,
    start: number === 1 ? '' : number,
    style: formattings + room,
  });
  return { tag, kind: `${isLive} ${dir} ${formattings}`, isRtl, next: number };
}

function placesOf(entries: readonly Entry[], isInRtl: boolean): Place[] {
  let open: OpenItem[] = [];
  let wrapper = '';
  const tagsOf = (items: readonly OpenItem[]): string =>
    wrapper + items.map(({ list }) => `${list.tag}<li>`).join('');
  return entries.map(({ shape, isLeaving }) => {
    const { marker, indent = 0, isRtl = false } = shape;
    if ((shape.wrapper ?? '') !== wrapper) {
      wrapper = shape.wrapper ?? '';
      open = [];
    }
    if (!marker) {
      const owner = shape.mayContinue ? open.findLastIndex((item) => item.indent === indent) : -1;
      open = open.slice(0, owner + 1);
      if (owner >= 0) open[owner].paragraphs++;
      return { within: tagsOf(open), item: open[owner], opensItem: false };
    }
    const outer = open.slice(0, open.findLastIndex((item) => holds(item, marker, indent)) + 1);
    const last = open[outer.length]?.list;
    const fresh = listFor(marker, outer, isRtl, dirOf(isRtl, outer.at(-1)?.list.isRtl ?? isInRtl));
    const goesOn = last?.kind === fresh.kind && Object.is(last.next, fresh.next);
    const item = { list: goesOn ? last : fresh, marker, indent, paragraphs: 1 };
    if (!isLeaving) item.list.next++;
    open = [...outer, item];
    const apart = !goesOn && last?.tag === fresh.tag ? '+' : '';
    return { within: tagsOf(outer) + apart + item.list.tag, item, opensItem: true };
  });
}

function styleWithIndent(shape: Shape): string {
  const { style = '', indent = 0, firstLine = 0, firstLineChars = 0, isRtl } = shape;
  const margin = Math.max(indent, 0);
  const indents = styleOf({
    [isRtl ? 'margin-right' : 'margin-left']: pixels(margin),
    'text-indent':
      firstLineChars > 0 ? `${firstLineChars}em` : pixels(Math.max(firstLine, -margin)),
  });
  return `${indents} ${style}`.trim();
}

/** Word has a flat row of paragraphs. This gives each its formatting, with the lists and quotes around it. */
export function formattingsOf(entries: readonly Entry[], around: Surroundings): string[] {
  return placesOf(entries, around.isRtl).map(({ within, item, opensItem }, index) => {
    const { shape, id } = entries[index];
    const { name, className, isRtl } = shape;
    const attributes = {
      class: className,
      dir: isRtl === undefined ? '' : dirOf(isRtl, item?.list.isRtl ?? around.isRtl),
      id,
      style: item ? shape.style : styleWithIndent(shape),
    };
    const tag = startTag(name, attributes);
    if (opensItem) {
      const isLoose = name === 'p' && item?.paragraphs === 1;
      const task = { 'data-checked': checkedOf(item?.marker.bullet) };
      return isLoose
        ? `${within}+${startTag('li', { ...task, ...attributes })}|`
        : `${within}+${startTag('li', task)}|${tag}`;
    }
    const isLoose = around.mayBeLoose && entries.length === 1 && !within && tag === '<p>';
    return `${within}|${isLoose ? '' : tag}`;
  });
}
