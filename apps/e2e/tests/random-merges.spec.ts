import fc from 'fast-check';
import { FieldDriver } from '../support/field';
import { PIXEL, expect, test } from '../support/test';

const START =
  `<p>aa <strong>b</strong><img src="${PIXEL}"></p><ul><li>a</li><li>b<ul><li>a</li></ul></li></ul>` +
  '<table><tbody><tr><td>a</td><td>b</td></tr><tr><td><br></td><td>a</td></tr></tbody></table><p>b</p>';
const markersIn = (html) => html.match(/[\u4e00-\u9fff]/g) ?? [];

function changeTable({ editor }, [index, froala, tinymce]) {
  const cells = editor.root.querySelectorAll('td');
  const [cell, { native }] = [cells[index % cells.length], editor.wrapper];
  if (!cell) return;
  const range = document.createRange();
  range.setStart(cell, 0);
  editor.setSelection(range);
  if (native.execCommand) return void native.execCommand(`mceTable${tinymce}`);
  native.table.selectCells(cell, cell);
  native.commands.exec(`table${froala[0]}`, [froala[1]]);
}

const press = (key) => (field) => field.page.keyboard.press(key);
const format = (name, value?) => (field) => field.format(name, value);
const table =
  (...commands) =>
  (field, { at }) =>
    field.run(changeTable, [at, ...commands]);
const EDITS = {
  type: ({ page }, { marker }) => page.keyboard.type(`${marker} `),
  typeOn: ({ page }, { marker }) => page.keyboard.type(marker),
  paste: (field, { marker }) =>
    field.paste({ html: `<p><em>${marker}</em></p><ol><li>a</li></ol>` }),
  picture: (field) =>
    field.run(({ editor }, src) => editor.insertHtml(`<img src="${src}">`), PIXEL),
  enter: press('Enter'),
  lineBreak: press('Shift+Enter'),
  backspace: press('Backspace'),
  delete: press('Delete'),
  bold: format('bold'),
  heading: format('block', 'h2'),
  list: format('bulletList'),
  indent: format('indent'),
  outdent: format('outdent'),
  addRow: table(['Rows', 'below'], 'InsertRowAfter'),
  addColumn: table(['Columns', 'before'], 'InsertColBefore'),
  deleteRow: table(['Rows', 'delete'], 'DeleteRow'),
  deleteColumn: table(['Columns', 'delete'], 'DeleteCol'),
};
const step = fc.record({
  who: fc.nat(1),
  what: fc.constantFrom(...Object.keys(EDITS), 'type', 'hear', 'hear', 'hear'),
  start: fc.nat(24),
  length: fc.constantFrom(0, 0, 0, 1, 3),
});

async function startPair(pages, site) {
  const fields = [];
  for (const [index, engine] of ['froala', 'tinymce'].entries()) {
    await pages[index].goto(`${site}/?engine=${engine}`);
    await pages[index].evaluate(
      (value) => starting.then(() => void app.mount({ value })),
      index ? '' : START,
    );
    const field = await new FieldDriver(pages[index], engine).ready();
    await field.run(
      ({ editor }, id) => void (window.replica = new app.tools.Replica(editor, id)),
      index + 1,
    );
    fields.push(field);
  }
  const hear = async (who) =>
    pages[who].evaluate(
      (update) => replica.receive(update),
      await pages[1 - who].evaluate(() => replica.state()),
    );
  await hear(1);
  return { fields, hear };
}

for (let seed = 1; seed <= Number(process.env['SEEDS'] ?? 4); seed++) {
  test(`Froala and TinyMCE edit one text apart, and merge with each marker once: seed ${seed}`, async ({
    page,
    context,
    site,
  }) => {
    test.slow();
    const { fields, hear } = await startPair([page, await context.newPage()], site);
    const [typed, deleted] = [new Set(), new Set()];
    for (const [index, { who, what, start, length }] of fc
      .sample(step, { seed, numRuns: 60 })
      .entries()) {
      if (what === 'hear') {
        await hear(who);
        continue;
      }
      const field = fields[who];
      const before = markersIn(await field.value());
      if (what !== 'typeOn') await field.select(start, start + length);
      await EDITS[what](field, { at: start, marker: String.fromCharCode(0x4e00 + index) });
      const after = markersIn(await field.value());
      after.forEach((marker) => typed.add(marker));
      before.forEach((marker) => after.includes(marker) || deleted.add(marker));
    }

    for (const who of [0, 1]) await hear(who);
    const [value, other] = await Promise.all(fields.map((field) => field.value()));
    expect(other).toBe(value);
    expect(typed.size).toBeGreaterThan(0);
    const isKept = (marker) => !deleted.has(marker);
    expect(markersIn(value).filter(isKept).sort()).toEqual([...typed].filter(isKept).sort());
  });
}

test('a row from Froala and a column from TinyMCE make one square table', async ({
  page,
  context,
  site,
}) => {
  const { fields, hear } = await startPair([page, await context.newPage()], site);
  await EDITS.addRow(fields[0], { at: 0 });
  await EDITS.addColumn(fields[1], { at: 1 });
  for (const who of [0, 1]) await hear(who);
  for (const { text } of fields)
    await expect(text.locator('td')).toHaveText(['a', '', 'b', '', '', '', '', '', 'a']);
  await EDITS.deleteColumn(fields[0], { at: 0 });
  await EDITS.deleteRow(fields[1], { at: 3 });
  for (const who of [0, 1]) await hear(who);
  for (const { text } of fields) await expect(text.locator('td')).toHaveText(['', 'b', '', 'a']);
});
