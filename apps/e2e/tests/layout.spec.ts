import { FieldDriver } from '../support/field';
import { expect, test } from '../support/test';

async function expectEditable(field, text) {
  await field.ready();
  await expect(field.text).toHaveText(text);
  await field.text.click();
  await field.page.keyboard.press('End');
  await field.page.keyboard.type('!');
  await expect(field.text).toHaveText(`${text}!`);
}

test('it starts in a hidden Material tab, and survives switching', async ({ quire, page }) => {
  const field = await quire.start({ host: 'tabs', value: 'a' });
  const show = (name) => page.getByRole('tab', { name }).click();
  await field.settle();
  await show('Editor');
  await expectEditable(field, 'a');

  await show('Other');
  await expect(field.host).toHaveCount(0);
  await show('Editor');
  await expectEditable(field, 'a!');
  await show('Other');
  await expect(field.host).toHaveCount(0);
  await field.run(({ control }) => control.setValue('b'));
  await show('Editor');
  await expectEditable(field, 'b');
  expect(await field.value()).toBe('<p>b!</p>');
});

test('editors keep their values when reordered by drag or by array', async ({ quire, page }) => {
  await quire.start({ host: 'list' });
  const expectOrder = async (texts) => {
    await quire.field().settle();
    for (const [index, text] of texts.entries()) await expectEditable(quire.field(index), text);
    await expect(page.locator('output')).toHaveText(texts.map((text) => `<p>${text}!</p>`));
  };
  await expectOrder(['a', 'b', 'c']);

  const handles = page.getByRole('button', { name: 'Drag' });
  const target = await quire.field(1).host.boundingBox();
  await handles.first().hover();
  await page.mouse.down();
  await page.mouse.move(target.x + 5, target.y + target.height / 2, { steps: 10 });
  await page.mouse.up();
  await expectOrder(['b!', 'a!', 'c!']);

  await page.getByRole('button', { name: 'Rotate' }).click();
  await expectOrder(['a!!', 'c!!', 'b!!']);
});

test('it survives a route that is detached and attached again', async ({ quire, page }) => {
  const field = await quire.start({ host: 'routed', value: 'a' });
  await page.evaluate(() => app.navigate('/kept'));
  await expectEditable(field, 'a');
  await page.evaluate(() => app.navigate('/elsewhere'));
  await expect(field.host).toHaveCount(0);
  await field.settle();
  await page.evaluate(() => app.navigate('/kept'));
  await expectEditable(field, 'a!');
  expect(await field.value()).toBe('<p>a!!</p>');
});

async function useMenuAndLink(field) {
  const { page } = field;
  await field.text.click();
  await page.keyboard.type('a');
  await field.choose('Paragraph style', 'Heading 4');
  await page.keyboard.press('ControlOrMeta+a');
  await field.button('Link').click();
  await expect(page.getByLabel('Address')).toBeFocused();
  await page.keyboard.type('/x');
  await page.keyboard.press('Enter');
  await expect.poll(() => field.value()).toBe('<h4><a href="/x">a</a></h4>');
}

function isOnTop(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(x + width / 2, y + height - 2));
}

test('menus and the link dialog work in a MatDialog, twice', async ({ quire, page }) => {
  const field = await quire.start({ host: 'dialog', height: 40 });
  for (let round = 0; round < 2; round++) {
    await field.run(({ control }) => control.reset());
    await page.getByRole('button', { name: 'Open', exact: true }).click();
    await useMenuAndLink(await field.ready());

    // Escape closes the innermost thing only.
    await field.button('Link').click();
    await expect(page.getByLabel('Address')).toBeFocused();
    await page.keyboard.press('Escape');
    await field.button('Font').click();
    await expect(field.item('Verdana')).toBeVisible();
    expect(await field.item('Verdana').evaluate(isOnTop)).toBe(true);
    await page.keyboard.press('Escape');
    await field.settle();
    await page.getByRole('button', { name: 'Done' }).click();
    await expect(field.host).toHaveCount(0);
  }
});

test('it works in a shadow root', async ({ quire, page, engine }) => {
  await quire.start({ host: 'shadow' });
  const field = await new FieldDriver(
    page,
    engine === 'tinymce' ? 'tinymce-iframe' : engine,
  ).ready();
  await useMenuAndLink(field);
  expect(await field.state()).toMatchObject({ touched: false });
  await field.run(({ control }) => control.reset('<p>ab</p>'));
  await field.select(1);
  await page.keyboard.press('Enter');
  await page.keyboard.type('cx');
  await page.keyboard.press('Backspace');
  await field.button('Bold').click();
  await page.keyboard.press('Shift+End');
  await field.button('Italic').click();
  await expect(field.button('Italic')).toHaveAttribute('aria-pressed', 'true');
  await expect(field.text.locator('p')).toHaveText(['a', /c\W?b/]);
  await page.getByRole('button', { name: 'After' }).click();
  expect(await field.state()).toMatchObject({ touched: true });
  expect((await field.button('Bold').boundingBox()).height).toBe(32);
});

test('at phone width nothing overflows, and menus stay on the screen', async ({ quire, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  const field = await quire.mount({ value: 'a' });
  for (const menu of ['Font size', 'Highlight', 'Font']) {
    await field.button(menu).click();
    await expect(field.item('(Default|None)')).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await page.keyboard.press('Escape');
  }
});

test('the theme reaches the toolbar, menus, dialogs and text, live', async ({ quire, page }) => {
  const field = await quire.mount({ value: 'a' });
  await field.host.evaluate(({ style }) => (style.colorScheme = 'dark'));
  await expect(field.button('Bold')).toHaveCSS('color', 'rgb(230, 233, 239)');
  await field.host.evaluate(({ style }) => style.setProperty('--quire-text', 'rgb(1, 2, 3)'));
  await expect(field.text).toHaveCSS('color', 'rgb(1, 2, 3)');
  await field.button('Font').click();
  await expect(field.item('Georgia')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await page.keyboard.press('Escape');
  await field.button('Link').click();
  await expect(page.locator('quire-panel')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(page.locator('quire-panel')).toHaveCSS('background-color', 'rgb(27, 30, 36)');
});
