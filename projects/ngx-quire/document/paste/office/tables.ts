import { ɵisElement as isElement } from 'ngx-quire/document';
import { backgroundOf } from './colors';
import { nestLists } from './nest-lists';
import type { Block } from './nest-lists';
import { childrenOf } from './source-nodes';
import { toPixels } from './source-styles';
import type { Declarations, SourceStyles } from './source-styles';

const elementsIn = (parent: Element): Element[] =>
  childrenOf(parent)
    .map(({ node }) => node)
    .filter(isElement);

/** Excel's limit for a sheet of the old format. Beyond it, empty cells stay merged. */
const MAX_SPLIT = 256;

/** The cell tools' own white, which they replace when the cell gets another colour. */
const WHITE_INK = '#fefeff';
const WHITE_RUN = /<span style="color: (?:white|#ffffff);">([^]*?)<\/span>/g;

/** Such white goes on the cell, so that words that leave the shading do not take it along. */
function isAllWhite(html: string): boolean {
  const rest = html.replace(WHITE_RUN, '');
  return rest !== html && !/\S/.test(rest.replace(/<[^<>]*>|&nbsp;/g, ''));
}

export const isRightToLeft = (element: Element, style: Declarations): boolean =>
  (element.getAttribute('dir') ?? style.get('direction'))?.toLowerCase() === 'rtl';

export function alignmentOf(element: Element, style: Declarations): string | undefined {
  // Excel's `general` leaves it to the attribute.
  const side = [style.get('text-align'), element.getAttribute('align')]
    .map((value) => /^(?:left|center|right|justify|start)/.exec(value?.toLowerCase() ?? '')?.[0])
    .find(Boolean);
  const start = isRightToLeft(element, style) ? 'right' : 'left';
  return side === start || side === 'start' ? undefined : side;
}

export function styleAttribute(declarations: Readonly<Record<string, string | undefined>>): string {
  const set = Object.entries(declarations).filter(([, value]) => value);
  return set.length > 0
    ? ` style="${set.map(([name, value]) => `${name}: ${value};`).join(' ')}"`
    : '';
}

function widthOf(element: Element, style: Declarations): string | undefined {
  const width = style.get('width') ?? element.getAttribute('width') ?? '';
  if (/^[\d.]+%$/.test(width)) return `${parseFloat(width)}%`;
  const pixels = toPixels(width);
  return pixels ? `${pixels}px` : undefined;
}

/** A table's content, with its spans, widths and shading. Its borders become the editor's. */
export function readTable(
  table: Element,
  styles: SourceStyles,
  read: (cell: Element, isShaded: boolean) => Block[],
): string {
  const part = (element: Element, outerShade: string | undefined): string => {
    const name = element.localName;
    const style = styles.of(element);
    if (style.get('display') === 'none') return '';
    const shade = backgroundOf(element, style) ?? outerShade;
    // Excel joins empty cells, and those that a text runs over, though they are not merged.
    const joined = Number(element.getAttribute('colspan'));
    const isSplit =
      !!style.get('mso-ignore')?.includes('colspan') &&
      joined > 1 &&
      joined <= MAX_SPLIT &&
      !element.hasAttribute('rowspan');
    const spans = (isSplit ? [] : ['colspan', 'rowspan', 'span'])
      .filter((key) => Number(element.getAttribute(key)) > 1)
      .map((key) => ` ${key}="${Number(element.getAttribute(key))}"`)
      .join('');
    if (name === 'col') return `<col${spans}${styleAttribute({ width: widthOf(element, style) })}>`;
    if (/^(?:colgroup|tbody|tfoot|thead|tr)$/.test(name)) {
      const parts = elementsIn(element).map((each) => part(each, shade));
      return parts.length > 0 || name === 'tr' ? `<${name}>${parts.join('')}</${name}>` : '';
    }
    if (!/^(?:caption|td|th)$/.test(name)) return '';

    const blocks = read(element, !!shade);
    const [only] = blocks;
    const isOneLine =
      blocks.length === 1 && only.tag === 'p' && !only.level && !only.attributes.includes('dir=');
    const content = isOneLine ? only.html : nestLists(blocks);
    const isWhite = !!shade && isAllWhite(content);
    const attributes = styleAttribute({
      width: isSplit ? undefined : widthOf(element, style),
      'background-color': shade,
      color: isWhite ? WHITE_INK : undefined,
      'text-align':
        (isOneLine && /text-align: (\w+)/.exec(only.attributes)?.[1]) ||
        alignmentOf(element, style),
    });
    const rest = isSplit
      ? `<td${styleAttribute({ 'background-color': shade })}></td>`.repeat(joined - 1)
      : '';
    return `<${name}${spans}${attributes}>${isWhite ? content.replace(WHITE_RUN, '$1') : content}</${name}>${rest}`;
  };
  const shade = backgroundOf(table, styles.of(table));
  return elementsIn(table)
    .map((each) => part(each, shade))
    .join('');
}
