import { axeOn } from '../support/axe';
import { test as liveTest } from '../support/live';
import { carry, centreOf, pull, touchScreen } from '../support/pointer';
import { del, expect, test } from '../support/review';
import { cell, selectCells, table } from '../support/tables';
import { PIXEL } from '../support/test';

const img = (side = 60) => `<img src="${PIXEL}" height="${side}" width="${side}">`;
const picture = (side?) => `<p>a${img(side)}b</p>`;
const ATOM = '<span contenteditable="false">@Ada</span>';
const FIGURE = `<figure>${img()}<figcaption>c</figcaption></figure>`;
const EVEN =
  '<table style="table-layout: fixed; width: 401px;"><tbody><tr><td>a</td><td>b</td></tr></tbody></table>';
const WIDE = EVEN.replace(
  '<tbody>',
  '<colgroup><col style="width: 75%;"><col style="width: 25%;"></colgroup><tbody>',
);

const marked = (field) => field.text.locator('[data-quire-selected]');
const corner = (field) => field.host.locator('[data-corner="bottom right"]');
const widthOf = async (locator) => Math.round((await locator.boundingBox()).width);
const load = (field, value) => field.run(({ control }, value) => control.reset(value), value);
const expectValue = (field, value) => expect.poll(() => field.value()).toBe(value);
const press = async ({ page }, ...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};

async function pullPicture(field, dx) {
  await field.text.locator('img').click();
  await pull(corner(field), dx);
}

async function pullEdge(field, text, dx, side = 'right') {
  const edge = field.host.locator('.quire-edge');
  await expect(async () => {
    const { width } = await cell(field, text).boundingBox();
    await cell(field, text).hover();
    await cell(field, text).hover({
      position: { x: side === 'right' ? width - 3 : 2, y: 12 },
      force: true,
    });
    await expect(edge).toBeVisible({ timeout: 300 });
  }).toPass();
  await pull(edge, dx);
}

test.describe('selecting', () => {
  test('cells are a rectangle that cuts no merged one', async ({ quire, page }) => {
    const value = table('a b c / d e / f g h').replace('<td>e', '<td colspan="2">e');
    const field = await quire.mount({ value });
    await selectCells(field, 'a', 'e');
    await expect(marked(field)).toHaveText([...'abcde']);
    await cell(field, 'f').click({ modifiers: ['Shift'] });
    await expect(marked(field)).toHaveText([...'adf']);
    await press(field, 'Shift+ArrowUp', 'Shift+ArrowUp', 'Shift+ArrowRight');
    await expect(marked(field)).toHaveText([...'ab']);

    await press(field, 'Shift+F10');
    await expect(field.item('Merge cells')).toBeVisible();
    await press(field, 'Escape');
    await expect(field.text).toBeFocused();
    await expect(marked(field)).toHaveText([...'ab']);
    await press(field, 'Escape');
    await expect(marked(field)).toHaveCount(0);
    await page.keyboard.press('Shift+ArrowDown');
    await expect(marked(field)).toHaveText([...'bce']);
    await cell(field, 'h').click();
    await expect(marked(field)).toHaveCount(0);
    expect(await field.state()).toMatchObject({ changes: 0 });
  });

  test('a clicked object is one thing to type over, delete and cut', async ({ quire }) => {
    const field = await quire.mount();
    for (const [object, inline] of [
      [img(), true],
      [ATOM, true],
      ['<hr>', false],
      ['<div contenteditable="false"><p>box</p></div>', false],
    ]) {
      const value = inline ? `<p>a${object}b</p>` : `<p>a</p>${object}<p>b</p>`;
      const around = (line) => `<p>a</p><p>${line}</p><p>b</p>`;
      for (const [keys, expected] of [
        [['x'], inline ? '<p>axb</p>' : around('x')],
        [['Delete'], inline ? '<p>ab</p>' : '<p>a</p><p>b</p>'],
        [['Enter'], inline ? '<p>a</p><p>b</p>' : around('<br>')],
        [['ControlOrMeta+x', 'ControlOrMeta+v'], value],
        [['ArrowRight', 'x'], value.replace('b</p>', 'xb</p>')],
        [['ArrowLeft', 'x'], value.replace('<p>a', '<p>ax')],
      ]) {
        await load(field, value);
        await field.text.locator('img, hr, [contenteditable=false]').click();
        await expect(marked(field)).toHaveCount(1);
        await press(field, ...keys);
        expect(await field.value(), `${keys} on ${object}`).toBe(expected);
      }
      for (const [at, key] of [
        [1, 'Shift+ArrowRight'],
        ['end', 'Shift+ArrowLeft'],
      ]) {
        await load(field, value);
        await field.select(at);
        await press(field, ...(at === 'end' ? ['ArrowLeft'] : []), key);
        await expect(marked(field), `${key} to ${object}`).toHaveCount(1);
      }
    }
  });
});

test.describe('resizing', () => {
  test('a picture keeps to its limits, and Escape cancels', async ({ quire, page }) => {
    const field = await quire.mount({ value: picture() });
    const image = field.text.locator('img');
    await pullPicture(field, 40);
    expect(await widthOf(image)).toBe(100);
    await press(field, 'Escape');
    await page.mouse.up();
    expect(await widthOf(image)).toBe(60);
    expect(await field.state()).toMatchObject({ changes: 0 });

    await pullPicture(field, 40);
    await page.mouse.up();
    await field.expectOneStep(picture(), picture(100));

    await image.click();
    await press(field, 'Tab', 'End');
    const slider = field.host.getByRole('slider', { name: 'Picture size' });
    const line = await widthOf(field.text.locator('p'));
    await expect(slider).toHaveAttribute('aria-valuenow', String(line));
    await press(field, 'Home', 'ArrowRight', 'ArrowUp', 'Shift+ArrowLeft');
    await expect(slider).toHaveAttribute('aria-valuetext', '27 by 27 pixels');
    expect((await axeOn(page).include('quire-resize-frame').analyze()).violations).toEqual([]);
    await press(field, 'Enter');
    await expect(field.text).toBeFocused();
    await field.expectOneStep(picture(100), picture(27));

    await image.click();
    await press(field, 'Tab', 'ArrowRight', 'Tab');
    await expectValue(field, picture(37));
    await expect(page.getByRole('button', { name: 'After' })).toBeFocused();
  });

  test('an edge trades width with the next column, and the last resizes the table', async ({
    quire,
    page,
  }) => {
    const field = await quire.mount({ value: EVEN });
    await pullEdge(field, 'b', 100, 'left');
    await page.mouse.up();
    await field.expectOneStep(EVEN, WIDE);
    await pullEdge(field, 'b', 100);
    await page.mouse.up();
    await expect.poll(() => widthOf(field.text.locator('table'))).toBe(501);
    expect(await widthOf(cell(field, 'a'))).toBeCloseTo(300, -0.5);

    await load(field, `<div dir="rtl">${EVEN}</div>`);
    await pullEdge(field, 'a', -40, 'left');
    await page.mouse.up();
    await expect.poll(() => widthOf(cell(field, 'a'))).toBeCloseTo(240, -0.5);
    await cell(field, 'a').click();
    await field.choose('Table tools', 'Column width');
    const slider = field.host.getByRole('slider', { name: 'Column width' });
    await expect(slider).toBeFocused();
    await press(field, 'Home', 'ArrowLeft');
    await expect(slider).toHaveAttribute('aria-valuetext', '42 pixels');
    const scan = axeOn(page).include('quire-column-handles').include('quire-table-tools');
    expect((await scan.analyze()).violations).toEqual([]);
    await press(field, 'Enter');
    await expect.poll(() => widthOf(cell(field, 'a'))).toBe(42);
    await expect(field.text).toBeFocused();
  });

  test('both are tracked', async ({ track, page }) => {
    const field = await track(EVEN + picture());
    await pullPicture(field, 40);
    await page.mouse.up();
    await expect(field.cards).toHaveCount(1);
    await pullEdge(field, 'a', 100);
    await page.mouse.up();
    await expect.poll(() => field.resolved()).toEqual([EVEN + picture(), WIDE + picture(100)]);

    const merged = EVEN.replace('<tr>', '<tr><td colspan="2">c</td></tr><tr>');
    await load(field, merged);
    await pullEdge(field, 'a', 100);
    await page.mouse.up();
    await expect.poll(() => widthOf(cell(field, 'a'))).toBeCloseTo(300, -0.5);
    expect((await field.resolved())[0]).toBe(merged);
  });

  test('a finger selects and resizes', async ({ quire, page }) => {
    const field = await quire.mount({ value: EVEN + picture() });
    const touch = await touchScreen(page);
    await touch.tap(field.text.locator('img'));
    await touch.drag(corner(field), 40);
    await expectValue(field, EVEN + picture(100));
    await touch.tap(cell(field, 'a'));
    await expect(field.button('Table tools')).toBeVisible();
    await touch.drag(field.host.locator('.quire-grip'), 100);
    await expectValue(field, WIDE + picture(100));
    await touch.drag(field.host.locator('quire-table-tools i'), 60);
    await expect(marked(field)).toHaveText(['a', 'b']);
    await touch.tap(field.button('Table tools'));
    await touch.tap(field.item('Merge cells'));
    await expect(field.text.locator('td')).toHaveCount(1);
    await touch.end();
  });

  for (const host of ['shadow', 'dialog', 'full screen']) {
    test(`it works in scrolled text: ${host}`, async ({ quire, page }) => {
      const lines = '<p>x</p>'.repeat(30);
      const options = { value: lines + EVEN + picture() + lines, height: 250 };
      const field = await quire.start(host === 'full screen' ? options : { ...options, host });
      if (host === 'dialog') await page.getByRole('button', { name: 'Open', exact: true }).click();
      await field.ready();
      if (host === 'full screen') await field.button('Full screen').click();
      const { height } = await field.host.boundingBox();
      await pullPicture(field, 20);
      await press(field, 'Escape');
      await page.mouse.up();
      await pullPicture(field, 40);
      await page.mouse.up();
      await pullEdge(field, 'a', 100);
      await page.mouse.up();
      await expectValue(field, lines + WIDE + picture(100) + lines);
      await selectCells(field, 'a', 'b');
      await field.choose('Table tools', 'Merge cells');
      await expect(field.text.locator('td')).toHaveCount(1);
      const target = await centreOf(field.text.locator('td'));
      await carry(page, await centreOf(field.text.locator('img')), target);
      await page.mouse.up();
      await expect(field.text.locator('td img')).toHaveCount(1);
      expect((await field.host.boundingBox()).height).toBeCloseTo(height, -1);
    });
  }
});

test.describe('dragging', () => {
  const selected = (field) =>
    field.run(({ editor }) => {
      const [{ x, y, width, height }] = editor.getRange().getClientRects();
      return { x: x + width / 2, y: y + height / 2 };
    });
  const lastLine = (field) => centreOf(field.text.locator('p').last());

  test('text and objects move as one step, or are copied', async ({ quire, page }) => {
    const field = await quire.mount();
    const last = (html) => `<p>z${html}</p>`;
    for (const [before, source, after, key] of [
      ['<h2>a <em>big</em></h2>', [2, 5], `<h2>a&nbsp;</h2>${last('<em>big</em>')}`],
      ['<p>one</p><p>two</p>', [1, 6], '<p>oo</p><p>zne</p><p>tw</p>'],
      ['<p>one</p>', [0, 3], `<p>one</p>${last('one')}`, 'Control'],
      [picture(), 'img', `<p>ab</p>${last(img())}`],
      [`<p>a${ATOM}b</p>`, 'span', `<p>ab</p>${last(ATOM)}`],
      ['<p>a</p><hr>', 'hr', `<p>a</p>${last('')}<hr><p><br></p>`],
      [FIGURE, 'img', `${last('')}${FIGURE}<p><br></p>`],
    ]) {
      await load(field, before + last(''));
      const isText = Array.isArray(source);
      if (isText) await field.select(...source);
      const from = await (isText ? selected(field) : centreOf(field.text.locator(source)));
      await carry(page, from, await lastLine(field));
      if (key) await page.keyboard.down(key);
      await page.mouse.up();
      if (key) await page.keyboard.up(key);
      await field.expectOneStep(before + last(''), after);
    }
  });

  test('a move is tracked, and keeps a deletion deleted', async ({ track, page }) => {
    const field = await track(`<p>one${del('x')} two three</p><p>z</p>`);
    await field.select(0, 8);
    await carry(page, await selected(field), await lastLine(field));
    await page.mouse.up();
    await expect
      .poll(() => field.resolved())
      .toEqual(['<p>onex two three</p><p>z</p>', '<p>&nbsp;three</p><p>zone two</p>']);
  });

  test('what leaves is a clean copy, and a drop on itself does nothing', async ({
    quire,
    page,
  }) => {
    const field = await quire.mount({ value: '<p><em>a long text</em></p>', height: 60 });
    const other = await quire.mount({ value: '<p>z</p>', height: 60 });
    await page.evaluate(() => document.body.append(document.createElement('textarea')));
    const plain = page.locator('body > textarea');
    for (const to of [undefined, await lastLine(other), await centreOf(plain)]) {
      await field.select(0, 11);
      const from = await selected(field);
      await carry(page, from, to ?? { ...from, x: from.x + 15 });
      await page.mouse.up();
    }
    await expectValue(other, '<p>z<em>a long text</em></p>');
    await expect(plain).toHaveValue('a long text');
    await plain.evaluate((element) => element.remove());
    expect(await field.state()).toMatchObject({ changes: 0 });
  });

  test('a read-only text has no tools, and nothing in it moves', async ({ quire, page }) => {
    const field = await quire.mount({ value: `${EVEN}${picture()}<p>z</p>` });
    await cell(field, 'a').click();
    await expect(field.button('Table tools')).toBeVisible();
    await pullPicture(field, 40);
    await field.run(({ inputs }) => inputs.update((all) => ({ ...all, readonly: true })));
    await expect(field.host.locator('.quire-handles')).toHaveCount(0);
    await page.mouse.up();
    await carry(page, await centreOf(field.text.locator('img')), await lastLine(field));
    await page.mouse.up();
    await selectCells(field, 'a', 'b');
    await expect(field.host.locator('.quire-handles, [data-quire-selected]')).toHaveCount(0);
    expect(await field.state()).toMatchObject({ changes: 0 });
  });
});

liveTest('a resize or a drag outlasts other edits, and ends with its subject', async ({ live }) => {
  const people = await (await live(`<p>x</p>${EVEN}${picture()}`)).pair();
  const [ada, ben] = people;
  const { mouse } = ada.page;
  const expectBoth = async (value) => {
    for (const person of people) await person.expectValue(value);
  };
  const write = async (value) => {
    await ben.run(({ editor }, value) => editor.setHtml(value), value);
    await expectBoth(value);
  };

  await pullPicture(ada, 40);
  await write(`<p>xy</p>${EVEN}${picture()}`);
  await mouse.up();
  await expectBoth(`<p>xy</p>${EVEN}${picture(100)}`);
  await pullEdge(ada, 'a', 100);
  await write(`<p>xyz</p>${EVEN}${picture(100)}`);
  await mouse.up();
  await expectBoth(`<p>xyz</p>${WIDE}${picture(100)}`);

  const image = ada.text.locator('img');
  await carry(ada.page, await centreOf(image), await centreOf(ada.text.locator('p').first()));
  await write(`<p>wxyz</p>${WIDE}${picture(100)}`);
  await mouse.up();
  await expectBoth(`<p>wxyz${img(100)}</p>${WIDE}<p>ab</p>`);

  await pullPicture(ada, 40);
  await write(`<p>wxyz</p>${WIDE}<p>ab</p>`);
  await expect(corner(ada)).toHaveCount(0);
  await mouse.up();
  await pullEdge(ada, 'a', -100);
  await write('<p>wxyz</p><p>ab</p>');
  await expect(ada.host.locator('.quire-handles')).toHaveCount(0);
  await mouse.up();
  await ada.typeAt(0, 'v');
  await expectBoth('<p>vwxyz</p><p>ab</p>');
});
