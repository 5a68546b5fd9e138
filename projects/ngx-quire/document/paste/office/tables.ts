import { ɵisElement as isElement } from 'ngx-quire/document';
import { chosenColor } from './look';
import { nestLists } from './nest-lists';
import type { Block } from './nest-lists';
import { childrenOf } from './source-nodes';
import { toPixels } from './source-styles';
import type { Declarations, SourceStyles } from './source-styles';

const elementsIn = (parent: Element): Element[] =>
  childrenOf(parent)
    .map(({ node }) => node)
    .filter(isElement);

export function alignmentOf(element: Element, style: Declarations): string | undefined {
  const side = style.get('text-align') ?? element.getAttribute('align') ?? '';
  const start = element.getAttribute('dir')?.toLowerCase() === 'rtl' ? 'right' : 'left';
  return /^(?:left|center|right|justify)$/.test(side) && side !== start ? side : undefined;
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
  read: (cell: Element) => Block[],
): string {
  const part = (element: Element): string => {
    const name = element.localName;
    const style = styles.of(element);
    if (style.get('display') === 'none') return '';
    const spans = ['colspan', 'rowspan', 'span']
      .filter((key) => Number(element.getAttribute(key)) > 1)
      .map((key) => ` ${key}="${Number(element.getAttribute(key))}"`)
      .join('');
    if (name === 'col') return `<col${spans}${styleAttribute({ width: widthOf(element, style) })}>`;
    if (/^(?:colgroup|tbody|tfoot|thead|tr)$/.test(name)) {
      return `<${name}>${elementsIn(element).map(part).join('')}</${name}>`;
    }
    if (!/^(?:caption|td|th)$/.test(name)) return '';

    const blocks = read(element);
    const [only] = blocks;
    const isOneLine =
      blocks.length === 1 && only.tag === 'p' && !only.level && !only.attributes.includes('dir=');
    const shade =
      style.get('background-color') ?? style.get('background') ?? element.getAttribute('bgcolor');
    const attributes = styleAttribute({
      width: widthOf(element, style),
      'background-color': chosenColor(shade, 'white'),
      'text-align':
        (isOneLine && /text-align: (\w+)/.exec(only.attributes)?.[1]) ||
        alignmentOf(element, style),
    });
    return `<${name}${spans}${attributes}>${isOneLine ? only.html : nestLists(blocks)}</${name}>`;
  };
  return elementsIn(table).map(part).join('');
}
