import { PIXEL, expect, test } from '../support/shared-page';

const ATOM = '<span contenteditable="false">@Al</span>';
const CARD = '<div contenteditable="false">card</div>';

// Each row is the content, the selection, the keys and the value.
// prettier-ignore
const ROWS = {
  'typing over the first word of a bold phrase keeps the bold':
    ['<p>a <strong>bc de</strong></p>', [2, 4], 'x y', '<p>a <strong>xy de</strong></p>'],
  'typing over a whole line leaves the next one apart':
    ['<h2>ab</h2><p>c</p>', [0, 3], 'x y', '<h2>xy</h2><p>c</p>'],
  'Backspace removes an atom': [`<p>a${ATOM}b</p>`, [4], 'Backspace x', '<p>axb</p>'],
  'Delete removes an atom': [`<p>a${ATOM}b</p>`, [1], 'Delete x', '<p>axb</p>'],
  'Backspace removes a block atom': [`<p>a</p>${CARD}<p>b</p>`, [7], 'Backspace x', '<p>a</p><p>xb</p>'],
  'Enter before an atom leaves room to type': [`<p>a${ATOM}</p>`, [1], 'Enter x', `<p>a</p><p>x${ATOM}</p>`],
  'Enter gives no two items one number': [
    '<ol><li value="3">a</li><li value="4">b</li></ol>', [1], 'Enter x',
    '<ol><li value="3">a</li><li>x</li><li value="5">b</li></ol>',
  ],
  'formats go on after Enter, and a link does not': [
    '<p><a href="/a"><em>a</em></a></p>', [1], 'Enter x', '<p><a href="/a"><em>a</em></a></p><p><em>x</em></p>',
  ],
  'the third Enter leaves a code block': ['<pre>a</pre>', [1], 'Enter Enter Enter x', '<pre>a</pre><p>x</p>'],
  'joining code to a paragraph leaves no font behind': ['<p>a</p><pre>b</pre>', [2], 'Backspace x', '<p>axb</p>'],
};

for (const [name, [value, selection, keys, expected]] of Object.entries(ROWS)) {
  test(name, async ({ quire, page }) => {
    const field = await quire.mount({ value });
    await field.select(...selection);
    for (const key of keys.split(' ')) await page.keyboard.press(key);
    expect(await field.value()).toBe(expected);
  });
}

test('a line that is cut with Shift+Down and pasted back is as it was', async ({ quire, page }) => {
  const value =
    '<h2>a</h2><p>b</p><p>c</p><ol><li>d</li><li>e</li></ol><p>f</p>' +
    '<blockquote><p>g</p><p>h</p></blockquote><h2>i</h2>';
  const field = await quire.mount({ value });
  for (const [line, letter] of [...'abcdefgh'].entries()) {
    await field.select(2 * line);
    await page.keyboard.press('Shift+ArrowDown');
    // Under an indented line, the arrow lands after the next one's letter.
    if ((await field.run(({ editor }) => editor.getSelection().end)) % 2 === 1)
      await page.keyboard.press('Shift+ArrowLeft');
    await page.keyboard.press('ControlOrMeta+x');
    expect(await field.value()).not.toContain(`>${letter}<`);
    await page.keyboard.press('ControlOrMeta+v');
    expect(await field.value(), `line ${letter}`).toBe(value);
  }
});

test('no key is lost after a block atom is inserted at the end', async ({ quire, page }) => {
  const field = await quire.mount({ value: '<p>a</p>' });
  await field.select('end');
  await field.run(({ editor }, html) => editor.insertHtml(html), CARD);
  await page.keyboard.type('xy');
  expect(await field.value()).toBe(`<p>a</p>${CARD}<p>xy</p>`);
});

test('in a block taller than the text area, keys keep the caret in view and do not jump', async ({
  quire,
  page,
}) => {
  const field = await quire.mount({ value: `<pre>${'line\n'.repeat(60)}end</pre>` });
  await field.host.evaluate((host) => host.style.setProperty('--quire-height', '200px'));
  const viewport = field.host.locator('quire-frame .quire-viewport');
  const scrolled = () => viewport.evaluate(({ scrollTop }) => scrollTop);
  await field.select(7);
  await page.keyboard.press('Backspace');
  expect(await scrolled()).toBe(0);
  for (let count = 0; count < 20; count++) await page.keyboard.press('Enter');
  const caret = await field.run(({ editor }) => editor.getRange().getBoundingClientRect().toJSON());
  const { y, height } = await viewport.boundingBox();
  expect(caret.top).toBeGreaterThan(y + height / 2);
  expect(caret.bottom).toBeLessThanOrEqual(y + height + 1);
});

for (const [key, after] of [
  ['x', '<p>axb</p>'],
  ['Enter', '<p>a</p><p>b</p>'],
  ['Backspace', '<p>ab</p>'],
]) {
  test(`${key} replaces a clicked picture`, async ({ quire, page }) => {
    const value = `<p>a<img src="${PIXEL}" height="40" width="40">b</p>`;
    const field = await quire.mount({ value });
    await field.text.locator('img').click();
    await page.keyboard.press(key);
    await field.expectOneStep(value, after);
  });
}

test('Ctrl+Enter is left to the app', async ({ quire, page }) => {
  const field = await quire.mount({ value: '<p>ab</p>' });
  await field.select(1);
  for (const key of ['Control+Enter', 'c']) await page.keyboard.press(key);
  expect(await field.value()).toBe('<p>acb</p>');
});

test('Tab leaves a selection alone that only reaches into a list or a table', async ({
  quire,
  page,
}) => {
  for (const block of [
    '<ul><li>b</li><li>c</li></ul>',
    '<table><tbody><tr><td>b</td><td>c</td></tr></tbody></table>',
  ]) {
    const field = await quire.mount({ value: `<p>a</p>${block}` });
    await field.select(0, 3);
    await page.keyboard.press('Tab');
    await expect(field.text).not.toBeFocused();
    expect(await field.value()).toBe(`<p>a</p>${block}`);
  }
});

test('a letter after spaces in two formats leaves one spelling of them', async ({
  quire,
  page,
}) => {
  const field = await quire.mount({ value: '<p>a <strong>b</strong></p>' });
  await field.select(2, 3);
  await page.keyboard.type(' c');
  expect(await field.value()).toBe('<p>a&nbsp;<strong> c</strong></p>');
});
