import { gridOf, childrenOf } from '../../html/grid';
import { integerOf } from '../../html/parts';
import type { HtmlElement } from '../../html/tree';
import type { Computed } from '../css/computed';
import type { Style } from '../css/properties';
import { build, extentOf, floatOf, placeOf } from './draft';
import type { Draft } from './draft';

/** A table takes its font from the mail program, in Outlook for Windows and wherever a page has no doctype. */
function withOwnFont(
  style: Style,
  look: Computed,
  names = ['font-family', 'font-size', 'color'],
): void {
  for (const name of names) {
    const value = look.inherited.get(name);
    if (value && !style.has(name) && (name !== 'font-size' || look.em)) style.set(name, value);
  }
}

function adaptPart({ source, attributes, style }: Draft): void {
  const width = extentOf(source, style, 'width');
  if (width) attributes['width'] = width;
  const background = style.get('background-color');
  if (background?.startsWith('#')) attributes['bgcolor'] = background;
}

export function adaptTable(draft: Draft): void {
  const { attributes, style, look } = draft;
  adaptPart(draft);
  withOwnFont(style, look, ['line-height']);
  if (style.get('border-collapse') === 'collapse') attributes['cellspacing'] = '0';
  const side = floatOf(style) ?? (placeOf(style) === 'center' ? 'center' : undefined);
  if (side) attributes['align'] = side;
  if (look.isRtl) attributes['dir'] = 'rtl';
}

/** `columnWidth` is from a `col`, which Outlook for Windows does not read. */
export function adaptCell(draft: Draft, columnWidth: string | undefined): void {
  const { attributes, style, look } = draft;
  if (columnWidth) attributes['width'] ??= columnWidth;
  adaptPart(draft);
  withOwnFont(style, look);
  const across = style.get('text-align') ?? '';
  if (/^(?:left|center|right)$/.test(across)) attributes['align'] = across;
  const down = style.get('vertical-align') ?? '';
  if (/^(?:top|middle|bottom)$/.test(down)) attributes['valign'] = down;
}

/** Notes each column's width for the first cell that has that column to itself. */
export function noteColumnWidths(
  table: HtmlElement,
  looks: ReadonlyMap<HtmlElement, Computed>,
  cellWidths: Map<HtmlElement, string>,
): void {
  const widths = new Map<number, string | undefined>();
  for (const column of childrenOf(table, /^colgroup$/).flatMap((group) =>
    childrenOf(group, /^col$/),
  )) {
    const span = Math.min(Math.max(integerOf(column, 'span') ?? 1, 1), 50);
    for (let count = 0; count < span; count++)
      widths.set(widths.size, extentOf(column, looks.get(column)?.style, 'width'));
  }
  if (widths.size === 0) return;
  for (const { element, left, columns } of gridOf(table).flatMap(({ cells }) => cells)) {
    const width = columns === 1 && widths.get(left);
    if (!width) continue;
    cellWidths.set(element, width);
    widths.delete(left);
  }
}

/** Outlook for Windows pads only cells, and floats only tables and pictures. */
export function needsCell({ tagName, style }: Draft): boolean {
  if (!/^(?:div|p|pre|blockquote)$/.test(tagName) || style.has('display')) return false;
  const isPadded = [...style].some(([name, value]) => name.startsWith('padding') && value !== '0');
  const isShaded = (style.get('background-color') ?? 'transparent') !== 'transparent';
  return !!floatOf(style) || (isPadded && isShaded);
}

/** The block as a table of one cell. `contentWidth` is for a float that has no width of its own. */
export function inCell(draft: Draft, contentWidth: string | undefined): HtmlElement {
  const { source, tagName, attributes, style, look, children } = draft;
  const take = (names: RegExp): Style => {
    const taken = new Map([...style].filter(([name]) => names.test(name)));
    for (const name of taken.keys()) style.delete(name);
    return taken;
  };
  const outer = take(/^(?:margin|float$|clear$|(?:min-|max-)?width$)/);
  const side = floatOf(outer);
  const width = extentOf(source, outer, 'width') ?? (side ? contentWidth : '100%');
  const align = side ?? (placeOf(outer) === 'center' ? 'center' : undefined);
  // A long word in the cell must not widen the mail.
  if (!side) outer.set('table-layout', 'fixed');
  outer.set('border-collapse', 'separate');
  withOwnFont(outer, look, ['line-height']);

  const inner = take(/^(?:padding|border|background|box-shadow)/);
  withOwnFont(style, look);
  const isKept = tagName !== 'div';
  const content = isKept
    ? [build(tagName, attributes, style.set('margin', '0'), children)]
    : children;
  const cell = build(
    'td',
    isKept ? {} : attributes,
    isKept ? inner : new Map([...inner, ...style]),
    content,
  );
  const layout = { role: 'presentation', border: '0', cellpadding: '0', cellspacing: '0' };
  const rows = build('tbody', {}, new Map(), [build('tr', {}, new Map(), [cell])]);
  return build('table', { ...layout, ...(width && { width }), ...(align && { align }) }, outer, [
    rows,
  ]);
}
