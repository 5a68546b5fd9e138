import fc from 'fast-check';
import { ɵserialize as serialize } from 'ngx-quire/document';
import { marked, run, targetOf } from '../marked.spec-helper';
import { cellsAmong, copyCells, pasteCells } from './clipboard';
import { addColumn, deleteColumn } from './columns';
import { deleteTable } from './delete-table';
import { TableGrid } from './grid';
import { setHeaderColumn, setHeaderRow } from './headers';
import { mergeCells, splitCells } from './merge';
import { selectNextCell, selectPreviousCell } from './next-cell';
import { TableRefusal } from './refusal';
import { addRow, deleteRow } from './rows';

// Rows are parted by ` / ` and cells by spaces. `_` is empty, `#a` a header cell, `*a` selected,
// and `a:2x3` spans two columns and three rows.
function cell(source) {
  const [, selected, header, text, columns = '1', rows = '1'] =
    /^(\*?)(#?)(.*?)(?::(\d+)x(\d+))?$/.exec(source);
  const name = header ? 'th' : 'td';
  const attributes =
    (columns === '1' ? '' : ` colspan="${columns}"`) +
    (selected && ' data-selected') +
    (rows === '1' ? '' : ` rowspan="${rows}"`);
  return `<${name}${attributes}>${text === '_' ? '<br>' : text}</${name}>`;
}
const rows = (source) =>
  source
    .split(' / ')
    .map((row) => `<tr>${row.split(' ').map(cell).join('')}</tr>`)
    .join('');
const section = (name, source) => (source ? `<${name}>${rows(source)}</${name}>` : '');
const table = (body, { before = '', head = '', foot = '' } = {}) =>
  `<table>${before}${section('thead', head)}${section('tbody', body)}${section('tfoot', foot)}</table>`;
const cols = (...widths) =>
  `<colgroup>${widths.map((width) => `<col style="width: ${width};">`).join('')}</colgroup>`;
const parse = (html) => targetOf(html).root.firstElementChild;

const above = (target) => addRow(target, 'above');
const below = (target) => addRow(target, 'below');
const before = (target) => addColumn(target, 'before');
const after = (target) => addColumn(target, 'after');
const split = (into) => (target) => splitCells(target, into);
const paste = (source) => (target) => pasteCells(target, parse(table(source)));
const html = (source) => (source.startsWith('<') ? source : table(source));

it.each([
  ['a row above', above, 'a| b', '_ _ / a| b'],
  ['a row through a span', below, 'a:1x2 b| / c', 'a:1x3 b| / _ / c'],
  ['a row under a span', below, 'a|:1x2 b / c', 'a|:1x2 b / c / _ _'],
  ['a row like a merged one', below, 'a|:2x1 / b c', 'a|:2x1 / _:2x1 / b c'],
  ['a row for each selected one', below, '*a b / *c d', '*a b / *c d / _ _ / _ _'],
  ['a full row under a short one', below, 'a b / c|', 'a b / c| / _ _'],
  ['a row with a header cell', below, '#a b|', '#a b| / #_ _'],
  ['a body under a head', below, table('', { head: '#a|' }), table('_', { head: '#a|' })],
  [
    'a first row of the body',
    below,
    table('#c d', { head: '#a| #b' }),
    table('#_ _ / #c d', { head: '#a| #b' }),
  ],
  ['a row of the footer', above, table('a', { foot: 'b|' }), table('a', { foot: '_ / b|' })],
  [
    'a row of the inner table',
    below,
    `<table><tbody><tr><td>${table('a|')}</td></tr></tbody></table>`,
    `<table><tbody><tr><td>${table('a| / _')}</td></tr></tbody></table>`,
  ],
  [
    'a row with the look, and not the id or the change',
    below,
    '<table><tbody><tr><td data-inserted="x" id="a" style="color: red;">a|</td></tr></tbody></table>',
    '<table><tbody><tr><td data-inserted="x" id="a" style="color: red;">a|</td></tr><tr><td style="color: red;"><br></td></tr></tbody></table>',
  ],
  ['a span past the end is cut', below, 'a|:1x60000 b', 'a| b / _ _'],
  ['a column before', before, 'a b| / c d', 'a _ b| / c _ d'],
  ['a column through a span', after, 'a:2x1 / b| c', 'a:3x1 / b| _ c'],
  ['a column in a short row', after, 'a b c| / d', 'a b c| _ / d _ _ _'],
  ['a column after the header column', after, '#a| b', '#a| _ b'],
  ['a column in the head', after, table('c|', { head: '#a' }), table('c| _', { head: '#a #_' })],
  [
    'percentages keep their sum',
    after,
    table('a| b', { before: cols('25%', '75%') }),
    table('a| _ b', { before: cols('20%', '20%', '60%') }),
  ],
  [
    'pixels are copied',
    before,
    table('a b|', { before: cols('50px', '70px') }),
    table('a _ b|', { before: cols('50px', '70px', '70px') }),
  ],
  [
    'a col that spans',
    deleteColumn,
    table('a| b c', { before: '<colgroup><col span="2" width="9"><col></colgroup>' }),
    table('|b c', { before: '<colgroup><col width="9"><col></colgroup>' }),
  ],
  [
    'widths of cells',
    deleteColumn,
    '<table><tbody><tr><td width="50%">a|</td><td width="25%">b</td><td width="25%">c</td></tr></tbody></table>',
    '<table><tbody><tr><td width="50%">|b</td><td width="50%">c</td></tr></tbody></table>',
  ],
  ['a deleted row', deleteRow, 'a b| / c d', 'c |d'],
  ['a span keeps its text', deleteRow, 'a b:1x2 c| / d e', 'd b |e'],
  ['the rows of a range', deleteRow, 'a / [b / c] / d', 'a / |d'],
  ['the last row of the head', deleteRow, table('b', { head: '#a|' }), '|b'],
  ['the only row', deleteRow, `${table('a|')}<p>x</p>`, '<p>|x</p>'],
  ['a column under a span', deleteColumn, 'a:2x1 / b| c', 'a / |c'],
  ['a row that loses its cells', deleteColumn, 'a:1x2 b| / c', '|a'],
  ['all columns', deleteColumn, `<p>x</p>${table('*a *b')}`, '<p>x|</p>'],
  ['the only table', deleteTable, `<figure>${table('a|')}</figure>`, '<p>|</p>'],
  [
    'a table from its caption',
    deleteTable,
    table('a', { before: '<caption>c|</caption>' }),
    '<p>|</p>',
  ],
  [
    'a table in loose text',
    deleteTable,
    `<ul><li>a${table('b|')}c</li></ul>`,
    '<ul><li>a<br>|c</li></ul>',
  ],
  ['a merge', mergeCells, '*a *_ x / *c *d y', 'a<br>c<br>d|:2x2 x / y'],
  ['a merge of whole rows', mergeCells, '[a b / c d] / e f', 'a<br>b<br>c<br>d|:2x1 / e f'],
  ['a merge that cuts no cell', mergeCells, '[a b] x / c:2x1 y', 'a<br>b|:2x1 x / c:2x1 y'],
  ['a merge of blocks', mergeCells, '*_ *<p>a</p> *b', table('<p>a</p>b|:3x1')],
  ['a split', split(), 'a|:2x2 b / c', 'a| _ b / _ _ c'],
  ['a split in one direction', split('rows'), 'a|:2x2 b / c', 'a|:2x1 b / _:2x1 c'],
  ['a plain cell into columns', split('columns'), 'a| b / c d', 'a| _ b / c:2x1 d'],
  ['a plain cell into rows', split('rows'), 'a b| / c d', 'a:1x2 b| / _ / c d'],
  [
    'a split halves the width',
    split('columns'),
    table('a| b', { before: cols('50%', '50%') }),
    table('a| _ b', { before: cols('25%', '25%', '50%') }),
  ],
  ['a header row', setHeaderRow, 'a b / c| d', table('c| d', { head: '#a #b' })],
  ['no header row', setHeaderRow, table('c d', { head: '#a #[b]' }), 'a [b] / c d'],
  ['a header of selected cells', setHeaderRow, '*a *b', table('', { head: '*#a *#b' })],
  [
    'a header with a span',
    setHeaderRow,
    'a|:1x2 b / c / d e',
    table('d e', { head: '#a|:1x2 #b / #c' }),
  ],
  [
    'a header after the caption',
    setHeaderRow,
    table('a| / b', { before: '<caption>c</caption>' }),
    table('b', { before: '<caption>c</caption>', head: '#a|' }),
  ],
  ['the corner stays', setHeaderRow, table('#c d|', { head: '#a #b' }), '#a b / #c d|'],
  ['a header column', setHeaderColumn, 'a:1x2 b / c / d e|', '#a:1x2 b / c / #d e|'],
  [
    'no header column',
    setHeaderColumn,
    table('#c| d', { head: '#a #b' }),
    table('c| d', { head: '#a #b' }),
  ],
  ['the next cell', selectNextCell, 'a b| / cd e', 'a b / [cd] e'],
  ['the cell after the last', selectNextCell, 'a b|', 'a b / |<br> _'],
  [
    'the previous cell',
    selectPreviousCell,
    table('|b', { head: '#a' }),
    table('b', { head: '#[a]' }),
  ],
  ['pasted cells', paste('x y'), '*a *b / c d', 'x y| / c d'],
  ['pasted cells that need room', paste('x y / z w'), 'a b / c d|', 'a b _ / c x y / _ z w|'],
  ['pasted spans', paste('x:2x1 / y z'), 'a| b / c:2x1', 'x:2x1 / y z|'],
  [
    'a pasted span ends with the head',
    paste('x:1x2 y / z'),
    table('c d', { head: '#a| #b' }),
    table('_ z|', { head: '#x #y' }),
  ],
])('%s', (_name, command, start, expected) => {
  const filler = (value) => value?.replaceAll('|<br>', '|');
  expect(filler(run(command, html(start)))).toBe(filler(html(expected)));
});

it.each([
  ['outside a table', below, '<p>a|</p>'],
  ['for a range that leaves the table', deleteRow, `${table('[a')}<p>b]</p>`],
  ['to merge one cell', mergeCells, table('a| b')],
  ['to split a plain cell', split(), table('a| b')],
  ['before the first cell', selectPreviousCell, table('a| b')],
])('does not apply %s', (_name, command, start) => expect(run(command, start)).toBeUndefined());

it.each([
  ['too many columns', after, table('a|:1000x1')],
  ['too many slots', below, table(`a|:1000x1${' / b'.repeat(100)}`)],
  ['an absurd span', deleteRow, table('a|:999999999x1')],
  ['a merge of head and body', mergeCells, table('*b', { head: '*#a' })],
])('refuses %s, and changes nothing', (_name, command, start) => {
  const target = targetOf(start);
  const { innerHTML } = target.root;
  expect(() => command(target)).toThrow(TableRefusal);
  expect(target.root.innerHTML).toBe(innerHTML);
});

it('copies cells as a table, and as text for a spreadsheet', () => {
  const source = table('x *a:2x1 / y *<p>b</p><p>"c"</p> *_ / z z z', {
    before: '<caption>c</caption>',
  });
  expect(copyCells(targetOf(source))).toEqual({
    html: table('a:2x1 / <p>b</p><p>"c"</p> _'),
    text: 'a\t\n"b\n""c"""\t',
  });
});

it('takes a table for cells only if nothing else was pasted', () => {
  const isCells = (pasted) => !!cellsAmong([...targetOf(pasted).root.children]);
  expect(isCells(`<div>${table('a')}</div><p><br></p>`)).toBe(true);
  expect(isCells(`<p>x</p>${table('a')}`)).toBe(false);
  expect(isCells(table('a', { before: '<caption>c</caption>' }))).toBe(false);
});

it('keeps any table a grid that HTML can say, and loses text only by deleting', () => {
  const keeping = [
    above,
    below,
    before,
    after,
    mergeCells,
    setHeaderRow,
    setHeaderColumn,
    selectNextCell,
    split(),
    split('rows'),
    split('columns'),
  ];
  const commands = [...keeping, deleteRow, deleteColumn, paste('_:2x2 _ / _')];
  const step = fc.tuple(fc.nat(commands.length - 1), fc.nat(40), fc.nat(40));
  const span = fc.constantFrom(1, 1, 1, 2, 3);
  const shape = fc.array(fc.array(fc.tuple(span, span), { minLength: 1, maxLength: 3 }), {
    minLength: 1,
    maxLength: 3,
  });
  const isFull = (root) =>
    new TableGrid(root.firstChild, targetOf('').artefacts)
      .slots()
      .every((row) => row.every(Boolean));
  const letters = (root) => [...root.textContent].sort().join('');
  const property = fc.property(
    shape,
    fc.array(step, { minLength: 1, maxLength: 5 }),
    (spans, steps) => {
      let count = 0;
      const source = spans.map((row) =>
        row.map(([across, down]) => `${count++}:${across}x${down}`).join(' '),
      );
      const target = targetOf(table(source.join(' / ')));
      const { root, range } = target;
      for (const [index, from, to] of steps) {
        const cells = [...root.querySelectorAll('td, th')];
        const [start, end] = [from % cells.length, to % cells.length].sort((a, b) => a - b);
        range.setStart(cells[start], 0);
        range.setEnd(cells[to % 2 ? end : start], 0);
        const [text, wasFull] = [letters(root), isFull(root)];
        let selection;
        try {
          selection = commands[index](target);
        } catch (error) {
          expect(error.reason).toBe('across-sections');
        }
        if (index < keeping.length) expect(letters(root)).toBe(text);
        if (!root.querySelector('table')) return;
        if (selection) expect(root.contains(selection.startContainer)).toBe(true);
        if (wasFull) expect(isFull(root)).toBe(true);
        expect(root.querySelector(':is(tr, thead, tbody):empty')).toBeNull();
        const value = serialize(root);
        expect(marked(targetOf(value).root, [])).toBe(value);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});
