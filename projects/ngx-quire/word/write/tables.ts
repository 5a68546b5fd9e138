import { presenceIn } from '../items';
import { flag, group, setting, w } from '../package/xml';
import { backgroundOf, directionOf, inherited, twipsOf } from './css';
import { shading } from './run-properties';
import { cellsOf, columnWidths, gridOf, spanOf, splitGrid, widthOf } from './table-grid';
import type { Cell, Grid, Row } from './table-grid';
import type { Tag } from './tags';
import type { Context, WriteItem, Writing } from './writing';

type WriteFlow = (items: readonly WriteItem[], context: Context) => Promise<string>;

/** Left and right together. */
const CELL_PADDING = 216;
const VERTICAL = new Map([
  ['middle', 'center'],
  ['bottom', 'bottom'],
]);
const DIRECTIONS = new Map([
  ['vertical-rl', 'tbRl'],
  ['sideways-rl', 'tbRl'],
  ['vertical-lr', 'tbLrV'],
  ['sideways-lr', 'btLr'],
]);

/** Word joins tables that touch, and needs a paragraph after the last one. */
export const GAP = group('p', group('pPr', setting('pStyle', 'TableGap')));

function widthXml(name: string, width = ''): string {
  const isShare = /^[\d.]+%$/.test(width);
  const value = isShare
    ? Math.min(Math.round(parseFloat(width) * 50), 30_000)
    : (twipsOf(width) ?? 0);
  return w(name, value > 0 ? { w: value, type: isShare ? 'pct' : 'dxa' } : { w: 0, type: 'auto' });
}

function tableProperties(tags: readonly Tag[], hasLines: boolean): string {
  const table = tags[tags.length - 1];
  const isRtl = directionOf(tags) === 'rtl';
  const [isLeftFree, isRightFree] = ['left', 'right'].map(
    (side) => table.style[`margin-${side}`] === 'auto',
  );
  const isCentred = (isLeftFree && isRightFree) || table.attributes['align'] === 'center';
  return [
    setting('tblStyle', hasLines ? 'TableGrid' : 'TableNormal'),
    flag('bidiVisual', isRtl),
    widthXml('tblW', widthOf(table)),
    setting('jc', isCentred ? 'center' : (isRtl ? isRightFree : isLeftFree) ? 'right' : ''),
    table.style['table-layout'] === 'fixed' ? w('tblLayout', { type: 'fixed' }) : '',
  ].join('');
}

const isHeader = ({ tags, cells }: Row): boolean =>
  tags[0].name === 'thead' || cells.every((cell) => !cell || cell.tag.name === 'th');

export async function tableXml(
  table: WriteItem,
  context: Context,
  writing: Writing,
  writeFlow: WriteFlow,
): Promise<string> {
  const outer = [...context.outer, ...writing.tags.of(table.formatting)];
  const presence = presenceIn(context.presence, table);
  const grid = gridOf(table, presence, writing.tags);
  let captions = '';
  for (const { children = [] } of grid.captions)
    captions += await writeFlow(children, { ...context, outer, presence, usualStyle: 'Caption' });
  if (grid.rows.length === 0) return captions;
  const tables: string[] = [];
  for (const part of splitGrid(grid))
    tables.push(await gridXml(part, { table, outer }, context, writing, writeFlow));
  if (tables.length > 1) writing.warnings.add('wide-tables');
  return captions + tables.join(GAP);
}

async function gridXml(
  grid: Grid,
  { table, outer }: { readonly table: WriteItem; readonly outer: readonly Tag[] },
  context: Context,
  writing: Writing,
  writeFlow: WriteFlow,
): Promise<string> {
  const own = outer[outer.length - 1];
  const widths = columnWidths(grid, twipsOf(widthOf(own), context.width) || context.width);

  const cellXml = async (cell: Cell, row: Row, index: number): Promise<string> => {
    const { item, tag, column, span, top, bottom } = cell;
    const propertiesOf = (each: Tag, columns: number): string =>
      [
        widthXml('tcW', widthOf(each) ?? (columns === 1 ? grid.widths[column] : '')),
        setting('gridSpan', columns > 1 ? columns : ''),
        bottom > top ? w('vMerge', { val: index === top ? 'restart' : undefined }) : '',
        shading(inherited([own, ...row.tags, each], backgroundOf)),
        setting('textDirection', DIRECTIONS.get(each.style['writing-mode'] ?? '')),
        setting(
          'vAlign',
          VERTICAL.get(each.style['vertical-align'] ?? each.attributes['valign'] ?? ''),
        ),
      ].join('');
    const mark = item.deleted
      ? writing.change('cellDel', item.deleted)
      : item.inserted && writing.change('cellIns', item.inserted);
    const change = writing.formatChange('tcPr', item, (formatting) => {
      const [old = tag] = writing.tags.of(formatting);
      return propertiesOf(old, spanOf(old, 'colspan'));
    });
    const room = widths
      .slice(column, column + span)
      .reduce((sum, width) => sum + width, -CELL_PADDING);
    const content = await writeFlow(index === top ? (item.children ?? []) : [], {
      ...context,
      outer: [...outer, ...row.tags, tag],
      presence: presenceIn(row.presence, item),
      width: Math.max(room, CELL_PADDING),
      usualStyle: tag.name === 'th' ? 'TableHeading' : undefined,
    });
    return group('tc', group('tcPr', propertiesOf(tag, span) + (mark ?? '') + change) + content);
  };

  let rows = '';
  let isInHead = true;
  for (const [index, row] of grid.rows.entries()) {
    let cells = '';
    let column = 0;
    for (const cell of cellsOf(row)) {
      cells += cell ? await cellXml(cell, row, index) : '<w:tc><w:p/></w:tc>';
      column += cell?.span ?? 1;
    }
    isInHead &&= isHeader(row);
    const properties =
      setting('gridAfter', grid.columns - column || '') +
      flag('tblHeader', isInHead) +
      writing.marks(row.presence);
    rows += group('tr', group('trPr', properties) + cells);
  }

  const hasLines = grid.rows.some(({ cells }) =>
    cells.some((cell) => cell && cell.tag.style['border-style'] !== 'none'),
  );
  const change = writing.formatChange('tblPr', table, (formatting) =>
    tableProperties([...context.outer, own, ...writing.tags.of(formatting)], hasLines),
  );
  const columns = group('tblGrid', widths.map((width) => w('gridCol', { w: width })).join(''));
  return group('tbl', group('tblPr', tableProperties(outer, hasLines) + change) + columns + rows);
}
