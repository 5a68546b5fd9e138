import { PIXEL, expect, test } from '../support/shared-page';

const MODES = {
  default: '<p>a</p><p>b<br>c</p>',
  block: '<p>a</p><p>b</p><p>c</p>',
  lineBreak: '<p>a<br>b<br>c</p>',
  inverted: '<p>a<br>b</p><p>c</p>',
};
for (const [enter, value] of Object.entries(MODES)) {
  test(`Enter and Shift+Enter in mode ${enter}`, async ({ quire, page }) => {
    const field = await quire.author('', { behaviour: { enter } });
    await field.text.click();
    for (const key of ['a', 'Enter', 'b', 'Shift+Enter', 'c']) await page.keyboard.press(key);
    expect(await field.value()).toBe(value);
  });
}

test('Enter over a selection is one step', async ({ quire, page }) => {
  const field = await quire.author('<p>abc</p>', { behaviour: { enter: 'inverted' } });
  await field.selectText('b');
  await page.keyboard.press('Shift+Enter');
  await field.expectOneStep('<p>abc</p>', '<p>a</p><p>c</p>');
});

const QUOTE = '<blockquote><p><em>a b</em></p><p>c</p></blockquote>';

test('Enter splits a line of a quote, and leaves the quote on an empty one', async ({
  quire,
  page,
}) => {
  const field = await quire.author(QUOTE);
  await field.select(2);
  await page.keyboard.type('\nx');
  const split = '<blockquote><p><em>a&nbsp;</em></p><p><em>xb</em></p>';
  expect(await field.value()).toBe(`${split}<p>c</p></blockquote>`);
  await page.keyboard.press('End');
  await page.keyboard.type('\n\n');
  await field.expectOneStep(
    `${split}<p><br></p><p>c</p></blockquote>`,
    `${split}</blockquote><p><br></p><blockquote><p>c</p></blockquote>`,
  );
  await page.keyboard.type('y');
  expect(await field.value()).toContain('</blockquote><p>y</p><blockquote>');
});

test('a quote can be set to hold on', async ({ quire, page }) => {
  const field = await quire.author('<blockquote>a</blockquote>', {
    behaviour: { leaveQuote: false },
  });
  await field.select('end');
  await page.keyboard.type('\n\n\nb');
  expect(await field.value()).toBe(
    '<blockquote><p>a</p><p><br></p><p><br></p><p>b</p></blockquote>',
  );
});

test('undo goes back as far as its depth, and redo all the way', async ({ quire }) => {
  const field = await quire.author('', { behaviour: { undoDepth: 2 } });
  const travel = (direction) =>
    field.run(({ editor, control }, direction) => {
      for (let count = 0; count < 5; count++) editor[direction]();
      return control.value;
    }, direction);
  await field.run(({ editor }) => [...'abcde'].forEach((letter) => editor.insertText(letter)));
  expect(await travel('undo')).toBe('<p>abc</p>');
  expect(await travel('redo')).toBe('<p>abcde</p>');
});

test('a new document replaces the content in one step', async ({ quire }) => {
  const field = await quire.author('<p>a</p>', { behaviour: { newDocument: '<h1>Title</h1>' } });
  await field.button('New document').click();
  await field.expectOneStep('<p>a</p>', '<h1>Title</h1>');
});

const picture = (width, height = width, style = '') =>
  `<p>a<img src="${PIXEL}" height="${height}"${style} width="${width}"></p>`;

async function drag({ page, text, host }, dx, dy) {
  await text.locator('img').click();
  await host.locator('[data-corner="bottom right"]').hover();
  const { x, y, width, height } = await host.locator('[data-corner="bottom right"]').boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
  await page.mouse.up();
}

test('a handle resizes a picture in proportion', async ({ quire }) => {
  const field = await quire.author(picture(60));
  await drag(field, 40, 5);
  await field.expectOneStep(picture(60), picture(100));
  await expect(field.text.locator('.mce-resizehandle')).toHaveCount(0);
  await expect(field.host.locator('.fr-handler')).toHaveCount(0);
});

test('a handle can stretch a picture', async ({ quire }) => {
  const field = await quire.author(picture(60), { behaviour: { resize: { proportional: false } } });
  await drag(field, 40, -20);
  expect(await field.value()).toBe(picture(100, 40, ' style="height: 40px;"'));
  expect(await field.text.locator('img').boundingBox()).toMatchObject({ width: 100, height: 40 });
});

test('a picture is resized by keyboard', async ({ quire, page }) => {
  const field = await quire.author(picture(60));
  await field.select(1);
  for (const key of ['Shift+ArrowRight', 'ContextMenu']) await page.keyboard.press(key);
  await field.item('Picture size').press('Enter');
  await page.getByLabel('Width').fill('30');
  await page.keyboard.press('Enter');
  await expect.poll(() => field.value()).toBe(picture(30));
});

test('resizing can be turned off', async ({ quire, page }) => {
  const table = '<table style="width: 300px;"><tbody><tr><td>a</td><td>b</td></tr></tbody></table>';
  const field = await quire.author(`${table}<p>x</p><p>x</p>${picture(60)}`, {
    behaviour: { resize: false },
  });
  const { x, y, height } = await field.text.locator('td').last().boundingBox();
  await page.mouse.move(x + 9, y + height / 2);
  await page.mouse.move(x, y + height / 2, { steps: 3 });
  await page.mouse.down();
  await page.mouse.move(x + 40, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await field.text.locator('img').click();
  await field.settle();
  await expect(
    field.host.locator('quire-resize-frame, .fr-handler, .mce-resizehandle'),
  ).toHaveCount(0);
  expect(await field.state()).toMatchObject({ dirty: false });
});

test('`resize` reaches the tools of the essentials', async ({ quire }) => {
  const field = await quire.mount(() => ({
    value: '<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>',
    providers: [
      app.tools.provideTables(),
      app.tools.provideBehaviour({ resize: { tables: false } }),
    ],
  }));
  await field.text.getByText('a').click();
  await field.button('Column').click();
  await expect(field.item('Delete column')).toBeVisible();
  await expect(field.item('Column width')).toHaveCount(0);
  await expect(field.host.locator('.quire-edge')).toHaveCount(0);
});

test('`resize` reaches the sizes in the bubble of a picture', async ({ quire }) => {
  const field = await quire.mount(() => ({
    providers: [app.tools.providePictures(), app.tools.provideBehaviour({ resize: false })],
  }));
  await field.run(({ control }, value) => control.reset(value), picture(80));
  await field.select(0);
  await field.text.locator('img').click();
  await expect(field.button('Position')).toBeVisible();
  await expect(field.button('Size')).toHaveCount(0);
});
