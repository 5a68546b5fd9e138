import { expect, test } from '../support/shared-page';

const TYPED = [
  [
    'a **b** c *d*, `e` ~~f~~ g',
    '<p>a <strong>b</strong> c <em>d</em>, <code>e</code> <s>f</s> g</p>',
  ],
  ['***a***\nb', '<p><strong><em>a</em></strong></p><p>b</p>'],
  ['## a\nb', '<h2>a</h2><p>b</p>'],
  ['- a\n- b', '<ul><li>a</li><li>- b</li></ul>'],
  ['1. a\n**b** c', '<ol><li>a</li><li><strong>b</strong> c</li></ol>'],
  ['> a\nb\n\nc', '<blockquote><p>a</p><p>b</p></blockquote><p>c</p>'],
  ['a\n---\nb', '<p>a</p><hr><p>b</p>'],
  ['```\n**a** b', '<pre>**a** b</pre>'],
  ['2 * 3 * 4 a_b_ # c', '<p>2 * 3 * 4 a_b_ # c</p>'],
];
for (const [typed, value] of TYPED) {
  test(`typing ${JSON.stringify(typed)}`, async ({ quire, page }) => {
    const field = await quire.author();
    await field.text.click();
    await page.keyboard.type(typed);
    expect(await field.value()).toBe(value);
  });
}

test('undo brings back what was typed, and typing goes on from there', async ({ quire, page }) => {
  const field = await quire.author();
  await field.text.click();
  await page.keyboard.type('# ');
  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.type('**a** ');
  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.type('*b*\n');
  expect(await field.value()).toBe('<p># **a** <em>b</em></p><p><br></p>');
  await page.keyboard.press('ControlOrMeta+z');
  expect(await field.value()).toBe('<p># **a** *b*</p>');
  await page.keyboard.type('\nc');
  expect(await field.value()).toBe('<p># **a** *b*</p><p>c</p>');
});

test("the app's patterns: on Enter, named formats, replacements and a lookup", async ({
  quire,
  page,
}) => {
  const field = await quire.author('', () => ({
    formats: { formats: { key: { inline: 'mark' } } },
    textPatterns: {
      patterns: [
        { start: '!', format: 'block', value: 'h3', trigger: 'enter' },
        { start: '[[', end: ']]', format: 'key' },
        { start: '(c)', replacement: '<b>©</b> Us' },
        { start: '=', command: 'pageBreak' },
      ],
      lookup: ({ text, block }) =>
        text.endsWith('@') ? [{ start: '@', replacement: block.localName }] : [],
    },
  }));
  await field.text.click();
  await page.keyboard.type('! a @ b\n[[c]] (c) **d** @\n= e');
  expect(await field.value()).toBe(
    '<h3>a p b</h3><p><mark>c</mark> <strong>©</strong> Us **d** p</p><hr class="quire-page-break"><p>e</p>',
  );
});

test('a pattern acts in the middle of a line, and for a keyboard that sends no keys', async ({
  quire,
  page,
}) => {
  const field = await quire.author('<p>a *b*c</p>');
  await field.select(5);
  await page.keyboard.insertText(' ');
  await page.keyboard.type('x');
  expect(await field.value()).toBe('<p>a <em>b</em> xc</p>');
});

test('a single line takes inline patterns alone', async ({ quire, page }) => {
  const field = await quire.author('', {}, { singleLine: true });
  await field.text.click();
  await page.keyboard.type('# *a* b\n');
  expect(await field.run(({ submitted }) => submitted)).toEqual(['<p># <em>a</em> b</p>']);
  await expect(field.button('Page break')).toHaveCount(0);
});
