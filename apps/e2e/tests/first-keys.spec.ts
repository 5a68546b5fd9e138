import { expect, test } from '../support/test';

const VALUE = '<p>one <strong>two</strong></p><p>three</p>';

/** A lazy field on a slow network: neither the preview's code nor the engine has arrived. */
async function early(quire, options = {}) {
  const [releaseCode, releaseEngine] = [await quire.hold('rendering'), await quire.hold('engine')];
  const field = await quire.start({ lazy: 'interaction', value: VALUE, ...options });
  const codeArrives = async () => {
    releaseCode();
    await expect(field.preview).toHaveAttribute('role', 'textbox');
  };
  return { field, codeArrives, releaseEngine };
}

test('keys count before any code has arrived, and the caret stays', async ({ quire, page }) => {
  const { field, codeArrives, releaseEngine } = await early(quire);
  const word = await field.preview.getByText('two').boundingBox();
  await page.mouse.click(word.x + word.width - 1, word.y + word.height / 2);
  await page.keyboard.type('a');
  await field.paste({ html: '<img src="/none.png" onerror="window.ran = 1"><i>b</i>' });
  expect(await field.state()).toMatchObject({ value: VALUE.replace('two', 'twoab'), dirty: true });
  await codeArrives();
  await page.keyboard.type('c');
  releaseEngine();
  await field.ready();
  await page.keyboard.type('d');
  expect(await field.state()).toMatchObject({
    value: VALUE.replace('two', 'twoabcd'),
    touched: false,
  });
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

test("the browser's spelling of an early edit is made canonical", async ({ quire, page }) => {
  const { field, codeArrives } = await early(quire, { value: '', required: true });
  await field.preview.click();
  await page.keyboard.type('a');
  await page.keyboard.press('Backspace');
  expect(await field.errors()).toEqual({ required: true });
  await page.keyboard.press('ControlOrMeta+b');
  await page.keyboard.type('b');
  await page.keyboard.press('Tab');
  expect(await field.state()).toMatchObject({ value: '<p><b>b</b></p>', touched: true });
  await codeArrives();
  expect(await field.value()).toBe('<p><strong>b</strong></p>');
});

test('a reset and a disabling win over early typing', async ({ quire, page }) => {
  const { field, codeArrives } = await early(quire);
  await field.preview.click();
  await page.keyboard.type('a');
  await field.run(({ control }, value) => control.reset({ value, disabled: true }), VALUE);
  await expect(field.preview).toHaveAttribute('contenteditable', 'false');
  await codeArrives();
  expect(await field.preview.innerHTML()).toBe(VALUE);
  expect(await field.state()).toMatchObject({ value: VALUE, dirty: false });
});

for (const hasCode of [true, false]) {
  test(`a composition outlasts the arrival of ${hasCode ? 'the engine' : 'all code'}`, async ({
    quire,
    page,
  }) => {
    const { field, codeArrives, releaseEngine } = await early(quire, { value: '' });
    if (hasCode) await codeArrives();
    const devTools = await page.context().newCDPSession(page);
    const compose = (text) =>
      devTools.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
    await field.preview.click();
    await compose('하');
    await codeArrives();
    releaseEngine();
    await expect(field.host.locator('quire-frame [role=textbox]')).toBeAttached();
    await compose('한');
    await devTools.send('Input.insertText', { text: '한' });
    await field.ready();
    await page.keyboard.type('!');
    expect(await field.value()).toBe('<p>한!</p>');
  });
}

test('a value that needs the sanitiser takes no edit without it', async ({ quire }) => {
  const value = '<p style="color: red;">a</p>';
  const { field, codeArrives } = await early(quire, { value });
  await expect(field.preview).toHaveAttribute('contenteditable', 'false');
  await codeArrives();
  await expect(field.preview).toHaveAttribute('contenteditable', 'true');
  expect(await field.preview.innerHTML()).toBe(value);
});

test('every field of a long form shows its text at once, and stays put', async ({
  quire,
  page,
}) => {
  const { codeArrives } = await early(quire);
  for (let count = 0; count < 8; count++) await quire.start({ lazy: 'interaction', value: VALUE });
  const last = page.getByText('three').nth(8);
  const before = await last.boundingBox();
  await codeArrives();
  expect(await last.boundingBox()).toEqual(before);
});

test("early keys reach the engine if the preview's code is lost", async ({ quire, page }) => {
  let lose;
  const lost = new Promise((resolve) => (lose = resolve));
  await page.route('**/rendering-*.js', (route) => lost.then(() => route.abort()));
  const field = await quire.start({ lazy: 'interaction', value: '' });
  await field.preview.click();
  await page.keyboard.type('a');
  lose();
  await field.ready();
  await expect(field.text).toBeFocused();
  await expect(field.text).toHaveText('a');
  expect(await field.value()).toBe('<p>a</p>');
  expect(await quire.takeErrors()).toEqual([expect.stringContaining('rendering')]);
});
