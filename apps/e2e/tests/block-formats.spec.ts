import { expect, test } from '../support/review';

const NESTED = '<ul><li>a<ul><li>b</li></ul></li><li>c</li></ul>';
const cells = (...texts) =>
  `<table><tbody><tr><td>${texts.join('</td><td>')}</td></tr></tbody></table>`;

// Each has the value, the selection, the format, and the result.
// prettier-ignore
const CASES = [
  [NESTED, [1], ['bulletList'], '<p>a</p><ul><li>b</li><li>c</li></ul>'],
  [NESTED, [3], ['numberedList'], '<ul><li>a<ol><li>b</li></ol></li><li>c</li></ul>'],
  [NESTED, [5], ['numberedList'], '<ol><li>a<ul><li>b</li></ul></li><li>c</li></ol>'],
  [NESTED, [5], ['indent'], '<ul><li>a<ul><li>b</li><li>c</li></ul></li></ul>'],
  [NESTED, [3], ['outdent'], '<ul><li>a</li><li>b</li><li>c</li></ul>'],
  [NESTED, [1], ['block', 'h2'], '<ul><li><h2>a</h2><ul><li>b</li></ul></li><li>c</li></ul>'],
  [NESTED, [5], ['quote'], '<ul><li>a<ul><li>b</li></ul></li></ul><blockquote><ul><li>c</li></ul></blockquote>'],
  ['<ol><li>a</li><li>b</li><li>c</li></ol>', [3], ['numberedList'], '<ol><li>a</li></ol><p>b</p><ol start="2"><li>c</li></ol>'],
  ['<ol><li>a</li></ol><p>b</p><ol start="2"><li>c</li></ol>', [3], ['numberedList'], '<ol><li>a</li><li>b</li><li>c</li></ol>'],
  ['<p>a</p><p>b</p><p>c</p>', [0, 4], ['block', 'pre'], '<pre>a\nb</pre><p>c</p>'],
  ['<pre>a\nb</pre>', [1], ['block', 'p'], '<p>a</p><p>b</p>'],
  [`<p>a</p>${cells('b', 'c')}`, [0, 3], ['bulletList'], `<ul><li>a</li></ul>${cells('<ul><li>b</li></ul>', 'c')}`],
  [`<p>a</p>${cells('b', 'c')}`, [0, 3], ['quote'], `<blockquote><p>a</p>${cells('b', 'c')}</blockquote>`],
  ['<p dir="rtl">a</p>', [0], ['indent'], '<p dir="rtl" style="margin-right: 40px;">a</p>'],
  ['<p align="center">a</p>', [0], ['align', null], '<p>a</p>'],
  ['<center><p>a</p><p>b</p></center>', [0], ['align', null], '<p>a</p><p style="text-align: center;">b</p>'],
];

test('each block format is one step, and keeps the selection', async ({ quire }) => {
  const field = await quire.mount({ value: '' });
  for (const [value, [start, end = start], format, expected] of CASES) {
    await field.run(({ control }, value) => control.setValue(value), value);
    await field.select(start, end);
    await field.format(...format);
    expect(await field.run(({ editor }) => editor.getSelection())).toEqual({ start, end });
    await field.expectOneStep(value, expected);
  }
});

test('tracked, each can be rejected and accepted', async ({ track }) => {
  const field = await track('');
  for (const [value, selection, format, expected] of CASES) {
    await field.run(({ control }, value) => control.setValue(value), value);
    await field.select(...selection);
    await field.format(...format);
    expect.soft(await field.resolved()).toEqual([value, expected]);
  }
});

test('"Bullet list" twice on an item with sub-items adds nothing', async ({ quire, page }) => {
  const field = await quire.mount({ value: NESTED });
  await field.select(1);
  const button = field.button('Bullet list');
  for (const pressed of ['false', 'true']) {
    await button.click();
    await expect(button).toHaveAttribute('aria-pressed', pressed);
  }
  await page.keyboard.type('x');
  expect(await field.value()).toBe('<ul><li>ax</li><li>b</li><li>c</li></ul>');
});

test('selected cells are each formatted, and stay selected', async ({ quire, page }) => {
  const field = await quire.mount({ value: cells('a', 'b', 'c') });
  const cell = (index) => field.text.locator('td').nth(index);
  await cell(0).hover();
  await page.mouse.down();
  await cell(1).hover();
  await page.mouse.up();
  await field.button('Bullet list').click();
  expect(await field.value()).toBe(cells('<ul><li>a</li></ul>', '<ul><li>b</li></ul>', 'c'));
  await field.button('Bullet list').click();
  expect(await field.value()).toBe(cells('a', 'b', 'c'));
});

test('with authoring, code is one block too, and the native indent counts', async ({
  quire,
  engine,
}) => {
  const nativeOptions = { froala: { indentMargin: 7 }, tinymce: { indentation: '7px' } };
  const field = await quire.author('<p>a</p><p>b</p>', {}, { nativeOptions });
  await field.select('all');
  await field.choose('Paragraph style', 'Code block');
  await field.button('Increase indent').click();
  const step = engine === 'quire' ? 40 : 7;
  expect(await field.value()).toBe(`<pre style="margin-left: ${step}px;">a\nb</pre>`);
});
