import { isSameStamp } from '../items';
import type { Presence } from '../items';
import type { XmlElement } from '../package/xml-element';
import { MAX_COLUMNS } from '../vocabulary';
import { isDrawn } from './paragraph-format';
import type { Block, Reading, Shape, TablePart } from './reading';
import type { Story } from './story';
import { bordersOf } from './styles';
import {
  integerOf,
  isOn,
  pixels,
  shadeOf,
  startTag,
  styleOf,
  twipsOf,
  writingModeOf,
} from './values';

interface Cell {
  readonly properties?: XmlElement;
  readonly presence: Presence;
  readonly blocks: Block[];
  colspan: number;
  rowspan: number;
}

interface Row {
  readonly presence: Presence;
  readonly isHeader: boolean;
  readonly cells: Cell[];
}

const VERTICAL = new Map([
  ['center', 'middle'],
  ['bottom', 'bottom'],
]);

const spanOf = (properties: XmlElement | undefined): number =>
  integerOf(properties?.value('gridSpan'), 1, MAX_COLUMNS) ?? 1;

function widthOf(width: XmlElement | undefined): string | undefined {
  const value = width?.get('w') ?? '';
  const type = width?.get('type') ?? 'dxa';
  if (type === 'dxa' && !value.endsWith('%')) return pixels(Math.max(twipsOf(value) ?? 0, 0));
  const percent = parseFloat(value) / (value.endsWith('%') ? 1 : 50);
  return type !== 'auto' && percent >= 0.02 ? `${Math.round(percent * 50) / 50}%` : undefined;
}

function shapeOf(properties: XmlElement | undefined): Shape {
  const side = properties?.value('jc') ?? '';
  const isRtl = isOn(properties?.child('bidiVisual'));
  const isAtEnd = side === 'right' || side === 'end';
  const style = styleOf({
    'margin-left': side === 'center' || (isAtEnd && !isRtl) ? 'auto' : undefined,
    'margin-right': side === 'center' || (isAtEnd && isRtl) ? 'auto' : undefined,
    'table-layout': properties?.child('tblLayout')?.get('type') === 'fixed' ? 'fixed' : undefined,
    width: widthOf(properties?.child('tblW')),
  });
  return { name: 'table', isRtl, style };
}

const continues = (cell: Cell, merge: 'hMerge' | 'vMerge'): boolean => {
  const element = cell.properties?.child(merge);
  return !!element && element.get('val') !== 'restart';
};

/** Word shows nothing of a cell that is merged into another, but its text is not thrown away. */
function absorb(cell: Cell, { blocks }: Cell): void {
  for (const block of blocks) if (block.pieces.length > 0 || block.parts) cell.blocks.push(block);
}

/** A row's cells, with those joined that `hMerge` makes one. */
async function readCells(row: XmlElement, around: Presence, story: Story): Promise<Cell[]> {
  const { reading } = story;
  const cells: Cell[] = [];
  for (const [element, aroundCell] of story.contentOf(row, around)) {
    const properties = element.child('tcPr');
    const presence = reading.presenceOf(properties, aroundCell);
    const blocks = await story.read(element, presence);
    if (properties?.child('cellMerge')) reading.warnings.add('format-changes');
    const cell = { properties, presence, blocks, colspan: spanOf(properties), rowspan: 1 };
    const last = cells.at(-1);
    if (last?.properties?.child('hMerge') && continues(cell, 'hMerge')) {
      last.colspan += cell.colspan;
      absorb(last, cell);
    } else cells.push(cell);
  }
  return cells;
}

async function readRows(table: XmlElement, around: Presence, story: Story): Promise<Row[]> {
  const { reading } = story;
  const rows: Row[] = [];
  let above = new Map<number, Cell>();
  for (const [row, aroundRow] of story.contentOf(table, around)) {
    const properties = row.child('trPr');
    const presence = reading.presenceOf(properties, aroundRow);
    if (properties?.child('trPrChange') ?? row.child('tblPrEx')?.child('tblPrExChange'))
      reading.warnings.add('format-changes');
    let column = integerOf(properties?.value('gridBefore'), 0, MAX_COLUMNS) ?? 0;
    const cells: Cell[] = column ? [{ presence, blocks: [], colspan: column, rowspan: 1 }] : [];
    const here = new Map<number, Cell>();
    for (const cell of await readCells(row, presence, story)) {
      const upper = above.get(column);
      const goesOn = upper?.colspan === cell.colspan && continues(cell, 'vMerge');
      if (goesOn) {
        upper.rowspan++;
        absorb(upper, cell);
      } else cells.push(cell);
      here.set(column, goesOn ? upper : cell);
      column += cell.colspan;
    }
    if (here.size === 0) continue;
    above = here;
    rows.push({ presence, cells, isHeader: isOn(properties?.child('tblHeader')) });
  }
  return rows;
}

/** What a table gives its cells. */
interface TableLook {
  readonly hasLines: boolean;
  readonly shading?: XmlElement;
}

function cellPart(cell: Cell, name: string, look: TableLook, reading: Reading): TablePart {
  const { hasLines, shading } = look;
  // If `hMerge` has joined others to it, its own width is only a part.
  const isJoined = cell.colspan > spanOf(cell.properties);
  const formattingOf = (properties: XmlElement | undefined, colspan = spanOf(properties)): string =>
    startTag(name, {
      colspan: colspan > 1 ? colspan : '',
      rowspan: cell.rowspan > 1 ? cell.rowspan : '',
      style: styleOf({
        'background-color': shadeOf(properties?.child('shd') ?? shading),
        'border-style': hasLines ? undefined : 'none',
        'vertical-align': VERTICAL.get(properties?.value('vAlign') ?? ''),
        width: isJoined ? undefined : widthOf(properties?.child('tcW')),
        'writing-mode': writingModeOf(properties?.value('textDirection')),
      }),
    });
  const change = cell.properties?.child('tcPrChange');
  const formatting = formattingOf(cell.properties, cell.colspan);
  const was = change ? formattingOf(change.child('tcPr')) : formatting;
  const formatted =
    change && was !== formatting ? [{ stamp: reading.stampOf(change), was }] : undefined;
  if (change && !formatted) reading.warnings.add('format-changes');
  const { inserted, deleted } = cell.presence;
  return { kind: 'cell', formatting, blocks: cell.blocks, formatted, inserted, deleted };
}

/** How many rows make the head. No cell can span out of that. */
function headLength(rows: readonly Row[], headers: number): number {
  const isCut = rows
    .slice(0, headers)
    .some(({ cells }, index) => cells.some(({ rowspan }) => index + rowspan > headers));
  return isCut ? 0 : headers;
}

export async function readTable(
  table: XmlElement,
  around: Presence,
  story: Story,
): Promise<Block[]> {
  const { reading } = story;
  const rows = await readRows(table, around, story);
  if (rows.length === 0) return [];
  const properties = table.child('tblPr');
  const style = reading.styles.get(properties?.value('tblStyle'));
  const borders = { ...style.borders, ...bordersOf(properties?.child('tblBorders')) };
  const hasOwnLines = rows.some(({ cells }) =>
    cells.some((cell) => cell.properties?.child('tcBorders')?.children.some(isDrawn)),
  );
  const hasLines = hasOwnLines || style.hasBands || Object.values(borders).includes(true);
  if (hasOwnLines || style.hasBands || properties?.child('tblpPr'))
    reading.warnings.add('formatting');

  const look = { hasLines, shading: properties?.child('shd') };
  const firstPlain = rows.findIndex(({ isHeader }) => !isHeader);
  const headers = firstPlain < 0 ? rows.length : firstPlain;
  const parts = rows.map(({ cells, presence }, index): TablePart => {
    const nameOf = ({ blocks }: Cell): string =>
      index < headers || blocks[0]?.isHeaderText ? 'th' : 'td';
    const own = cells.map((cell) => cellPart(cell, nameOf(cell), look, reading));
    return { kind: 'part', formatting: '<tr>', parts: own, ...presence };
  });
  const head = headLength(rows, headers);
  const sections: TablePart[] = [
    { kind: 'part', formatting: '<thead>', parts: parts.slice(0, head) },
    { kind: 'part', formatting: '<tbody>', parts: parts.slice(head) },
  ];
  // Word marks each row of a table that came or went.
  const [inserted, deleted] = (['inserted', 'deleted'] as const).map((aspect) =>
    parts.every((row) => isSameStamp(row[aspect], parts[0][aspect])) ? parts[0][aspect] : undefined,
  );
  const change = properties?.child('tblPrChange');
  const was = change && { stamp: reading.stampOf(change), shape: shapeOf(change.child('tblPr')) };
  const filled = sections.filter((section) => section.parts?.length);
  return [{ pieces: [], shape: shapeOf(properties), parts: filled, inserted, deleted, was }];
}
