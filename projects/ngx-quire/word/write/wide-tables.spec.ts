import { throughWord } from '../docx.spec-helper';

const numbers = (from, to) => Array.from({ length: to - from }, (_, at) => `${from + at}`);
const cells = (texts) => texts.map((text) => `<td>${text}</td>`).join('');

async function tablesAfter(...rows) {
  const warnings = [];
  const { html } = await throughWord(
    `<table><tbody>${rows.map((row) => `<tr>${row}</tr>`).join('')}</tbody></table>`,
    { onWarning: ({ kind }) => warnings.push(kind) },
  );
  document.body.innerHTML = html;
  const textOf = ({ textContent, colSpan }) =>
    colSpan > 1 ? `${textContent}×${colSpan}` : textContent;
  const tables = [...document.querySelectorAll('table')].map((table) =>
    [...table.rows].map((row) => [...row.cells].map(textOf)),
  );
  return { tables, warnings };
}

it('splits a table that has more columns than Word allows, and keeps each cell once', async () => {
  expect(
    await tablesAfter(cells(numbers(0, 70)), '<td colspan="40">wide</td><td>x</td>', '<td>y</td>'),
  ).toEqual({
    tables: [
      [numbers(0, 35), ['wide×35'], ['y']],
      [numbers(35, 70), ['×5', 'x'], ['']],
    ],
    warnings: ['wide-tables'],
  });
});

it('leaves a table whole if each of its rows fits', async () => {
  expect(await tablesAfter(`<td colspan="9">a</td>${cells(numbers(0, 62))}`)).toEqual({
    tables: [[['a×9', ...numbers(0, 62)]]],
    warnings: [],
  });
});
