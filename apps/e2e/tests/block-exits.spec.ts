import { expect, test } from '../support/review';
import { PIXEL } from '../support/test';

const table = (...rows) =>
  `<table><tbody>${rows.map((row) => `<tr><td>${[...row].join('</td><td>')}</td></tr>`).join('')}</tbody></table>`;
const TABLE = table('ab', 'cd');
const BLOCKS = {
  table: TABLE,
  figure: `<figure><img src="${PIXEL}"><figcaption>a</figcaption></figure>`,
  code: '<pre>a\nb</pre>',
  quote: '<blockquote><p>a</p></blockquote>',
  box: '<div style="border: 1px solid; padding: 8px;">a</div>',
  rule: '<hr>',
  atom: '<div contenteditable="false">a</div>',
};

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function load(field, value, caret) {
  await field.run(
    ({ control }, value) => [null, value].forEach((each) => control.reset(each)),
    value,
  );
  await field.select(caret);
}

/** Clicks just above or below the nth top-level block. */
async function clickBeside(field, index, side) {
  const box = await field.text.locator('> :not([data-mce-bogus])').nth(index).boundingBox();
  await field.page.mouse.click(box.x + 40, side === 'above' ? box.y - 5 : box.y + box.height + 5);
}

for (const [name, block] of Object.entries(BLOCKS)) {
  test(`arrows and clicks get out of a first or last ${name}`, async ({ quire, page }) => {
    const field = await quire.mount({ value: block });
    const ways = [
      ['end', () => press(page, 'ArrowDown'), `${block}<p>x</p>`],
      ['end', () => press(page, 'ArrowRight'), `${block}<p>x</p>`],
      ['start', () => clickBeside(field, 0, 'below'), `${block}<p>x</p>`],
      ['start', () => press(page, 'ArrowUp'), `<p>x</p>${block}`],
      ['start', () => press(page, 'ArrowLeft'), `<p>x</p>${block}`],
      ['end', () => clickBeside(field, 0, 'above'), `<p>x</p>${block}`],
    ];
    for (const [caret, move, expected] of ways) {
      await load(field, block, caret);
      await move();
      expect(await field.state(), String(move)).toMatchObject({ value: block, dirty: false });
      await page.keyboard.type('x');
      expect(await field.value(), String(move)).toBe(expected);
    }
  });
}

test('moving through the gaps is no edit, and leaves nothing behind', async ({ quire, page }) => {
  const value = `${table('a')}${table('b')}<hr>`;
  const field = await quire.mount({ value });
  await field.select('start');
  const lines = field.text.locator('> p');
  for (const [key, count] of [
    ['ArrowUp', 1],
    ['ArrowUp', 1],
    ['ArrowDown', 0],
    ['ArrowDown', 1],
    ['ArrowDown', 0],
    ['ArrowDown', 1],
    ['ArrowDown', 1],
    ['ArrowDown', 1],
  ]) {
    await press(page, key);
    await expect(lines).toHaveCount(count);
  }
  await expect(field.text.locator('hr + p')).toHaveCount(1);
  await page.getByRole('button', { name: 'Before', exact: true }).click();
  await expect(lines).toHaveCount(0);
  await field.settle();
  expect(await field.state()).toMatchObject({ value, dirty: false, changes: 0 });
  await expect(field.button('Undo')).toBeDisabled();
});

test('a gap closes if the caret is back before the browser has reported its leaving', async ({
  quire,
}) => {
  const field = await quire.mount({ value: TABLE });
  await field.select('start');
  await field.settle();
  const opened = await field.run(({ editor }) => {
    const { root } = editor;
    const caret = editor.getRange();
    root.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'ArrowUp', bubbles: true, cancelable: true }),
    );
    root.ownerDocument.getSelection().collapse(caret.startContainer, caret.startOffset);
    return root.querySelectorAll('p').length;
  });
  expect(opened).toBe(1);
  await expect(field.text.locator('> p')).toHaveCount(0);
});

test('there is a line between two tables, from any column', async ({ quire, page }) => {
  const field = await quire.mount({ value: '' });
  for (const [caret, move] of [
    [4, () => press(page, 'ArrowDown')],
    [7, () => press(page, 'ArrowRight')],
    [11, () => press(page, 'ArrowUp')],
    [0, () => clickBeside(field, 0, 'below')],
  ]) {
    await load(field, TABLE + TABLE, caret);
    await move();
    await page.keyboard.type('x');
    await field.expectOneStep(TABLE + TABLE, `${TABLE}<p>x</p>${TABLE}`);
  }
});

test('arrows stay in a block until its edge', async ({ quire, page }) => {
  const words = 'word '.repeat(60).trim();
  const field = await quire.mount({ value: '' });
  for (const [value, caret, key] of [
    [`<blockquote><p>${words}</p></blockquote>`, 2, 'ArrowDown'],
    [`<blockquote><p>${words}</p></blockquote>`, 290, 'ArrowUp'],
    ['<pre>a\nb</pre>', 1, 'ArrowDown'],
    [TABLE, 2, 'ArrowDown'],
    [TABLE, 5, 'ArrowRight'],
    [`${TABLE}<p>e</p>`, 7, 'ArrowDown'],
  ]) {
    await load(field, value, caret);
    await press(page, key);
    await page.keyboard.type('x');
    const typed = await field.value();
    expect(typed.replace('x', '').replace('&nbsp;', ' ')).toBe(value);
    expect(await field.run(({ editor }) => editor.getSelection().start)).not.toBe(caret + 1);
  }
});

test('an arrow gets out of an atom at the start', async ({ quire, page }) => {
  const field = await quire.mount({ value: `${BLOCKS.atom}<p>b</p>` });
  await field.select('start');
  await press(page, 'ArrowDown', 'x');
  expect(await field.value()).toBe(`${BLOCKS.atom}<p>xb</p>`);
});

test('right to left, the left arrow leads on', async ({ quire, page }) => {
  const value = '<blockquote dir="rtl"><p>אב</p></blockquote>';
  const field = await quire.mount({ value });
  await field.select('end');
  await press(page, 'ArrowLeft', 'x');
  expect(await field.value()).toBe(`${value}<p>x</p>`);
});

test('the new line takes formats, pasted text and composed text', async ({ quire, page }) => {
  const field = await quire.mount({ value: '' });
  const devTools = await page.context().newCDPSession(page);
  const compose = async () => {
    await devTools.send('Input.imeSetComposition', {
      text: 'k',
      selectionStart: 1,
      selectionEnd: 1,
    });
    await devTools.send('Input.insertText', { text: 'か' });
  };
  for (const [edit, added] of [
    [() => field.button('Bullet list').click(), '<ul><li>x</li></ul>'],
    [() => field.choose('Paragraph style', 'Heading 2'), '<h2>x</h2>'],
    [() => press(page, 'ControlOrMeta+b'), '<p><strong>x</strong></p>'],
    [() => field.paste({ text: 'p' }), '<p>px</p>'],
    [compose, '<p>かx</p>'],
  ]) {
    await load(field, TABLE, 'end');
    await press(page, 'ArrowDown');
    await edit();
    await page.keyboard.type('x');
    await expect.poll(() => field.value()).toBe(TABLE + added);
  }
});

test('Backspace leaves the line, or deletes a rule before it', async ({ quire, page }) => {
  const field = await quire.mount({ value: table('a') });
  await field.select('end');
  await press(page, 'ArrowDown', 'Backspace', 'x');
  expect(await field.value()).toBe(table('a').replace('>a<', '>ax<'));
  await load(field, '<p>a</p><hr>', 1);
  await press(page, 'ArrowDown', 'Backspace');
  expect(await field.value()).not.toContain('<hr>');
});

test('a click on text above takes the line away, and selects nothing', async ({ quire, page }) => {
  const field = await quire.mount({ value: `${TABLE}<p>one</p><p>two</p><p>three</p>` });
  await clickBeside(field, 0, 'above');
  await field.text.getByText('two').click({ delay: 100 });
  await expect(field.text.locator('> p')).toHaveCount(3);
  await page.keyboard.type('x');
  expect(await field.value()).toBe(`${TABLE}<p>one</p><p>twox</p><p>three</p>`);
});

test('a tap gets below a table', async ({ quire, page }) => {
  const field = await quire.mount({ value: TABLE });
  const { x, y, height } = await field.text.locator('table').boundingBox();
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Input.dispatchTouchEvent', {
    type: 'touchStart',
    touchPoints: [{ x: x + 40, y: y + height + 30 }],
  });
  await devTools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect(field.text.locator('> p')).toHaveCount(1);
  await page.keyboard.type('x');
  expect(await field.value()).toBe(`${TABLE}<p>x</p>`);
});

test('a read-only field gets no line', async ({ quire, page }) => {
  const field = await quire.mount({ value: TABLE, readonly: true });
  await clickBeside(field, 0, 'below');
  await press(page, 'ArrowDown', 'ArrowDown', 'ArrowDown');
  await expect(field.text.locator('> p')).toHaveCount(0);
});

test('only what is typed there is tracked', async ({ track, page }) => {
  const field = await track(TABLE);
  await field.select('end');
  await press(page, 'ArrowDown', 'ArrowUp', 'ArrowDown');
  expect(await field.state()).toMatchObject({ value: TABLE, dirty: false });
  await page.keyboard.type('xy');
  await expect.poll(() => field.resolved()).toEqual([TABLE, `${TABLE}<p>xy</p>`]);
  await field.select(0);
  await press(page, 'ArrowUp', 'z');
  await expect.poll(() => field.resolved()).toEqual([TABLE, `<p>z</p>${TABLE}<p>xy</p>`]);
});

test('keys reach both ends of a text that starts and ends with an atom or a rule, and select all of it', async ({
  quire,
  page,
}) => {
  const field = await quire.mount();
  for (const block of [BLOCKS.atom, BLOCKS.rule]) {
    const value = `${block}<p>bc</p>${block}`;
    for (const [before, caret, keys, expected] of [
      [value, 'start', [], `<p>x</p>${value}`],
      [value, 3, ['Control+Home'], `<p>x</p>${value}`],
      [value, 3, ['Control+End'], `${value}<p>x</p>`],
      [value, 3, ['ControlOrMeta+a'], '<p>x</p>'],
      [value, 'start', ['ControlOrMeta+a'], '<p>x</p>'],
      [value, 3, ['Control+End', 'ControlOrMeta+a', 'Backspace'], '<p>x</p>'],
      [`${block}<p>bc</p>`, 'start', ['Control+End'], `${block}<p>bcx</p>`],
    ]) {
      await load(field, before, caret);
      await press(page, ...keys, 'x');
      expect(await field.value(), `${keys} from ${caret} in ${before}`).toBe(expected);
    }
  }
});
