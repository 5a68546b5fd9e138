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

/** Until DOMPurify arrives, this is shown without its style, id, spacing and frame. */
const FRAME = `<iframe src="https://localhost/a" sandbox="allow-scripts allow-same-origin allow-presentation"></iframe>`;
const STYLED = `<p>${FRAME}</p><p id="a" style="color: red;">one  <strong>two</strong></p><p>10&nbsp;km</p>`;
const styled = (two) => STYLED.replace('  ', ' ').replace('two', two);

async function clickAfter(field, text) {
  const box = await field.preview.getByText(text).boundingBox();
  await field.page.mouse.click(box.x + box.width - 1, box.y + box.height / 2);
}

for (const first of ['the sanitiser', 'the engine']) {
  test(`keys in a value that needs the sanitiser count when ${first} arrives`, async ({
    quire,
    page,
  }) => {
    await page.route('https://localhost/**', (route) => route.fulfill({ body: '' }));
    const [releaseCode, releaseEngine] = [
      await quire.hold('rendering'),
      await quire.hold('engine'),
    ];
    const options = JSON.stringify({ lazy: 'interaction', value: STYLED });
    const field = await quire.start(
      (0, eval)(`() => ({ ...${options}, providers: app.tools.provideEmbedHosts(['localhost']) })`),
    );
    await clickAfter(field, 'two');
    await page.keyboard.type('a bx');
    await page.keyboard.press('Backspace');
    await field.paste({ html: '<img src="/none.png" onerror="window.ran = 1">c' });
    const devTools = await page.context().newCDPSession(page);
    for (const text of ['ㅎ', '하'])
      await devTools.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
    await devTools.send('Input.insertText', { text: '한' });
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.press('Enter');
    await page.keyboard.type('d');
    await expect(field.preview).toContainText('twoa bc한');
    expect(await field.state()).toMatchObject({ value: STYLED, dirty: false });

    (first === 'the engine' ? releaseEngine : releaseCode)();
    await expect.poll(() => field.value()).toBe(`${styled('twoa bc한')}<p>d</p>`);
    await page.keyboard.type('e');
    releaseCode();
    releaseEngine();
    await field.ready();
    await page.keyboard.type('f');
    expect(await field.state()).toMatchObject({
      value: `${styled('twoa bc한')}<p>def</p>`,
      dirty: true,
      touched: false,
    });
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  });
}

const RED = '<p style="color: red;">a</p>';

test('queued keys count after one has gone on to the next field', async ({ quire, page }) => {
  const { field, codeArrives } = await early(quire, { value: RED, initialSelection: 'end' });
  const next = await quire.start({ lazy: 'interaction', value: RED, initialSelection: 'all' });
  await field.preview.focus();
  await page.keyboard.type('b');
  await next.preview.focus();
  await page.keyboard.type('c');
  await codeArrives();
  await page.keyboard.type('d');
  expect(await field.value()).toBe(RED.replace('>a', '>ab'));
  expect(await next.value()).toBe(RED.replace('>a', '>cd'));
});

test('a reset wins over queued keys', async ({ quire, page }) => {
  const { field, codeArrives } = await early(quire, { value: RED });
  await field.preview.click();
  await page.keyboard.type('b');
  await field.run(({ control }, value) => control.reset(value), RED);
  await expect(field.preview).toHaveText('a');
  await codeArrives();
  expect(await field.preview.innerHTML()).toBe(RED);
  expect(await field.state()).toMatchObject({ value: RED, dirty: false });
});

for (const [initialSelection, value] of [
  ['start', '<p>xyabc</p>'],
  ['end', '<p>abcxy</p>'],
  ['all', '<p>xy</p>'],
  [{ start: 1, end: 2 }, '<p>axyc</p>'],
]) {
  test(`first keys go to the initial selection: ${value}`, async ({ quire, page }) => {
    const { field, codeArrives } = await early(quire, { value: '<p>abc</p>', initialSelection });
    await field.preview.focus();
    await page.keyboard.type('x');
    await codeArrives();
    await page.keyboard.type('y');
    expect(await field.value()).toBe(value);
  });
}

test('a single line takes first keys, and Enter submits it with them', async ({ quire, page }) => {
  const { field, codeArrives } = await early(quire, { value: RED, singleLine: true });
  await field.preview.click();
  await field.paste({ text: 'b\nc' });
  await page.keyboard.press('Enter');
  await codeArrives();
  expect(await field.run(({ submitted }) => submitted)).toEqual([RED.replace('>a', '>ab c')]);
});

test('keys wait for an extension that must see every edit', async ({ quire, page }) => {
  const [releaseCode, releaseEngine] = [await quire.hold('rendering'), await quire.hold('engine')];
  const field = await quire.start(() => ({
    lazy: 'interaction',
    value: '<p>one <strong>two</strong></p><p>three</p>',
    providers: app.tools.provideAuthoring({ rules: { validElements: 'p,br,strong' } }),
  }));
  await clickAfter(field, 'two');
  await page.keyboard.type('a bx');
  await page.keyboard.press('Backspace');
  releaseCode();
  await expect(field.preview).toHaveAttribute('role', 'textbox');
  await field.paste({ text: 'c' });
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.type('d');
  expect(await field.state()).toMatchObject({ value: VALUE, dirty: false });
  releaseEngine();
  await field.ready();
  await page.keyboard.type('e');
  expect(await field.value()).toBe(VALUE.replace('two', 'twoa bc<br>de'));
});

test('a label leads first keys into the field', async ({ quire, page }) => {
  const { field } = await early(quire, { host: 'labelled', value: '' });
  await page.getByText('Notes').click();
  await page.keyboard.type('a');
  expect(await field.value()).toBe('<p>a</p>');
});

test('nothing unsanitised is shown before the sanitiser arrives', async ({ quire, page }) => {
  const value = '<p onclick="window.ran = 1">a<img src="/none.png" onerror="window.ran = 1"></p>';
  const { field } = await early(quire, { value });
  await field.preview.getByText('a').click();
  expect(await field.preview.innerHTML()).toBe('<p>a<img src="/none.png"></p>');
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

test('every field of a long form shows its text at once, and stays put', async ({
  quire,
  page,
}) => {
  const { codeArrives } = await early(quire);
  const value = VALUE.replace('<p>', '<p id="a" style="color: red;">');
  for (let count = 0; count < 8; count++) await quire.start({ lazy: 'interaction', value });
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
