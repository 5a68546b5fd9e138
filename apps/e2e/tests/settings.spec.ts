import { expect, test } from '../support/shared-page';

test('the toolbar is as set, can change, and can be left out', async ({ quire, page }) => {
  const field = await quire.mount({ toolbar: ['italic', '|', 'superscript', 'bold'] });
  const buttons = field.host.getByRole('button');
  const labels = () => buttons.evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel));
  expect(await labels()).toEqual(['Italic', 'Superscript', 'Bold']);
  await field.text.click();
  await page.keyboard.type('a');

  await field.run((field) => field.set({ toolbar: false }));
  await expect(buttons).toHaveCount(0);
  await field.ready();
  await field.text.click();
  await page.keyboard.type('b');
  expect(await field.value()).toBe('<p>ab</p>');
});

test('native options pass through and are never changed', { tag: '@vendor' }, async ({ quire }) => {
  const field = await quire.mount(() => {
    const freeze = (value) => {
      Object.values(value).forEach((inner) => typeof inner === 'object' && freeze(inner));
      return Object.freeze(value);
    };
    const started = () => void (window.started = true);
    const nativeOptions = freeze({
      froala: {
        indentMargin: 7,
        toolbarButtons: { moreText: { buttons: ['indent'] } },
        events: { initialized: started },
      },
      tinymce: {
        indentation: '7px',
        toolbar: 'indent',
        plugins: ['lists'],
        formats: {},
        setup: started,
      },
    });
    return { value: 'a', nativeOptions };
  });
  await field.text.click();
  await field.host.getByRole('button', { name: /Increase indent/i }).click();
  expect(await field.value()).toBe('<p style="margin-left: 7px;">a</p>');
  expect(await field.run(() => window.started)).toBe(true);
});

test('the placeholder shows while it is empty, and can change', async ({ quire, page }) => {
  const field = await quire.mount({ placeholder: 'Say <it>' });
  const shown = () => field.text.evaluate((root) => getComputedStyle(root, '::before').content);
  expect(await shown()).toBe('"Say <it>"');
  await field.text.click();
  await page.keyboard.type('a');
  expect(await shown()).toBe('none');
  await field.run((field) => field.set({ placeholder: 'Again' }));
  await page.keyboard.press('Backspace');
  await expect.poll(shown).toBe('"Again"');
});

test('read-only can be focused and read in source view, but not edited', async ({
  quire,
  page,
}) => {
  const field = await quire.mount({ value: '<p>a</p>', readonly: true });
  await field.text.click();
  await expect(field.text).toBeFocused();
  await page.keyboard.type('b');
  await page.keyboard.press('Backspace');
  await field.paste({ text: 'c' });
  await field.run(({ editor }) => editor.insertText('d'));
  await expect(field.button('Bold')).toBeDisabled();
  await field.button('Source').click();
  await expect(page.getByRole('textbox', { name: 'HTML source' })).not.toBeEditable();
  await field.button('Source').click();
  expect(await field.state()).toMatchObject({ value: '<p>a</p>', dirty: false });

  await field.run((field) => field.set({ readonly: false }));
  await expect(field.button('Bold')).toBeEnabled();
  await expect(field.button('Undo')).toBeDisabled();
  await field.text.click();
  await page.keyboard.type('e');
  expect(await field.value()).toBe('<p>ae</p>');
});

test('a fixed height scrolls, with the caret in sight', async ({ quire, page }) => {
  const field = await quire.mount({ height: 120, value: '<p>a</p>'.repeat(30) });
  expect((await field.host.locator('.quire-viewport').boundingBox()).height).toBe(120);
  await field.select('end');
  await field.paste({ text: '\n'.repeat(9) + 'last' });
  await expect(field.text.getByText('last')).toBeInViewport();
  for (let i = 0; i < 9; i++) await page.keyboard.press('Enter');
  await page.keyboard.type('end');
  await expect(field.text.getByText('end')).toBeInViewport();
});

test('a single line takes no break, and Enter submits', async ({ quire, page }) => {
  const field = await quire.mount({ singleLine: true });
  await field.text.click();
  await field.paste({ html: '<h1>a</h1><ul><li><b>b</b><br>c</li></ul>' });
  await page.keyboard.press('Enter');
  expect(await field.run(({ submitted }) => submitted)).toEqual(['<p>a <strong>b</strong> c</p>']);
  await expect(field.button('Table')).toHaveCount(0);
});

for (const [initialSelection, expected] of [
  ['start', 'xabc'],
  ['end', 'abcx'],
  ['all', 'x'],
  [{ start: 1, end: 2 }, 'axc'],
]) {
  test(`initial selection ${JSON.stringify(initialSelection)} applies on tabbing in`, async ({
    quire,
    page,
  }) => {
    const field = await quire.mount({ value: 'abc', initialSelection, toolbar: false });
    await expect(field.text).not.toBeFocused();
    await page.getByRole('button', { name: 'Before' }).focus();
    await page.keyboard.press('Tab');
    await page.keyboard.type('x');
    expect(await field.value()).toBe(`<p>${expected}</p>`);
  });
}

test('writing a value or enabling takes no focus', async ({ quire, page }) => {
  const field = await quire.mount({ value: 'a', disabled: true });
  await page.getByRole('button', { name: 'Before' }).focus();
  await field.run(({ control }) => {
    control.enable();
    control.setValue('b');
  });
  await field.settle();
  await expect(page.getByRole('button', { name: 'Before' })).toBeFocused();
});

test('full screen fills the window, with menus and dialogs on top', async ({ quire, page }) => {
  const field = await quire.mount({ value: 'a' });
  await page.addStyleTag({
    content: 'main { transform: scale(1); overflow: hidden; width: 600px }',
  });
  await field.text.click();
  await field.button('Full screen').click();
  expect(await field.host.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  expect((await field.text.boundingBox()).height).toBeGreaterThan(600);
  await field.choose('Paragraph style', 'Heading 1');
  await field.button('Link').click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.keyboard.press('Escape');
  expect((await field.host.boundingBox()).width).toBe(600);
  expect(await field.value()).toBe('<h1>a</h1>');
});
