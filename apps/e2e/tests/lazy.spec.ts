import { expect, test } from '../support/test';

const VALUE = '<h2>Title</h2><p>one <b>two</b> 10&nbsp;km</p><ul><li>three</li></ul>';
const CANONICAL = VALUE.replaceAll('b>', 'strong>');

async function waiting(quire, options = {}) {
  const field = await quire.start({ lazy: 'interaction', value: VALUE, ...options });
  await expect(field.preview).toHaveAttribute('role', 'textbox');
  return field;
}

test('it is a full form control without an engine', async ({ quire, page }) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  const field = await waiting(quire, { required: true, counter: 'characters', placeholder: 'Hi' });
  await expect(field.preview).toHaveAccessibleName('Body');
  await field.run(({ control }) => control.reset());
  await expect(field.preview).toHaveAttribute('data-quire-placeholder', 'Hi');
  expect(await field.errors()).toEqual({ required: true });
  await field.run(({ control }) => control.reset({ value: 'abc', disabled: true }));
  await expect(field.preview).toHaveText('abc');
  await expect(field.preview).toHaveAttribute('contenteditable', 'false');
  await expect(field.host.locator('quire-counter')).toHaveText('Characters: 3');
  await field.settle();
  expect(fetched.filter((url) => /engine-|runtime/.test(url))).toEqual([]);
});

test('the caret lands where one clicked, and no key is lost', async ({ quire, page }) => {
  const release = await quire.hold('engine');
  const field = await waiting(quire);
  const word = await field.preview.getByText('two').boundingBox();
  await page.mouse.click(word.x + word.width - 1, word.y + word.height / 2);
  await page.keyboard.type('ax');
  await page.keyboard.press('Backspace');
  await field.paste({ html: '<img src="/none.png" onerror="window.ran = 1">' });
  await page.keyboard.press('Backspace');
  expect(await field.state()).toMatchObject({
    value: CANONICAL.replace('two', 'twoa'),
    dirty: true,
  });

  release();
  let typed = 'twoa';
  for (let after = 0; after < 3; after += await field.run(({ editor }) => (editor ? 1 : 0))) {
    typed += typed.length % 10;
    await page.keyboard.press(typed.at(-1));
  }
  await expect(field.text).toBeFocused();
  expect(await field.state()).toMatchObject({
    value: CANONICAL.replace('two', typed),
    touched: false,
  });
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

test('tabbing in starts it, and passing through touches it and no more', async ({
  quire,
  page,
}) => {
  const release = await quire.hold('engine');
  const field = await waiting(quire);
  await page.getByRole('button', { name: 'Before' }).focus();
  await page.keyboard.press('Tab');
  await expect(field.preview).toBeFocused();
  await page.keyboard.press('Tab');
  release();
  await field.ready();
  await expect(page.getByRole('button', { name: 'After' })).toBeFocused();
  expect(await field.state()).toEqual({ value: VALUE, dirty: false, touched: true, changes: 0 });
});

test('a reset draws over early typing', async ({ quire, page }) => {
  const release = await quire.hold('engine');
  const field = await waiting(quire, { value: 'a', initialSelection: 'all' });
  await field.preview.focus();
  await page.keyboard.type('b');
  expect(await field.value()).toBe('<p>b</p>');
  await field.run(({ control }) => control.reset('a'));
  await expect(field.preview).toHaveText('a');
  release();
  await field.ready();
  await expect(field.text).toHaveText('a');
  expect(await field.state()).toMatchObject({ value: 'a', dirty: false });
});

test('"visible" starts it when it is scrolled to, without taking focus', async ({
  quire,
  page,
}) => {
  await page.addStyleTag({ content: 'main { margin-top: 3000px }' });
  const field = await waiting(quire, { lazy: 'visible' });
  await field.settle();
  await expect(field.host.locator('quire-frame')).toHaveCount(0);
  await field.host.scrollIntoViewIfNeeded();
  await field.ready();
  await expect(field.text).not.toBeFocused();
});

for (const [width, options] of [
  [1100, {}],
  [375, { value: VALUE.repeat(4) }],
  [700, { value: '', toolbar: false, singleLine: true }],
  [700, { height: 100 }],
]) {
  test(`nothing moves when it starts: ${width}px, ${Object.keys(options)}`, async ({
    quire,
    page,
  }) => {
    await page.setViewportSize({ width, height: 800 });
    const field = await waiting(quire, options);
    const layout = async (text) => [
      await field.host.boundingBox(),
      await text.locator('p').first().boundingBox(),
    ];
    const before = await layout(field.preview);
    await field.preview.focus();
    await field.ready();
    await field.settle();
    expect(await layout(field.text)).toEqual(before);
  });
}

test('buttons that do not fit in the row are behind "more"', async ({ quire, page }) => {
  await page.setViewportSize({ width: 375, height: 800 });
  const field = await waiting(quire, { value: 'a' });
  await field.preview.click();
  await field.ready();
  await field.host.getByRole('button', { name: /more|additional/i }).click();
  await field.button('Quote').click();
  expect(await field.value()).toBe('<blockquote><p>a</p></blockquote>');
});
