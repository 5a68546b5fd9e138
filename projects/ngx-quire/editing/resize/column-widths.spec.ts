import { ɵNO_ARTEFACTS as NO_ARTEFACTS } from 'ngx-quire/document';
import { ɵTableGrid as TableGrid } from 'ngx-quire/editing/tables';
import { moveEdge, reachOf, widthsBetween } from './column-widths';

const COLUMNS = { widths: [100, 100, 200], least: [32, 60, 32], outer: 400, room: 800 };
const ROWS = '<tr><td colspan="2"></td><td></td></tr><tr><td></td><td></td><td></td></tr>';

/** The stated widths, of the table first. */
function moved(html, column, by, isFixed = false) {
  document.body.innerHTML = html;
  moveEdge(
    new TableGrid(document.querySelector('table')!, NO_ARTEFACTS),
    COLUMNS,
    column,
    by,
    isFixed,
  );
  return [...document.querySelectorAll<HTMLElement>('[style], [width]')]
    .map((each) => `${each.localName} ${each.getAttribute('width') ?? each.style.width}`)
    .join(', ');
}

it('spaces unknown edges evenly, in either direction', () => {
  expect(widthsBetween([10, undefined, 110, 150])).toEqual([50, 50, 40]);
  expect(widthsBetween([150, 110, undefined, 10])).toEqual([40, 50, 50]);
});

it('lets an edge go as far as its columns and the room allow', () => {
  expect(reachOf(COLUMNS, 0)).toEqual([-68, 40]);
  expect(reachOf(COLUMNS, 2)).toEqual([-168, 400]);
});

it('states shares on the cells, and pins a table that had no width', () => {
  expect(moved(`<table>${ROWS}</table>`, 1, 100)).toBe(
    'table 50%, td 75%, td 25%, td 25%, td 50%, td 25%',
  );
});

it("keeps the unit of the table's width at the last edge", () => {
  expect(moved(`<table width="400">${ROWS}</table>`, 2, 100)).toMatch(/^table 500px, td 40%/);
  expect(moved(`<table width="50%">${ROWS}</table>`, 2, 200)).toMatch(/^table 75%, td 33.33%/);
});

it('gives each column its own `col`, and updates a cell that states a width', () => {
  const rows = ROWS.replace('<td></td>', '<td width="200"></td>');
  expect(moved(`<table width="400"><colgroup span="2"></colgroup>${rows}</table>`, 1, 100)).toBe(
    'table 400, col 25%, col 50%, col 25%, td 25%',
  );
});

it('adds `col` elements to a fixed layout, after the caption', () => {
  expect(moved(`<table width="400"><caption>a</caption>${ROWS}</table>`, 0, 20, true)).toBe(
    'table 400, col 30%, col 20%, col 50%',
  );
  expect(document.querySelector('caption + colgroup + tbody')).not.toBeNull();
});
