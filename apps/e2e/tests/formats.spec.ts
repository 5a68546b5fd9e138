import { PIXEL, expect, test } from '../support/shared-page';

const formats = {
  key: { inline: 'span', classes: 'key', attributes: { title: 'Key' } },
  tint: { inline: 'span', classes: 'tint-%value', styles: { color: '%value' } },
  lead: { block: 'p', classes: 'lead' },
  title: { block: 'h1', classes: ['title', 'big'] },
  callout: { block: 'div', classes: 'callout', wrapper: true },
  striped: { selector: 'table', classes: 'striped' },
  left: [
    { selector: 'img', classes: 'float' },
    { block: 'p', classes: 'left' },
  ],
};
const KEY = '<span class="key" title="Key">';
const TABLE = '<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>';

const TOGGLES = [
  [
    'key',
    '<p>one <strong>two</strong> three</p>',
    'ne two th',
    `<p>o${KEY}ne <strong>two</strong> th</span>ree</p>`,
  ],
  [
    'key',
    '<p>ab</p><ul><li>cd</li></ul>',
    'bc',
    `<p>a${KEY}b</span></p><ul><li>${KEY}c</span>d</li></ul>`,
  ],
  ['key', '<p><a href="/x">abc</a></p>', 'b', `<p><a href="/x">a${KEY}b</span>c</a></p>`],
  [
    'title',
    '<p>ab</p><p>cd</p><p>e</p>',
    'bc',
    '<h1 class="title big">ab</h1><h1 class="title big">cd</h1><p>e</p>',
  ],
  [
    'callout',
    '<p>ab</p><ul><li>cd</li></ul><p>e</p>',
    'bc',
    '<div class="callout"><p>ab</p><ul><li>cd</li></ul></div><p>e</p>',
  ],
  ['striped', TABLE, 'a', TABLE.replace('<table>', '<table class="striped">')],
  ['left', '<p>a</p>', 'a', '<p class="left">a</p>'],
];
for (const [name, before, text, after] of TOGGLES) {
  test(`${name} goes on and off in ${before}`, async ({ quire }) => {
    const field = await quire.author(before, { formats: { formats } });
    await field.selectText(text);
    await field.format(name);
    expect(await field.value()).toBe(after);
    expect(await field.run(({ editor }, name) => editor.hasFormat(name), name)).toBe(true);
    await field.format(name);
    await field.expectOneStep(after, before);
  });
}

test('a value replaces the last, and a part can be taken out', async ({ quire }) => {
  const field = await quire.author('<p>a<span style="color: blue;">b</span>c</p>', {
    formats: { formats },
  });
  await field.select('all');
  await field.format('tint', 'green');
  await field.format('tint', 'red');
  const red = '<span class="tint-red" style="color: red;">';
  expect(await field.value()).toBe(`<p>${red}abc</span></p>`);
  expect(
    await field.run(({ editor }) => ['red', 'green'].map((each) => editor.hasFormat('tint', each))),
  ).toEqual([true, false]);
  await field.selectText('b');
  await field.format('tint', null);
  expect(await field.value()).toBe(`<p>${red}a</span>b${red}c</span></p>`);
});

test('at a caret it takes the word, or waits for what is typed', async ({ quire, page }) => {
  const field = await quire.author('<p>one two</p>', { formats: { formats } });
  await field.select(1);
  await field.format('key');
  const first = `<p>${KEY}one</span> two</p>`;
  expect(await field.value()).toBe(first);
  await field.select('end');
  await field.format('key');
  expect(await field.value()).toBe(first);
  await page.keyboard.type('ab');
  await field.format('key');
  await page.keyboard.type('cd');
  expect(await field.value()).toBe(`<p>${KEY}one</span> two${KEY}ab</span>cd</p>`);
});

test('a selector variant wins on a picture, and selected cells are all formatted', async ({
  quire,
  page,
}) => {
  const field = await quire.author(
    `<p><img src="${PIXEL}" width="40"></p>${TABLE.replace('<table>', '<table style="width: 100%;">')}`,
    {
      formats: { formats },
    },
  );
  await field.text.locator('img').click();
  await field.format('left');
  expect(await field.value()).toContain(`<p><img src="${PIXEL}" class="float"`);
  await field.text.locator('td').first().hover();
  await page.mouse.down();
  await field.text.locator('td').last().hover();
  await page.mouse.up();
  await field.format('key');
  expect(await field.value()).toContain(`<td>${KEY}a</span></td><td>${KEY}b</span></td>`);
});

test('an override serves the button and the shortcut, and knows the old markup', async ({
  quire,
  page,
}) => {
  const field = await quire.author('<p>a <strong>b</strong></p>', {
    formats: {
      formats: {
        bold: { inline: 'span', classes: 'bold' },
        align: { selector: 'p, h1', classes: 'align-%value' },
        h1: { block: 'h1', classes: 'title' },
      },
    },
  });
  await field.selectText('a');
  await page.keyboard.press('ControlOrMeta+b');
  await expect(field.button('Bold')).toHaveAttribute('aria-pressed', 'true');
  await field.selectText('b');
  await field.button('Bold').click();
  await field.choose('Alignment', 'Centre');
  await field.choose('Alignment', 'Align right');
  await field.choose('Paragraph style', 'Heading 1');
  expect(await field.value()).toBe(
    '<h1 class="align-right title"><span class="bold">a</span> b</h1>',
  );
  await field.choose('Paragraph style', 'Heading 2');
  expect(await field.value()).toBe('<h2 class="align-right"><span class="bold">a</span> b</h2>');
});

const items = [
  {
    label: 'Ours',
    items: [
      { label: 'Key', format: 'key' },
      { label: 'Deeper', items: [{ label: 'Lead', format: formats.lead }] },
    ],
  },
  { label: 'Tables', items: [{ label: 'Striped', format: 'striped' }] },
];

test('the styles menu nests, merges, and hides what does not apply', async ({ quire }) => {
  const field = await quire.author(`<p>x</p>${TABLE}`, {
    formats: { formats, styles: { items, merge: true, autohide: true } },
  });
  await field.selectText('x');
  await field.button('Styles').click();
  await expect(field.item('Headings')).toBeVisible();
  await expect(field.item('Tables')).toHaveCount(0);
  for (const label of ['Ours', 'Deeper', 'Lead']) await field.item(label).click();
  await field.expectOneStep(`<p>x</p>${TABLE}`, `<p class="lead">x</p>${TABLE}`);
  await field.selectText('a');
  await field.choose('Styles', 'Tables', 'Striped');
  await field.choose('Styles', 'Text', 'Italic');
  expect(await field.value()).toContain('<table class="striped"><tbody><tr><td><em>a</em>');
  expect(await field.state()).toMatchObject({ touched: false });
});

test('submenus work by keyboard', async ({ quire, page }) => {
  const field = await quire.author(
    '<p>x</p>',
    { formats: { formats, styles: { items } } },
    { toolbar: ['styles'] },
  );
  await field.select('all');
  await page.keyboard.press('Alt+F10');
  await expect(field.button('Styles')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(field.item('Tables')).toHaveAttribute('aria-disabled', 'true');
  await expect(field.item('Headings')).toHaveCount(0);
  if (field.engine === 'froala') await page.keyboard.press('ArrowDown');
  for (const [focused, key] of [
    ['Ours', 'ArrowRight'],
    ['Key', 'ArrowLeft'],
    ['Ours', 'ArrowRight'],
    ['Key', 'Enter'],
  ]) {
    await expect(field.item(focused)).toBeFocused();
    await page.keyboard.press(key);
  }
  await expect.poll(() => field.value()).toBe(`<p>${KEY}x</span></p>`);
});

test("the menus offer the app's blocks, fonts and sizes", async ({ quire }) => {
  const field = await quire.author('<h2>a</h2>', {
    formats: {
      formats,
      blocks: [
        { label: 'Body', value: 'p' },
        { label: 'Lead', value: 'lead' },
      ],
      fonts: [{ label: 'Mono', value: 'monospace' }],
      sizes: [11, '9pt'],
    },
  });
  await field.select('all');
  await field.choose('Paragraph style', 'Lead');
  await field.choose('Font', 'Mono');
  await field.choose('Font size', '9pt');
  const text = '<span style="font-family: monospace; font-size: 9pt;">a</span>';
  expect(await field.value()).toBe(`<p class="lead">${text}</p>`);
  await field.choose('Paragraph style', 'Body');
  expect(await field.value()).toBe(`<p>${text}</p>`);
});

test('an indent has the size and property asked for, and still nests items', async ({ quire }) => {
  const before = '<p>a</p><p dir="rtl">b</p><ul><li>c</li><li>d</li></ul>';
  const field = await quire.author(before, {
    formats: { indent: { size: '1.5em', property: 'padding' } },
  });
  await field.selectText('ab');
  for (const button of ['Increase', 'Increase', 'Increase', 'Decrease'])
    await field.button(`${button} indent`).click();
  await field.selectText('d');
  await field.button('Increase indent').click();
  expect(await field.value()).toBe(
    '<p style="padding-left: 3em;">a</p><p dir="rtl" style="padding-right: 3em;">b</p><ul><li>c<ul><li>d</li></ul></li></ul>',
  );
});

const STYLED =
  '<h2 class="x" style="text-align: center;"><a href="/a"><strong>ab</strong></a><span class="k" style="color: red;"><em>cd</em></span></h2>';

test('clearing takes a part, or all with its paragraph', async ({ quire }) => {
  const field = await quire.author(STYLED);
  await field.selectText('bc');
  await field.button('Clear formatting').click();
  await field.expectOneStep(
    STYLED,
    STYLED.replace('ab</strong></a>', 'a</strong>b</a>c').replace('>cd', '>d'),
  );
  await field.select('all');
  await field.button('Clear formatting').click();
  expect(await field.value()).toBe('<h2><a href="/a">ab</a>cd</h2>');
});

test("clearing follows the app's rules", async ({ quire }) => {
  const clear = [
    { selector: 'em, a', unwrap: true },
    { selector: '*', styles: ['color'], classes: ['x'] },
  ];
  const field = await quire.author(STYLED, { formats: { clear } });
  await field.select('all');
  await field.button('Clear formatting').click();
  expect(await field.value()).toBe(
    '<h2 style="text-align: center;"><strong>ab</strong><span class="k">cd</span></h2>',
  );
});

test('a bad definition or name says what is wrong', async ({ quire, page }) => {
  const field = await quire.author();
  await expect(field.format('bolt')).rejects.toThrow('No format is named "bolt"');
  await expect(
    page.evaluate(() => app.tools.provideFormats({ formats: { x: { classes: 'a' } } })),
  ).rejects.toThrow('The format "x" needs exactly one of');
});
