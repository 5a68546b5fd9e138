import { cell, selectCells, table } from '../support/tables';
import { expect, test } from '../support/test';

const START = table('a b / c d');

/** The engine's own button, or its menu and the item. */
async function useTool(field, froala: string[], tinymce: string) {
  const quire = ['Table tools', tinymce.replace('Row header', 'Header row')];
  const [button, item] = { froala, quire }[field.engine] ?? [tinymce];
  await field.page.getByRole('button', { name: button, exact: true }).click();
  if (item) await field.item(item).click();
}
const addRow = (field) => useTool(field, ['Row', 'Insert row below'], 'Insert row after');
const toggleHeader = (field) => useTool(field, ['Table Header'], 'Row header');
const selectedTexts = (field) =>
  field.run(({ editor }) => editor.getSelectedCells().map((each) => each.textContent));

for (const [froala, tinymce, expected] of [
  [['Row', 'Insert row above'], 'Insert row before', table('_ _ / a bx / c d')],
  [['Row', 'Insert row below'], 'Insert row after', table('a bx / _ _ / c d')],
  [['Row', 'Delete row'], 'Delete row', table('c xd')],
  [['Column', 'Insert column before'], 'Insert column before', table('a _ bx / c _ d')],
  [['Column', 'Insert column after'], 'Insert column after', table('a bx _ / c d _')],
  [['Column', 'Delete column'], 'Delete column', table('xa / c')],
  [['Table Header'], 'Row header', table('c d', 'a bx')],
  [['Remove Table'], 'Delete table', '<p>x</p>'],
]) {
  test(`the engine's "${tinymce}" is one step, and typing goes on`, async ({ quire, page }) => {
    const field = await quire.mount({ value: START });
    await cell(field, 'b').click();
    await useTool(field, froala, tinymce);
    await expect.poll(() => field.value()).not.toBe(START);
    await page.keyboard.type('x');
    await expect.poll(() => field.value()).toBe(expected);
    await page.keyboard.press('ControlOrMeta+z');
    await page.keyboard.press('ControlOrMeta+z');
    await expect.poll(() => field.value()).toBe(START);
  });
}

test("the engine's tools stay open for the next click", async ({ quire }) => {
  const field = await quire.mount({ value: START });
  await cell(field, 'c').click();
  await addRow(field);
  await addRow(field);
  await toggleHeader(field);
  await expect.poll(() => field.value()).toBe(table('c d / _ _ / _ _', 'a b'));
  await toggleHeader(field);
  await expect.poll(() => field.value()).toBe(table('a b / c d / _ _ / _ _'));
});

test('cells that the mouse selected are merged, and split again', async ({ quire, page }) => {
  const field = await quire.mount({ value: START });
  await selectCells(field, 'a', 'b');
  await useTool(field, ['Cell', 'Merge cells'], 'Merge cells');
  await page.keyboard.type('x');
  await expect.poll(() => field.value()).toContain('<tr><td colspan="2">a<br>bx</td></tr>');
  await useTool(field, ['Cell', 'Vertical split'], 'Split cell');
  await expect.poll(() => field.value()).toBe(table('a<br>bx _ / c d'));
});

test('cells stay selected when rows are added for them', async ({ quire }) => {
  const field = await quire.mount({ value: START });
  await selectCells(field, 'a', 'c');
  await addRow(field);
  await expect.poll(() => field.value()).toBe(table('a b / c d / _ _ / _ _'));
  await field.settle();
  expect(await selectedTexts(field)).toEqual(['a', 'c']);
});

test("Froala's helper adds a column where it points", async ({ quire, page, engine }) => {
  test.skip(engine !== 'froala', 'TinyMCE has no such helper.');
  const field = await quire.mount({ value: `<p>x</p>${START}` });
  await field.select(0);
  const { x, y, width } = await cell(field, 'b').boundingBox();
  await page.mouse.move(x + width - 10, y - 8);
  await page.mouse.move(x + width - 8, y - 6);
  await page.locator('.fr-insert-helper.fr-visible a').click();
  await field.expectOneStep(`<p>x</p>${START}`, `<p>x</p>${table('a b _ / c d _')}`);
});

test(
  'a native handler that cancels a table command wins',
  { tag: '@vendor' },
  async ({ quire }) => {
    const field = await quire.mount(() => ({
      value: '<table width="400"><tbody><tr><td>a</td><td>b</td></tr></tbody></table>',
      nativeOptions: {
        froala: { events: { 'commands.before': (name) => !name.startsWith('table') } },
        tinymce: {
          setup: (editor) =>
            editor.on('BeforeExecCommand', (event) => {
              if (event.command.startsWith('mceTable')) event.preventDefault();
            }),
        },
      },
    }));
    await cell(field, 'a').click();
    await toggleHeader(field);
    await addRow(field);
    await field.settle();
    expect(await field.state()).toMatchObject({ changes: 0 });
  },
);

test('the commands outlive the `table` extension', async ({ quire }) => {
  const field = await quire.mount(() => ({
    value: '<table><tbody><tr><td>a</td></tr></tbody></table>',
    extensions: [{ name: 'table', initialize: () => undefined }],
  }));
  await field.run(({ editor }) => editor.execute('table.addRowBelow'));
  await expect(field.text.locator('tr')).toHaveCount(2);
});

test('a table past the limit is left alone, with a message', async ({ quire }) => {
  const value = '<table><tbody><tr><td colspan="1000">a</td></tr></tbody></table>';
  const field = await quire.mount({ value });
  await field.run(({ editor }) => editor.execute('table.addColumnAfter'));
  await expect(field.host).toContainText('The limit is 1');
  expect(await field.value()).toBe(value);
});

test.describe('the context menu', () => {
  test('merges cells by keyboard alone', async ({ quire, page }) => {
    const field = await quire.mount({ value: START });
    await field.select(0);
    for (let presses = 0; presses < 2; presses++) await page.keyboard.press('Shift+ArrowRight');
    await page.keyboard.press('Shift+F10');
    await expect(field.item('Insert row before')).toBeFocused();
    for (let presses = 0; presses < 4; presses++) await page.keyboard.press('ArrowDown');
    await expect(field.item('Merge cells')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect.poll(() => field.value()).toContain('<td colspan="2">a<br>b</td>');
  });

  test('acts on the cells that the mouse selected', async ({ quire }) => {
    const field = await quire.mount({ value: START });
    await selectCells(field, 'a', 'c');
    await cell(field, 'a').click({ button: 'right' });
    await field.settle();
    await field.item('Merge cells').click({ delay: 200 });
    await expect.poll(() => field.value()).toContain('<td rowspan="2">a<br>c</td>');
  });

  test('turns the header column on and off', async ({ quire }) => {
    const field = await quire.mount({ value: START });
    for (const [checked, count] of [
      ['false', 2],
      ['true', 0],
    ]) {
      await cell(field, 'b').click({ button: 'right' });
      await expect(field.item('Header column')).toHaveAttribute('aria-checked', checked);
      await field.item('Header column').click();
      await expect(field.text.locator('th')).toHaveCount(count);
    }
  });
});

test.describe('selected cells', () => {
  for (const [name, act, expected] of [
    ['Delete', ({ page }) => page.keyboard.press('Delete'), '_ _ / c d'],
    ['Backspace', ({ page }) => page.keyboard.press('Backspace'), '_ _ / c d'],
    ['a letter', ({ page }) => page.keyboard.press('x'), 'x _ / c d'],
    ['text without a key', ({ page }) => page.keyboard.insertText('x'), 'x _ / c d'],
    ['pasted text', (field) => field.paste({ text: 'x' }), 'x _ / c d'],
    ['pasted cells', (field) => field.paste({ html: table('x y') }), 'x y / c d'],
    ['more cells', (field) => field.paste({ html: table('x y z') }), 'x y z / c d _'],
  ]) {
    test(`take ${name} as one step`, async ({ quire }) => {
      const field = await quire.mount({ value: START });
      await selectCells(field, 'b', 'a');
      await act(field);
      await expect.poll(() => field.value()).toBe(table(expected));
      await field.expectOneStep(START, table(expected));
    });
  }

  for (const [key, left] of [
    ['c', 'a b'],
    ['x', '_ _'],
  ]) {
    test(`go to the clipboard with Ctrl+${key}`, async ({ quire, page }) => {
      const field = await quire.mount({ value: START });
      await selectCells(field, 'a', 'b');
      await page.keyboard.press(`ControlOrMeta+${key}`);
      await field.select('end');
      await page.keyboard.press('ControlOrMeta+v');
      await expect.poll(() => field.value()).toBe(table(`${left} _ / c a b`));

      await page.evaluate(() => document.body.append(document.createElement('textarea')));
      const plain = page.locator('body > textarea');
      await plain.press('ControlOrMeta+v');
      await expect(plain).toHaveValue('a\tb');
      await plain.evaluate((element) => element.remove());
    });
  }

  test('are copied when the keyboard selected them', async ({ quire, page }) => {
    const field = await quire.mount({ value: START });
    await cell(field, 'a').click();
    await page.keyboard.press('Shift+ArrowDown');
    await expect.poll(() => selectedTexts(field)).toEqual(['a', 'c']);
    await page.keyboard.press('ControlOrMeta+c');
    await field.select(2);
    await page.keyboard.press('ControlOrMeta+v');
    await expect.poll(() => field.value()).toBe(table('a a / c c'));
  });
});

test("one pasted cell goes into the caret's text", async ({ quire }) => {
  const field = await quire.mount({ value: START });
  await field.select(1);
  await field.paste({ html: table('x') });
  await expect.poll(() => field.value()).toBe(table('ax b / c d'));
});

for (const value of [
  '<p>one</p><p>two</p>',
  '<h2>one</h2><p>two</p>',
  '<p>one</p><h2>two</h2>',
  '<p style="text-align: center;">one</p><p>two</p>',
  '<ul><li>one</li><li>two</li></ul>',
  '<p>one</p><ul><li>two</li></ul>',
  '<ul><li>one</li></ul><p>two</p>',
  '<blockquote><p>one</p><p>two</p></blockquote>',
  '<p>one<br>two</p>',
]) {
  test(`a line that is cut and pasted back gives ${value}`, async ({ quire, page }) => {
    const field = await quire.mount({ value });
    await field.select(0, 4);
    await page.keyboard.press('ControlOrMeta+x');
    await expect.poll(() => field.value()).not.toContain('one');
    await page.keyboard.press('ControlOrMeta+v');
    await expect.poll(() => field.value()).toBe(value);
  });
}

test.describe('Tab', () => {
  const press = async (page, ...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  test("selects a cell's text, and adds a row after the last", async ({ quire, page }) => {
    const field = await quire.mount({ value: START });
    await cell(field, 'a').click();
    await press(page, 'Tab', 'x', 'Tab', 'Tab', 'Shift+Tab', 'y', 'Tab', 'Tab', 'z');
    await expect.poll(() => field.value()).toBe(table('a x / y d / z _'));
  });

  test('nests an item in a cell while it can', async ({ quire, page }) => {
    const field = await quire.mount({ value: table('<ul><li>a</li><li>b</li></ul> c') });
    await field.select(3);
    await press(page, 'Tab', 'Tab', 'x');
    await expect.poll(() => field.value()).toBe(table('<ul><li>a<ul><li>b</li></ul></li></ul> x'));
  });

  test('leaves the field straight after Escape', async ({ quire, page }) => {
    const field = await quire.mount({ value: START });
    await cell(field, 'a').click();
    await press(page, 'Escape', 'x', 'Tab', 'y', 'Escape', 'Tab');
    await expect(field.text).not.toBeFocused();
    expect(await field.value()).toBe(table('ax y / c d'));
  });

  test(
    "is left to the app's native handlers and options",
    { tag: '@vendor' },
    async ({ quire, page }) => {
      const field = await quire.mount(() => ({
        value: '<table><tbody><tr><td>a</td></tr></tbody></table>',
        nativeOptions: { tinymce: { table_tab_navigation: false } },
      }));
      await field.run(({ editor: { wrapper } }) =>
        wrapper.native.events?.on('keydown', ({ key }) => key !== 'Tab', true),
      );
      await field.select(0);
      await press(page, 'Tab');
      await expect(field.text).not.toBeFocused();
      await expect(field.text.locator('tr')).toHaveCount(1);
    },
  );

  test('the first Escape in a table keeps a dialog open', async ({ quire, page }) => {
    const field = await quire.mount({ value: START });
    await field.select(0);
    const heard = await page.evaluateHandle(() => {
      const keys = [];
      document.body.addEventListener('keydown', ({ key }) => keys.push(key), { once: true });
      return keys;
    });
    await press(page, 'Escape');
    expect(await heard.jsonValue()).toEqual([]);
    await press(page, 'Escape');
    expect(await heard.jsonValue()).toEqual(['Escape']);
  });
});
