import { axeOn } from '../support/axe';
import { FieldDriver } from '../support/field';
import { expect, test } from '../support/shared-page';
import { test as onNewPage } from '../support/test';

const LINES = Array.from({ length: 30 }, (_, line) => `<p>Line ${line}</p>`).join('');

const open = (field, options) =>
  field.run(({ editor, events }, options) => {
    const anchor = options.anchor === 'link' ? editor.root.querySelector('a') : options.anchor;
    editor
      .openPopup(app.tools.Note, { title: 'Notes', ...options, anchor })
      .closed.then((result) => events.push(result ?? 'dismissed'));
  }, options);

const results = (field) => field.run(({ events }) => events);

/** Expects the popup just under an element, with nothing over it. */
const expectUnder = (popup, anchor) =>
  expect
    .poll(async () => {
      const [box, at] = [await popup.boundingBox(), await anchor.boundingBox()];
      const isOnTop = await popup.evaluate((popup) => {
        const { x, y } = popup.getBoundingClientRect();
        return popup.contains(popup.getRootNode().elementFromPoint(x + 9, y + 9));
      });
      return [Math.round(box.x - at.x) || 0, Math.round(box.y - at.y - at.height), isOnTop];
    })
    .toEqual([0, 4, true]);

test('a popup follows its text, hides with it, and closes when it has gone', async ({
  quire,
  page,
}) => {
  const field = await quire.mount({
    value: `<p>a</p><p>b <a href="/">cd</a></p>${LINES}`,
    height: 200,
  });
  const popup = page.getByRole('group', { name: 'Notes' });
  const link = field.text.locator('a');
  const scroll = (top) =>
    field.run(({ editor }, top) => editor.wrapper.viewport.scroll(0, top), top);
  await field.select(2);
  for (const anchor of ['link', { start: 4, end: 6 }]) {
    await page.keyboard.press('Escape');
    await open(field, { anchor });
    await expectUnder(popup, link);
    await scroll(300);
    await expect(popup).toBeHidden();
    await scroll(10);
    await expectUnder(popup, link);
  }
  await page.keyboard.type('xy\nz');
  await expectUnder(popup, link);
  await field.select(8, 10);
  await page.keyboard.press('Backspace');
  await expect.poll(() => results(field)).toEqual(['dismissed', 'dismissed']);
});

test('a popup is used by mouse and keyboard, and leaves the form alone', async ({
  quire,
  page,
}) => {
  const field = await quire.mount({ value: '<p>ab</p>' });
  const note = page.getByRole('textbox', { name: 'Note' });
  await field.select(1);
  await open(field, { anchor: 'selection' });
  await page.getByRole('button', { name: 'Insert', exact: true }).click();
  await expect(field.text).toBeFocused();
  expect((await axeOn(page).include('quire-popover').analyze()).violations).toEqual([]);
  for (const [there, back] of [
    ['F6', 'F6'],
    ['Tab', 'Shift+Tab'],
  ]) {
    await page.keyboard.press(there);
    await expect(note).toBeFocused();
    await page.keyboard.press(back);
    await page.keyboard.type('-');
  }
  await note.click();
  await page.keyboard.type('x\n');
  await page.getByRole('button', { name: 'More', exact: true }).last().click();
  await page.getByRole('menuitem', { name: 'Finish' }).click();
  await expect.poll(() => results(field)).toEqual(['done']);
  await expect(field.text).toBeFocused();
  expect(await field.state()).toMatchObject({ value: '<p>a!--xb</p>', touched: false });
  expect(await field.run(({ submitted }) => submitted)).toEqual([]);

  await open(field, { anchor: 'selection', persistent: true });
  await open(field, { anchor: 'selection', focus: true });
  await expect(note.first()).toBeFocused();
  await page.getByRole('button', { name: 'Before' }).click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(page.getByRole('group', { name: 'Notes' })).toBeVisible();
  expect(await field.state()).toMatchObject({ touched: true });
  await field.run(({ control }) => control.disable());
  await expect(note).toHaveCount(0);
});

onNewPage(
  'what is typed while a popup that takes focus is on its way goes into it',
  async ({ quire, page }) => {
    const release = await quire.hold('editor-popups');
    const field = await (await quire.start({ value: '<p>ab</p>' })).ready();
    await field.select('all');
    await open(field, { anchor: { start: 0, end: 2 }, focus: true });
    await page.keyboard.type('hey');
    release();
    await expect(page.getByRole('textbox', { name: 'Note' })).toHaveValue('hey');
    expect(await field.state()).toMatchObject({ value: '<p>ab</p>', touched: false });
  },
);

for (const host of ['dialog', 'shadow']) {
  test(`a popup shows in a ${host} and in full screen, and Escape closes only it`, async ({
    quire,
    page,
    engine,
  }) => {
    const value = '<p><a href="/">ab</a></p>';
    await quire.start({ host, value, toolbar: ['fullscreen'] });
    if (host === 'dialog') {
      await page.getByRole('button', { name: 'Open' }).click();
      await expect(page.getByRole('button', { name: 'Before' })).toBeFocused();
    }
    const isFramed = host === 'shadow' && engine === 'tinymce';
    const field = await new FieldDriver(page, isFramed ? 'tinymce-iframe' : engine).ready();
    const popup = page.getByLabel('Notes');
    for (const focus of [false, true]) {
      if (focus) await field.button('Full screen').click();
      await field.select(0, 2);
      await open(field, { anchor: 'selection', focus });
      await expectUnder(popup, field.text.locator('a'));
      await page.keyboard.press('Escape');
      await expect(popup).toHaveCount(0);
      await expect(field.text).toBeFocused();
    }
    await expect(field.host).toHaveClass(/quire-fullscreen/);
    await page.keyboard.press('Escape');
    if (host === 'dialog') await page.getByRole('button', { name: 'Done' }).click();
  });
}
