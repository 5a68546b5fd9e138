import { EDITS } from '../support/random-edits';
import { del, expect, ins, sketch, test } from '../support/review';
import { PIXEL } from '../support/test';

test('deleting a word marks only that word, and rejecting all brings the original back', async ({
  track,
  page,
}) => {
  const original = '<p>one <strong>two</strong> three&nbsp;!</p><p>four</p>';
  const field = await track(original);
  await field.selectText('two');
  await page.keyboard.press('Delete');
  await field.expectSketch('<p>one <strong>[two]</strong> three !</p><p>four</p>');
  await expect(field.host.locator('quire-counter')).toContainText('16');
  await field.select(14);
  await page.keyboard.press('Enter');
  await field.choose('Changes', 'Reject all');
  await expect.poll(() => field.value()).toBe(original);
});

test('typing over a selection is one change, with its author and time', async ({ track, page }) => {
  const field = await track('<p>a cat sat</p>');
  await field.selectText('cat');
  await page.keyboard.type('big cow');
  await field.expectSketch('<p>a [cat]{big cow} sat</p>');
  const [change, ...others] = await field.run(({ review }) =>
    review.changes.list().map(({ kind, author, time, inserted, deleted }) => ({
      kind,
      author,
      time,
      inserted,
      deleted,
    })),
  );
  expect(others).toEqual([]);
  expect(change).toMatchObject({
    kind: 'replacement',
    author: { id: 'Ada' },
    inserted: 'big cow',
    deleted: 'cat',
  });
  expect(Date.parse(change.time)).toBeGreaterThan(0);
  await expect(field.cards).toHaveText([/Ada.*Replaced cat big cow/]);
  // The form never hears of an untracked state.
  expect(await field.run(({ values }) => [...new Set(values.map(app.tools.rejectAll))])).toEqual([
    '<p>a cat sat</p>',
  ]);
});

test("Backspace removes one's own insertion, and then marks on, past what is deleted", async ({
  track,
  page,
}) => {
  const field = await track(`<p>ab${del('c')}d${ins('e')}</p>`);
  await field.select('end');
  await page.keyboard.type('xy');
  for (let count = 0; count < 5; count++) await page.keyboard.press('Backspace');
  await field.expectSketch('<p>a[b][c][d]{[e]}</p>');
  await field.select(0);
  for (let count = 0; count < 2; count++) await page.keyboard.press('Delete');
  await field.expectSketch('<p>[ab][c][d]{[e]}</p>');
  const own = ({ review }) =>
    review.changes.list().flatMap(({ author, deleted }) => (author.id === 'Ada' ? deleted : []));
  expect(await field.run(own)).toEqual(['ab', 'de']);
});

test('splits, joins, list items, formats, pictures and pastes are tracked, and undone step by step', async ({
  track,
  page,
}) => {
  const original = `<p>ab</p><p>c<img src="${PIXEL}"></p><ul><li>d</li></ul>`;
  const field = await track(original);
  const picture = `<img src="${PIXEL}">`;
  const steps = [
    [
      [6],
      () => page.keyboard.press('End').then(() => page.keyboard.press('Enter')),
      `<p>ab</p><p>c${picture}</p><ul><li>d</li><li inserted><br></li></ul>`,
    ],
    [
      [8],
      () => field.paste({ html: '<em>e</em>' }),
      `<p>ab</p><p>c${picture}</p><ul><li>d</li><li inserted><em>{e}</em></li></ul>`,
    ],
    [[5], () => page.keyboard.press('Backspace'), `<p>ab</p><p>c[${picture}]</p>`],
    [[3], () => page.keyboard.press('Backspace'), '<p deleted>ab</p><p>c'],
    [
      [0, 1],
      () => page.keyboard.press('ControlOrMeta+b'),
      '<p deleted><strong><span formatted>a</span></strong>b</p>',
    ],
    [
      [1],
      () => page.keyboard.press('Enter'),
      '<p inserted><strong><span formatted>a</span></strong></p><p deleted>b</p>',
    ],
  ];
  const values = [original];
  for (const [place, edit, expected] of steps) {
    await field.select(...place);
    await edit();
    await expect.poll(async () => sketch(await field.value())).toContain(expected);
    values.push(await field.value());
  }
  for (const value of values.slice(0, -1).reverse()) {
    await page.keyboard.press('ControlOrMeta+z');
    expect(await field.value()).toBe(value);
  }
  await expect(field.button('Undo')).toBeDisabled();
  await field.button('Redo').click();
  expect(await field.value()).toBe(values[1]);
});

test('composed text stands once, and dragged text is deleted in one place and added in another', async ({
  track,
  page,
}) => {
  const field = await track(`<p>first second</p><p>a${del('b')}</p><p>third</p>`);
  const devTools = await page.context().newCDPSession(page);
  await field.select(15);
  for (const [parts, text] of [
    [['ㅎ', '하', '한'], '한'],
    [['ㄱ', '글'], '글'],
  ]) {
    for (const part of parts)
      await devTools.send('Input.imeSetComposition', {
        text: part,
        selectionStart: 1,
        selectionEnd: 1,
      });
    await devTools.send('Input.insertText', { text });
  }
  await field.expectSketch('<p>first second</p><p>a[b]{한글}</p><p>third</p>');

  await expect(field.cards).toHaveCount(2);
  await field.selectText('first');
  const [from, to] = await Promise.all(
    [0, 2].map((index) => field.text.locator('p').nth(index).boundingBox()),
  );
  await page.mouse.move(from.x + 10, from.y + 10);
  await page.mouse.down();
  await page.waitForTimeout(200);
  await page.mouse.move(to.x + 200, to.y + 10, { steps: 8 });
  await page.mouse.up();
  await expect
    .poll(async () => sketch(await field.value()))
    .toMatch(/^<p>\[first ?\] ?second<\/p>.*<p>third\{ ?first\}<\/p>$/);
});

test("rows and columns from the engine's own commands are one change each", async ({ track }) => {
  const original =
    '<table><tbody><tr><td>a</td><td>b</td></tr><tr><td>c</td><td>d</td></tr></tbody></table>';
  const field = await track(original);
  await EDITS.deleteRow(field, { at: 0 });
  await EDITS.addRow(field, { at: 0 });
  await EDITS.deleteColumn(field, { at: 1 });
  const titles = async () => (await field.cards.locator('b').allTextContents()).sort();
  await expect.poll(titles).toEqual(['Added: Row', 'Deleted: Column', 'Deleted: Row']);
  const [rejected, accepted] = await field.resolved();
  expect(rejected).toBe(original);
  expect(accepted).toContain('<tbody><tr><td>c</td></tr><tr><td><br></td></tr></tbody>');
});

test('an untracked edit stays out of the changes around it, and leaves them whole', async ({
  track,
  page,
}) => {
  const field = await track(`<p>a${ins('bc')}${del('de')}</p>`, { more: 'trackChanges: false' });
  await field.select(2);
  await page.keyboard.type('XY');
  await field.expectSketch('<p>a{b}XY{c}[de]</p>');
  await field.select('all');
  await field.format('clear');
  await field.expectSketch('<p>a{b}XY{c}[de]</p>');
  await field.select(0);
  await page.keyboard.press('ControlOrMeta+Shift+E');
  await page.keyboard.type('Z');
  await field.expectSketch('<p>{Z}a{b}XY{c}[de]</p>');
});

test('changes are resolved from a card, the context menu, the keyboard and a selection', async ({
  track,
  page,
}) => {
  const field = await track(
    `<p>a ${ins('b')} ${del('c')} ${ins('d', 'Cy')} ${del('e')} ${ins('f')} ${ins('g')}.</p>`,
  );
  await expect(field.cards).toHaveCount(6);
  await expect
    .poll(() =>
      field.text
        .locator('ins')
        .evaluateAll((all) => new Set(all.map((each) => getComputedStyle(each).color)).size),
    )
    .toBe(2);
  await field.cards.first().getByRole('button', { name: 'Accept' }).click();
  await field.text.locator('del').first().click({ button: 'right' });
  await field.item('Reject').click();
  await field.expectSketch('<p>a b c {d} [e] {f} {g}.</p>');

  await field.select(0);
  for (const key of ['p', 'n', 'n']) await page.keyboard.press(`ControlOrMeta+Alt+${key}`);
  await expect(page.locator('quire-sidebar > [role=status]')).toHaveText('Ben. Deleted');
  await page.keyboard.press('ControlOrMeta+Alt+r');
  await field.expectSketch('<p>a b c {d} e {f} {g}.</p>');
  const before = await field.value();
  await field.select(5, 11);
  await field.choose('Changes', 'Accept');
  await field.expectOneStep(before, `<p>a b c d e f ${ins('g')}.</p>`);
});

test('the final and original views change nothing', async ({ track }) => {
  const field = await track(`<p>a${ins('b')}${del('c')}</p>`);
  const view = field.host.locator('quire-view');
  await field.choose('Changes', 'Final');
  await expect(view).toHaveText('ab');
  await expect(field.text).toBeHidden();
  await field.choose('Changes', 'Original');
  await expect(view).toHaveText('ac');
  await field.button('Show markup').click();
  await expect(field.text).toHaveText('abc');
  expect(await field.state()).toMatchObject({ dirty: false, changes: 0 });
});

test('content rules leave the markup alone, and text patterns are tracked', async ({
  track,
  page,
}) => {
  const field = await track(`<p>a${del('b')}<ins>c</ins></p>`, {
    providers: `app.tools.provideAuthoring({ rules: { validElements: '-p,strong,br' } })`,
  });
  await field.select('end');
  await page.keyboard.type(' **d** ');
  await page.keyboard.press('Enter');
  await field.expectSketch('<p>a[b]c{ }<strong>{d}</strong>{ }</p><p inserted><br></p>');
  expect((await field.resolved())[0]).toBe('<p>abc</p>');
});

const stamp = (by) => `2026-01-02T10:00:00.000Z ${by} ${by}`;

test('typing over a line end of one’s own keeps its order, past a deleted table', async ({
  track,
  page,
}) => {
  const table = `<table data-deleted="${stamp('Ben')}"><tbody><tr><td>${del('c')}</td></tr></tbody></table>`;
  const field = await track(`<p data-inserted="${stamp('Ada')}">ab</p>${table}<p>d</p>`);
  await field.select(1, 6);
  await page.keyboard.type('xy');
  await expect.poll(async () => (await field.resolved())[1]).toBe('<p>axy</p>');
});

test('two lists stay two when the table between them loses its last row', async ({ track }) => {
  const rows = `<tr data-deleted="${stamp('Ben')}"><td>${del('b')}</td></tr><tr><td>c</td></tr>`;
  const [first, second] = ['<ul><li>a</li></ul>', '<ul><li>d</li></ul>'];
  const field = await track(`${first}<table><tbody>${rows}</tbody></table>${second}`);
  await EDITS.deleteRow(field, { at: 0 });
  await expect.poll(async () => (await field.resolved())[1]).toBe(first + second);
});

for (const [name, cells, expected] of [
  ['a table', '<td>a</td><td>b</td>', ['a,b', 'c,d', ',']],
  ['a table with a merged cell', '<td colspan="2">a</td>', ['a,a', 'c,d', ',']],
]) {
  test(`in ${name}, a new row loses its cell of a rejected column`, async ({ track }) => {
    const field = await track(
      `<table><tbody><tr>${cells}</tr><tr><td>c</td><td>d</td></tr></tbody></table>`,
    );
    await EDITS.addColumn(field, { at: cells.split('</td>').length });
    await EDITS.addRow(field, { at: (await field.text.locator('td').count()) - 1 });
    await expect(field.cards).toHaveCount(2);
    for (const [part, name] of [
      ['Column', 'Reject'],
      ['Row', 'Accept'],
    ])
      await field.cards
        .filter({ hasText: `Added: ${part}` })
        .getByRole('button', { name })
        .click();
    await expect(field.cards).toHaveCount(0);
    const rows = ({ editor }) =>
      [...editor.root.querySelectorAll('tr')].map(({ cells }) =>
        [...cells].flatMap((cell) => Array(cell.colSpan).fill(cell.textContent)).join(),
      );
    expect(await field.run(rows)).toEqual(expected);
  });
}

test('a new row gets a cell for a column whose deletion is rejected', async ({ track, page }) => {
  const field = await track('<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>');
  await EDITS.deleteColumn(field, { at: 0 });
  await EDITS.addRow(field, { at: 0 });
  await field.select('end');
  await page.keyboard.type('x');
  await expect(field.cards).toHaveCount(2);
  await field.cards.filter({ hasText: 'Column' }).getByRole('button', { name: 'Reject' }).click();
  await expect(field.cards).toHaveCount(1);
  await field.button('Accept').click();
  await expect(field.text.locator('td')).toHaveText(['a', 'b', '', 'x']);
  expect(await field.value()).not.toContain('data-');
});

test('an edit that cannot be tracked is taken back, with a message', async ({ track }) => {
  const original = '<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>';
  const field = await track(original);
  // As Froala does for a heading over a range of cells.
  await field.run(({ editor }) =>
    editor.transact(() => {
      const heading = Object.assign(document.createElement('h2'), { textContent: 'a' });
      editor.root.querySelector('td').replaceWith(heading);
    }),
  );
  await expect(field.host).toContainText('This edit cannot be tracked, so it was not made.');
  expect(await field.run(({ editor }) => editor.getHtml())).toBe(original);
});

test('cards for a line’s end or format quote the text there', async ({ track, page }) => {
  const field = await track('<p>one two</p><p>three</p><p>four</p><p>five</p><p>six</p>');
  await field.select('end');
  await page.keyboard.press('Enter');
  await field.select(9, 15);
  await field.format('bulletList');
  await field.select(3);
  await page.keyboard.press('Enter');
  await expect(field.cards.locator('.excerpt')).toHaveText([
    'Added one ¶ two',
    'Formatted: Bullet list three ¶ four',
    'Added six ¶',
  ]);
});
