import { axeOn } from '../support/axe';
import { expect, test } from '../support/shared-page';

const SHARED = { host: 'sharedToolbar', value: '<p>first</p>' };

const sharedBar = (page) => page.locator('.quire-standalone').getByRole('toolbar');

const secondOf = (field) =>
  field.run(({ injector }) => {
    const { value, touched } = injector.get(app.tools.SharedToolbarHost).second;
    return { value, touched };
  });

const isTouched = async (field) => (await field.state()).touched;

test('every button is a command, and an ended one leaves the toolbar', async ({ quire, page }) => {
  const field = await quire.mount(() => {
    const initialize = (editor) => {
      const end = editor.addButton({ name: 'once', label: 'Once', run: () => end() });
    };
    const toolbar = ['bold', 'once'];
    return { value: '<p>a</p>', toolbar, extensions: [{ name: 'once', initialize }] };
  });
  const execute = (...call) => field.run(({ editor }, call) => editor.execute(...call), call);
  await field.select('all');
  expect([await execute('undo'), await execute('bold'), await execute('block', 'h2')]).toEqual([
    false,
    true,
    true,
  ]);
  expect(await field.value()).toBe('<h2><strong>a</strong></h2>');
  await expect(field.button('Once')).toBeVisible();
  await execute('once');
  await expect(field.button('Once')).toBeHidden();
  for (const name of ['link', 'image', 'table']) {
    await execute(name);
    await expect(page.getByRole('dialog').locator('input').first()).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toHaveCount(0);
  }
  await execute('source');
  await expect(field.host.getByRole('textbox', { name: 'HTML source' })).toBeVisible();
  expect([await execute('bold'), await execute('source')]).toEqual([false, true]);
});

test('a shared toolbar serves the field that last had focus, by pointer and by key', async ({
  quire,
  page,
}) => {
  const first = await quire.mount(SHARED);
  const second = await quire.field(1).ready();
  const button = (name) => page.getByRole('toolbar').getByRole('button', { name, exact: true });
  await first.select('all');
  await button('Bold').click();
  await expect(button('Bold')).toHaveAttribute('aria-pressed', 'true');
  await button('Paragraph style').click();
  await first.item('Heading 1').click();
  await expect(button('Paragraph style')).toHaveAccessibleDescription('Heading 1');
  expect(await first.state()).toMatchObject({
    value: '<h1><strong>first</strong></h1>',
    touched: false,
  });

  await second.text.click();
  await expect(button('Bold')).toHaveAttribute('aria-pressed', 'false');
  await expect.poll(() => isTouched(first)).toBe(true);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Alt+F10');
  await expect(button('Bold')).toBeFocused();
  for (const key of ['ArrowRight', 'ArrowUp']) await page.keyboard.press(key);
  await expect(first.item('Code block')).toBeFocused();
  const { violations } = await axeOn(page)
    .include('quire-toolbar')
    .disableRules('color-contrast')
    .analyze();
  expect(violations).toEqual([]);
  for (const key of ['Escape', 'Home', 'Enter', 'Escape']) await page.keyboard.press(key);
  await expect(second.text).toBeFocused();

  // Full screen would cover the button that leaves it.
  await button('Full screen').click();
  await second.button('Full screen').click();
  await expect(sharedBar(page)).toBeVisible();
  expect(await secondOf(first)).toEqual({
    value: '<p><strong>second</strong></p>',
    touched: false,
  });

  await first.run(({ injector }) => injector.get(app.tools.SharedToolbarHost).hasSecond.set(false));
  await expect(button('Paragraph style')).toHaveAccessibleDescription('Heading 1');
  await first.run((field) => field.set({ readonly: true }));
  await expect(button('Bold')).toBeDisabled();
  await expect(button('Full screen')).toBeEnabled();
});

test("Alt+F10 goes on from a shared toolbar to the field's own", async ({ quire, page }) => {
  const field = await quire.mount({ ...SHARED, toolbar: ['italic'] });
  await field.select('end');
  await page.keyboard.press('Alt+F10');
  await expect(sharedBar(page).getByRole('button', { name: 'Bold' })).toBeFocused();
  await page.keyboard.press('Alt+F10');
  await expect(field.button('Italic')).toBeFocused();
});

test("the app's controls and their panels are part of the field", async ({ quire, page }) => {
  const field = await quire.mount(SHARED);
  await quire.field(1).ready();
  const insert = page.getByRole('button', { name: 'Insert' });
  await field.select(1, 3);
  await page.getByText('Tools').click();
  await page.getByRole('combobox', { name: 'Tone' }).click();
  await page.getByRole('option', { name: 'Warm' }).click();
  await expect(page.getByRole('listbox')).toHaveCount(0);
  await insert.click();
  await page.locator('.cdk-overlay-backdrop-showing').click({ position: { x: 900, y: 700 } });
  await expect(page.getByRole('menu')).toHaveCount(0);
  for (const [key, name] of [
    ['Enter', 'Signs'],
    ['ArrowRight', 'Section'],
  ]) {
    await page.keyboard.press(key);
    await expect(field.item(name)).toBeFocused();
  }
  await page.keyboard.press('Enter');
  await expect(page.getByRole('menu')).toHaveCount(0);
  expect(await field.state()).toMatchObject({ value: '<p>f§st</p>', touched: false });

  await page.getByText('Tools').click();
  await page.getByRole('button', { name: 'After' }).click();
  expect(await isTouched(field)).toBe(true);
  expect(await secondOf(field)).toMatchObject({ touched: false });
});

test('the floating toolbar works by pointer and by key, with its menus and dialogs', async ({
  quire,
  page,
}) => {
  const field = await quire.mount(() => ({
    value: '<p>one</p><p>two</p><p>three</p>',
    toolbar: false,
    providers: app.tools.provideFloatingToolbar(['bold', 'color', 'link']),
  }));
  const bar = page.locator('quire-floating-toolbar');
  const last = field.text.locator('p').last();
  const line = await last.boundingBox();
  await page.mouse.move(line.x + 1, line.y + 8);
  await page.mouse.down();
  await page.mouse.move(line.x + 200, line.y + 8, { steps: 3 });
  await page.mouse.up();
  await field.button('Bold').click();
  const { y, height } = await bar.boundingBox();
  expect(y + height).toBeLessThan(line.y + 4);
  await field.choose('Text colour', 'Red');
  await expect(last.getByText('three')).toHaveCSS('color', 'rgb(220, 38, 38)');
  await field.button('Link').click();
  await page.getByRole('dialog').getByLabel('Address').fill('/a');
  await page.keyboard.press('Enter');
  await expect(last.locator('a')).toHaveText('three');
  await expect(field.button('Link')).toHaveAttribute('aria-pressed', 'true');
  await page.keyboard.press('Escape');
  await expect(bar).toHaveCount(0);

  await field.select(0);
  for (const key of ['Shift+End', 'Alt+F10']) await page.keyboard.press(key);
  await expect(field.button('Bold')).toBeFocused();
  for (const key of ['ArrowRight', 'ArrowUp']) await page.keyboard.press(key);
  await expect(page.getByRole('menuitemcheckbox', { name: 'Purple' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(field.text.getByText('one')).toHaveCSS('color', 'rgb(147, 51, 234)');
  await expect(bar).toBeVisible();
  await page.keyboard.type('x');
  await expect(bar).toHaveCount(0);
  await expect(field.text.locator('p').first()).toHaveText('x');
  expect(await isTouched(field)).toBe(false);
});
