import { PIXEL, expect, test } from '../support/shared-page';

// Each row holds for every engine: the value is the same whichever one the person typed in.
// A step is a selection, 'Button', ['Menu', 'Item'], { type }, { press } or { paste }.
const type = (text) => ({ type: text });
const press = (key, times = 1) => ({ press: key, times });
const paste = (html, text?) => ({ paste: { html, text } });
const WORDS = '<p>one two three</p>';
const TWO = [4, 7];
const inWords = (html) => `<p>one ${html} three</p>`;
const LINES = '<p>a</p><p>b</p>';
const LIST = '<ul><li>a</li><li>b</li></ul>';
const CELLS = '<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>';

// prettier-ignore
const GROUPS = {
  'character formats': [
    [WORDS, [TWO, 'Bold'], inWords('<strong>two</strong>')],
    [WORDS, [TWO, press('ControlOrMeta+i')], inWords('<em>two</em>')],
    [WORDS, [TWO, 'Underline'], inWords('<u>two</u>')],
    [WORDS, [TWO, 'Strikethrough'], inWords('<s>two</s>')],
    [WORDS, [TWO, 'Code'], inWords('<code>two</code>')],
    [WORDS, [TWO, 'Code', 'Code', 'Bold', 'Bold'], WORDS],
    [WORDS, [TWO, 'Italic', 'Underline', 'Bold'], inWords('<strong><em><u>two</u></em></strong>')],
    [WORDS, [[0, 7], 'Bold', [4, 13], 'Italic'], '<p><strong>one <em>two</em></strong><em> three</em></p>'],
    [inWords('<b><i><span style="color: red">two</span></i></b>'), [TWO, 'Clear formatting'], WORDS],
    ['', [type('a '), 'Bold', type('b'), 'Bold', type(' c')], '<p>a <strong>b</strong> c</p>'],
    ['', ['Bold', 'Italic', type('a')], '<p><strong><em>a</em></strong></p>'],
    [WORDS, ['Bold'], WORDS],
  ],
  'colours and fonts': [
    [WORDS, [TWO, ['Text colour', 'Red']], inWords('<span style="color: #dc2626;">two</span>')],
    [WORDS, [TWO, ['Text colour', 'Red'], ['Text colour', 'Default']], WORDS],
    [WORDS, [TWO, ['Font', 'Courier New']], inWords('<span style="font-family: &quot;Courier New&quot;, Courier, monospace;">two</span>')],
    [WORDS, [TWO, ['Font size', '24'], 'Bold', ['Highlight', 'Yellow']], inWords('<span style="background-color: #fef08a; font-size: 24px;"><strong>two</strong></span>')],
    ['', [['Font size', '24'], type('a')], '<p><span style="font-size: 24px;">a</span></p>'],
  ],
  'block formats': [
    [LINES, [[0], ['Paragraph style', 'Heading 2']], '<h2>a</h2><p>b</p>'],
    ['<h2>a</h2>', [[0], ['Paragraph style', 'Paragraph']], '<p>a</p>'],
    [LINES, [[0], ['Paragraph style', 'Code block']], '<pre>a</pre><p>b</p>'],
    [LINES, [[0, 3], ['Alignment', 'Centre']], '<p style="text-align: center;">a</p><p style="text-align: center;">b</p>'],
    [LINES, [[0], 'Increase indent'], '<p style="margin-left: 40px;">a</p><p>b</p>'],
    [LINES, [[0], 'Increase indent', 'Decrease indent'], LINES],
    [LINES, [[0, 3], 'Quote'], `<blockquote>${LINES}</blockquote>`],
    [LINES, [[0], 'Quote', 'Quote'], LINES],
  ],
  lists: [
    [LIST, [[0, 1], 'Bold'], '<ul><li style="font-weight: bold;"><strong>a</strong></li><li>b</li></ul>'],
    ['<ul><li style="font-weight: bold;"><strong>a</strong></li><li>b</li></ul>', [[0, 1], 'Bold'], LIST],
    [LIST, [[0, 3], 'Italic', 'Italic'], LIST],
    [LIST, [[0, 1], ['Text colour', 'Red']], '<ul><li style="color: #dc2626;"><span style="color: #dc2626;">a</span></li><li>b</li></ul>'],
    [LINES, [[0, 3], 'Bullet list'], LIST],
    [LIST, [[0, 3], 'Numbered list'], '<ol><li>a</li><li>b</li></ol>'],
    [LIST, [[0, 3], 'Bullet list'], LINES],
    [LIST, [[3], 'Increase indent'], '<ul><li>a<ul><li>b</li></ul></li></ul>'],
    [LIST, [[3], 'Increase indent', 'Decrease indent'], LIST],
    ['', ['Bullet list', type('a'), press('Enter'), type('b'), press('Enter', 2), type('c')], `${LIST}<p>c</p>`],
  ],
  keys: [
    ['', [type('a  b ')], '<p>a&nbsp; b&nbsp;</p>'],
    ['', [type('a b'), press('Backspace'), type('c')], '<p>a c</p>'],
    ['', [type('a'), press('Shift+Enter')], '<p>a<br><br></p>'],
    ['', [type('a'), press('Shift+Enter'), type('b')], '<p>a<br>b</p>'],
    ['', [type('<&> # * "x"')], '<p>&lt;&amp;&gt; # * "x"</p>'],
    ['<p>ab</p>', [[1], press('Enter')], LINES],
    [WORDS, [[4], press('Enter')], '<p>one&nbsp;</p><p>two three</p>'],
    [WORDS, [[4], press('Enter'), press('Backspace')], WORDS],
    [LINES, [[2], press('Backspace')], '<p>ab</p>'],
    [LINES, [[1], press('Delete')], '<p>ab</p>'],
    ['<h1>a</h1>', [[1], press('Enter'), type('b')], '<h1>a</h1><p>b</p>'],
    ['<pre>a</pre>', [[1], press('Enter'), type('  b')], '<pre>a\n  b</pre>'],
    ['<pre>a\n\tb c</pre>', [[6], press('Backspace'), type('d')], '<pre>a\n\tb d</pre>'],
    ['<p>10&nbsp;km xy</p>', [[8], press('Backspace')], '<p>10&nbsp;km x</p>'],
    [`<h1>a</h1>${LIST}`, [press('ControlOrMeta+a'), press('Delete')], ''],
    [CELLS, [[1], press('Backspace')], CELLS.replace('>a<', '><br><')],
    ['<p><b>10</b>&nbsp;km</p>', [[3], type('k'), [2], type('0')], '<p><strong>100</strong>&nbsp;kkm</p>'],
  ],
  paste: [
    ['', [paste('<span style="color: red">a</span>')], '<p><span style="color: red;">a</span></p>'],
    [WORDS, [TWO, paste('<b>2</b>')], inWords('<strong>2</strong>')],
    ['', [type('a '), paste(undefined, 'b <c>')], '<p>a b &lt;c&gt;</p>'],
    ['', [paste(undefined, 'a\r\n\r\n  b')], '<p>a</p><p><br></p><p>&nbsp; b</p>'],
    ['<p>xy</p>', [[1], paste(LINES), type('!')], '<p>xa</p><p>b!y</p>'],
    ['<p>xy</p>', [[1], paste(`<h1>t</h1>${LIST}`), type('!')], `<p>x</p><h1>t</h1>${LIST}<p>!y</p>`],
    ['', [paste(CELLS), type('!')], `${CELLS}<p>!</p>`],
    [LIST, [[1], paste('<ol><li>1</li><li>2</li></ol>')], '<ul><li>a1</li><li>2</li><li>b</li></ul>'],
    [CELLS, [[1], paste(LINES)], CELLS.replace('>a<', '><p>aa</p><p>b</p><')],
    ['<pre>x</pre>', [[1], paste('<p><b>a</b></p>', '\n  a\tb')], '<pre>x\n  a\tb</pre>'],
    [LINES, [press('ControlOrMeta+a'), paste(undefined, 'c')], '<p>c</p>'],
    [WORDS, [TWO, paste('<p>x</p><p>y</p>'), press('ControlOrMeta+z')], WORDS],
    [inWords('<b>two</b>'), [[4, 8], press('ControlOrMeta+x'), [0], press('ControlOrMeta+v')], '<p><strong>two</strong> one three</p>'],
    [LIST, [[0, 3], press('ControlOrMeta+c'), [3], press('Enter'), press('ControlOrMeta+v')], '<ul><li>a</li><li>b</li><li>a</li><li>b</li></ul>'],
    ['', [paste('<meta charset="utf-8"><span style="color: rgb(0, 0, 0); font-weight: 400; orphans: 2;">a</span>')], '<p>a</p>'],
  ],
};

async function perform(field, step) {
  const { keyboard } = field.page;
  if (typeof step === 'string') await field.button(step).click();
  else if (typeof step[0] === 'number') await field.select(...step);
  else if (Array.isArray(step)) await field.choose(...step);
  else if (step.type) await keyboard.type(step.type);
  else if (step.paste) await field.paste(step.paste);
  else for (let i = 0; i < step.times; i++) await keyboard.press(step.press);
}

for (const [group, rows] of Object.entries(GROUPS)) {
  test(`${group} give the same value on each engine`, async ({ quire }) => {
    test.slow();
    const field = await quire.mount();
    for (const [start, steps, expected] of rows) {
      await field.run(({ control }, start) => control.reset(start), start);
      await field.select('end');
      for (const step of steps) await perform(field, step);
      expect.soft(await field.value(), `${start} ${JSON.stringify(steps)}`).toBe(expected);
    }
  });
}

test('links are added, edited and removed', async ({ quire, page }) => {
  const field = await quire.mount({ value: WORDS });
  await field.select(...TWO);
  await page.keyboard.press('ControlOrMeta+k');
  const address = page.getByLabel('Address');
  await expect(address).toBeFocused();
  await address.fill('java\tscript:alert(1)');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveText(
    'Enter a web, email or phone address, or a path.',
  );
  await address.fill('example.org/?a="1"&b');
  await page.getByLabel('Open in a new tab').check();
  await page.getByRole('button', { name: 'Apply' }).click();
  const link = '<a href="https://example.org/?a=&quot;1&quot;&amp;b" target="_blank">two</a>';
  expect(await field.value()).toBe(inWords(link));
  await expect(field.text).toBeFocused();

  await field.text.getByText('two').click({ button: 'right' });
  await field.item('Edit link').click();
  await address.fill('/x');
  await page.getByLabel('Open in a new tab').uncheck();
  await address.press('Enter');
  expect(await field.value()).toBe(inWords('<a href="/x">two</a>'));

  await field.text.getByText('two').click({ button: 'right' });
  await field.item('Remove link').click();
  expect(await field.value()).toBe(WORDS);

  await field.select('end');
  await field.button('Link').click();
  await address.fill('a@example.org');
  await address.press('Enter');
  await page.keyboard.type('!');
  expect(await field.value()).toBe(
    '<p>one two three<a href="mailto:a@example.org">a@example.org</a>!</p>',
  );
});

test('a picture is added by address and edited; selecting it is no edit', async ({
  quire,
  page,
}) => {
  const value = `<p>a<img src="${PIXEL}" alt="dot" height="40" style="float: right;" width="40"></p>`;
  const field = await quire.mount({ value });
  await field.text.locator('img').click();
  await field.settle();
  expect(await field.state()).toMatchObject({ dirty: false, touched: false });
  await field.button('Picture').click();
  await page.getByLabel('Description').fill('"spot"');
  await page.keyboard.press('Enter');
  expect(await field.value()).toBe(value.replace('dot', '&quot;spot&quot;'));

  await field.run(({ control }) => control.reset());
  await field.button('Picture').click();
  await page.getByLabel('Address').fill('/cat.png');
  await page.keyboard.press('Enter');
  expect(await field.value()).toBe('<p><img src="/cat.png" alt=""></p>');
});

test('a dropped picture is embedded, and another file is refused', async ({ quire, page }) => {
  const field = await quire.mount();
  await field.text.evaluate(async (root, pixel) => {
    const dataTransfer = new DataTransfer();
    const bytes = await (await fetch(pixel)).blob();
    dataTransfer.items.add(new File([bytes], 'dot.png', { type: 'image/png' }));
    dataTransfer.items.add(new File(['x'], '<notes>.txt', { type: 'text/plain' }));
    root.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, PIXEL);
  await expect(page.getByRole('alert')).toContainText('<notes>.txt is not a PNG');
  await field.button('Undo').click();
  await field.button('Redo').click();
  await field.settle();
  expect(await field.value()).toBe(`<p><img src="${PIXEL}" alt=""></p>`);
});

test('a table is added with the caret in its first cell', async ({ quire, page }) => {
  const field = await quire.mount();
  await field.button('Table').click();
  await page.getByLabel('Rows').fill('2');
  await page.getByLabel('Columns').fill('1');
  await page.getByLabel('Header row').check();
  await page.getByRole('button', { name: 'Apply' }).click();
  await page.keyboard.type('a');
  expect(await field.value()).toBe(
    '<table style="table-layout: fixed; width: 100%;"><thead><tr><th>a</th></tr></thead>' +
      '<tbody><tr><td><br></td></tr></tbody></table><p><br></p>',
  );
});

test('hovering over and selecting cells is no edit', async ({ quire, page }) => {
  const field = await quire.mount({
    value: `${CELLS.replace('<table', '$& width="400"')}<p>c</p>`,
  });
  await field.text.getByText('a').hover();
  await page.mouse.down();
  await field.text.getByText('b').hover();
  await page.mouse.up();
  await field.settle();
  expect(await field.state()).toMatchObject({ dirty: false, touched: false });
  await field.button('Bold').click();
  await expect(field.text.locator('td strong')).toHaveText(['a', 'b']);
  expect(await field.value()).not.toMatch(/fr-|mce/);
});

test('Enter keeps the space after the caret in a line that ends in one', async ({
  quire,
  page,
}) => {
  const field = await quire.mount({ value: '<p>a z&nbsp;</p>' });
  await field.select(1);
  await page.keyboard.type('\nb');
  expect(await field.value()).toBe('<p>a</p><p>b z&nbsp;</p>');
});

test('Backspace in a paragraph leaves the lists elsewhere as they are', async ({ quire, page }) => {
  const lists =
    '<ul><li>a<ol><li>b</li></ol><ul><li>c</li></ul><p>d</p></li></ul><ul><li>e</li></ul>';
  const field = await quire.mount({ value: `${lists}<p>f</p><p>g</p>` });
  await field.select(12);
  await page.keyboard.press('Backspace');
  expect(await field.value()).toBe(`${lists}<p>fg</p>`);
});

test('Delete at the very end adds nothing, though a table has had the pointer', async ({
  quire,
  page,
}) => {
  const value = '<table><tbody><tr><td>a</td></tr></tbody></table><p><br></p>';
  const field = await quire.mount({ value });
  await field.text.locator('td').click();
  // With the key, so that the engine has no time to put its handles away.
  await field.run(({ editor }) => void editor.listen('keydown', () => editor.setSelection('end')));
  await page.keyboard.press('Delete');
  expect(await field.run(({ editor }) => editor.getHtml())).toBe(value);
});

test('deleting from a cell that has lost even its break to the text after the table works', async ({
  quire,
  page,
}) => {
  const table = '<table><tbody><tr><td>a</td><td><br></td></tr></tbody></table>';
  const field = await quire.mount({ value: `${table}<p>bc</p>` });
  await field.run(({ editor }) => {
    const cell = editor.root.querySelectorAll('td')[1];
    cell.replaceChildren();
    const range = document.createRange();
    range.setStart(cell, 0);
    range.setEnd(editor.root.querySelector(':scope > p').firstChild, 1);
    editor.setSelection(range);
  });
  await page.keyboard.press('Backspace');
  await expect.poll(() => field.value()).toBe(`${table}<p>c</p>`);
});

test('typing over all that precedes a list item keeps its order, and adds no break', async ({
  quire,
  page,
}) => {
  const field = await quire.mount({ value: '<p>a<strong>b</strong></p><ul><li>c</li></ul>' });
  await field.select(0, 3);
  await page.keyboard.type('x y');
  expect(await field.value()).toBe('<p>x y</p><ul><li>c</li></ul>');
});

test('a format on any range across a table leaves each text in its cell', async ({ quire }) => {
  const field = await quire.mount({ value: '' });
  const results = await field.run(({ editor, control }) => {
    const rows = '<tr><td><br></td><td>b</td></tr><tr><td><br></td><td>c</td></tr>';
    const seen = new Set();
    for (const format of [['block', 'h2'], ['bulletList'], ['bold']])
      for (let start = 0; start < 7; start++)
        for (let end = start + 1; end < 8; end++) {
          control.setValue('');
          control.setValue(`<p>a</p><table><tbody>${rows}</tbody></table>`);
          editor.setSelection({ start, end });
          editor.format(...format);
          const { body } = new DOMParser().parseFromString(editor.getHtml(), 'text/html');
          seen.add([...body.querySelectorAll('td')].map((cell) => cell.textContent).join());
        }
    return [...seen];
  });
  expect(results).toEqual([',b,,c']);
});
