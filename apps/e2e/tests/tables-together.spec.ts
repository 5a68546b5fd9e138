import { test as liveTest } from '../support/live';
import { del, expect, test } from '../support/review';
import { selectCells, table } from '../support/tables';

const START = table('a b / c d');
const execute = (command) => (field) =>
  field.run(({ editor }, command) => editor.execute(`table.${command}`), command);
const press = (key) => (field) => field.page.keyboard.press(key);
const merged = (attribute, text, rest) =>
  table('@ /').replace(/<tr>.*<\/tr>/, `<tr><td ${attribute}>${text}</td></tr>${rest}`);

/** What each makes of START, with the first row selected. */
const EDITS = [
  ['a row', execute('addRowAbove'), table('_ _ / a b / c d')],
  ['two columns', execute('addColumnAfter'), table('a b _ _ / c d _ _')],
  ['a deleted row', execute('deleteRow'), table('c d')],
  ['a merge', execute('merge'), merged('colspan="2"', 'a<br>b', '<tr><td>c</td><td>d</td></tr>')],
  ['a header row', execute('headerRow'), table('c d', 'a b')],
  ['a header column', execute('headerColumn'), START.replace(/<td>([ac])<\/td>/g, '<th>$1</th>')],
  ['a cut', press('ControlOrMeta+x'), table('_ _ / c d')],
  ['a letter', press('x'), table('x _ / c d')],
  ['pasted cells', (field) => field.paste({ html: table('x y z') }), table('x y z / c d _')],
];

for (const [name, edit, expected] of EDITS) {
  test(`${name} on selected cells is tracked`, async ({ track }) => {
    const field = await track(START);
    await selectCells(field, 'a', 'b');
    await edit(field);
    await expect.poll(() => field.resolved()).toEqual([START, expected]);
  });
}

for (const [name, edit, expected] of [
  ['a row', execute('addRowBelow'), table('a c / _ _')],
  ['a merge', execute('merge'), merged('colspan="2"', 'a<br>c', '')],
  ['pasted cells', (field) => field.paste({ html: table('x y') }), table('x y')],
  ['a letter', press('x'), table('x _')],
]) {
  test(`${name} on selected cells passes over a deleted column`, async ({ track }) => {
    const stamp = /data-deleted="[^"]*"/.exec(del(''))[0];
    const field = await track(table('a b c').replace('<td>b', `<td ${stamp}>${del('b')}`));
    await selectCells(field, 'a', 'c');
    await edit(field);
    await expect.poll(() => field.resolved()).toEqual([table('a b c'), expected]);
  });
}

test('deleting a row that is deleted already leaves the next one alone', async ({ track }) => {
  const field = await track(START);
  for (let times = 0; times < 2; times++) {
    await field.select(0);
    await execute('deleteRow')(field);
    expect(await field.resolved()).toEqual([START, table('c d')]);
  }
});

test('the row that Tab adds is tracked', async ({ track, page }) => {
  const field = await track(START);
  await field.select(4);
  for (const key of ['Tab', 'Tab', 'x']) await page.keyboard.press(key);
  await expect.poll(() => field.resolved()).toEqual([START, table('a b / c d / x _')]);
});

liveTest('each table edit reaches the other person, and so does its undo', async ({ live }) => {
  const people = await (await live(START)).pair();
  const [ada] = people;
  for (const [, edit, expected] of EDITS) {
    await ada.select(0);
    await selectCells(ada, 'a', 'b');
    await edit(ada);
    for (const person of people) await person.expectValue(expected);
    await ada.page.keyboard.press('ControlOrMeta+z');
    for (const person of people) await person.expectValue(START);
  }
});
