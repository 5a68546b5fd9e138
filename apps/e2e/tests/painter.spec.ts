import { expect, test } from '../support/shared-page';

const RED = '<span style="color: #ff0000;"><strong>';
const SOURCE = `<h2 style="text-align: center;">${RED}red</strong></span> plain</h2>`;
const painted = (word) => `${RED}${word}</strong></span>`;

async function clickOn(field, word) {
  const position = await field.text.evaluate((root, word) => {
    const walker = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (walker.nextNode() && !walker.currentNode.data.includes(word));
    const range = root.ownerDocument.createRange();
    range.setStart(walker.currentNode, walker.currentNode.data.indexOf(word) + 1);
    const [box, origin] = [range.getBoundingClientRect(), root.getBoundingClientRect()];
    return { x: box.x - origin.x, y: box.y - origin.y + box.height / 2 };
  }, word);
  await field.text.click({ position });
}

test('it paints once, and replaces what was there but not a link', async ({ quire }) => {
  const before = `${SOURCE}<p>one <a href="/a"><em>two</em></a> three</p>`;
  const field = await quire.author(before);
  await field.selectText('red');
  await field.button('Format painter').click();
  await expect(field.button('Format painter')).toHaveAttribute('aria-pressed', 'true');
  await clickOn(field, 'two');
  await expect(field.button('Format painter')).toHaveAttribute('aria-pressed', 'false');
  await clickOn(field, 'three');
  await field.expectOneStep(
    before,
    `${SOURCE}<p>one <span style="color: #ff0000;"><a href="/a"><strong>two</strong></a></span> three</p>`,
  );
});

test('after a double click it stays on until Escape', async ({ quire, page }) => {
  const field = await quire.author(`${SOURCE}<p>one two three</p>`);
  await field.selectText('red');
  await field.button('Format painter').dblclick();
  await clickOn(field, 'one');
  await expect.poll(() => field.value()).toContain(painted('one'));
  await clickOn(field, 'three');
  await expect.poll(() => field.value()).toContain(painted('three'));
  await page.keyboard.press('Escape');
  await expect(field.button('Format painter')).toHaveAttribute('aria-pressed', 'false');
  await clickOn(field, 'two');
  await field.settle();
  expect(await field.value()).toBe(`${SOURCE}<p>${painted('one')} two ${painted('three')}</p>`);
});

test('it paints what Shift and the arrows select', async ({ quire, page }) => {
  const field = await quire.author(`${SOURCE}<p>abc</p>`);
  await field.selectText('red');
  await field.button('Format painter').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.down('Shift');
  for (let count = 0; count < 2; count++) await page.keyboard.press('ArrowLeft');
  await page.keyboard.up('Shift');
  expect(await field.value()).toBe(`${SOURCE}<p>a${painted('bc')}</p>`);
});

test('a click leaves an item in its list', async ({ quire }) => {
  const before = '<p><em>one</em></p><ul><li>two</li></ul>';
  const field = await quire.author(before);
  await field.select(1);
  await field.button('Format painter').click();
  await clickOn(field, 'two');
  await field.expectOneStep(before, '<p><em>one</em></p><ul><li><em>two</em></li></ul>');
});

const COPIES = [
  [
    'a whole paragraph onto others',
    SOURCE,
    'red plain',
    '<p class="x">ab</p><p><u>cd</u></p>',
    'bc',
    `<h2 style="text-align: center;">a${painted('b')}</h2><h2 style="text-align: center;">${painted('c')}<u>d</u></h2>`,
  ],
  [
    'a whole paragraph onto a part',
    SOURCE,
    'red plain',
    '<p>abc</p>',
    'bc',
    `<p>a${painted('bc')}</p>`,
  ],
  [
    "a heading's plain text, without the heading's look",
    SOURCE,
    'plain',
    '<p><em>bc</em></p>',
    'bc',
    '<p>bc</p>',
  ],
  [
    'a plain paragraph onto a styled item',
    '<p>plain</p>',
    'plain',
    '<ul><li style="color: red;">b c</li></ul>',
    'b c',
    '<p>b c</p>',
  ],
  [
    'a word onto an item of one word, which stays in its list',
    '<p><em>plain</em></p>',
    'plain',
    '<ul><li>bc</li></ul>',
    'bc',
    '<ul><li><em>bc</em></li></ul>',
  ],
  [
    'a word onto a heading of one word, which stays a heading',
    '<p><em>plain</em></p>',
    'plain',
    '<h1>bc</h1>',
    'bc',
    '<h1><em>bc</em></h1>',
  ],
  [
    'an item onto nested items and a quote',
    '<ol><li>item</li></ol><p>-</p>',
    'item',
    '<ul><li>b<ul><li>c</li></ul></li></ul><blockquote><p>d</p></blockquote>',
    'bcd',
    '<ol><li>b<ol><li>c</li></ol></li></ol><blockquote><ol><li>d</li></ol></blockquote>',
  ],
  [
    'an item onto a heading',
    '<ol><li><em>item</em></li></ol><p>-</p>',
    'item',
    '<h1>bc</h1>',
    'bc',
    '<ol><li><em>bc</em></li></ol>',
  ],
];
for (const [name, source, copied, target, text, result] of COPIES) {
  test(`the shortcuts copy ${name}`, async ({ quire, page }) => {
    const field = await quire.author(source + target);
    const before = await field.run(({ editor }) => editor.getHtml());
    await field.selectText(copied);
    await page.keyboard.press('ControlOrMeta+Alt+c');
    await field.selectText(text);
    await page.keyboard.press('ControlOrMeta+Alt+v');
    await field.expectOneStep(before, source + result);
  });
}
