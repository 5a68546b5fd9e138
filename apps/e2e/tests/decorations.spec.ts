import { inputMethod } from '../support/keyboards';
import { expect, test } from '../support/shared-page';

const painted = (field) =>
  field.run(({ editor }) =>
    [...editor.root.ownerDocument.defaultView.CSS.highlights.values()].flatMap((each) =>
      [...each].map(String),
    ),
  );

const middleOf = (field, start, end) =>
  field.run(
    ({ editor }, range) => {
      const { x, y, width, height } = editor.rectAt(range);
      return [x + width / 2, y + height / 2];
    },
    { start, end },
  );

test('decorations follow their text, hear the pointer, and reach nothing else', async ({
  quire,
  page,
}) => {
  const value = '<p>a cat sat</p><p>b</p>';
  const field = await quire.mount({ value });
  await field.run((field) => {
    const heard = (field.heard = []);
    const overlay = Object.assign(document.createElement('i'), { className: 'pin' });
    overlay.style.cssText = 'position: absolute; inset: 0';
    field.marks = field.editor.decorate([
      {
        range: { start: 2, end: 5 },
        underline: 'wavy',
        overlay,
        click: (range) => heard.push(['click', range.start]),
        hover: (range) => heard.push(['hover', range?.start]),
      },
      { range: { start: 10, end: 11 }, blockStyle: { backgroundColor: 'rgb(1, 2, 3)' } },
    ]);
  });
  await expect.poll(() => painted(field)).toEqual(['cat']);
  expect(await field.state()).toMatchObject({ value, dirty: false, changes: 0 });
  expect(await field.run(({ editor }) => editor.canUndo())).toBe(false);

  await field.select(0);
  await page.keyboard.type('x\ny');
  await field.select(6, 7);
  await field.format('bold');
  await field.select('end');
  await page.keyboard.type('\nc');
  expect(await field.value()).toBe('<p>x</p><p>ya c<strong>a</strong>t sat</p><p>b</p><p>c</p>');
  await expect.poll(() => painted(field)).toEqual(['cat']);
  await expect(field.text.locator('p').nth(2)).toHaveCSS('background-color', 'rgb(1, 2, 3)');
  await expect(field.text.locator('p').nth(3)).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  const middle = await middleOf(field, 5, 8);
  const pin = await field.text.locator('xpath=..').locator('.pin').boundingBox();
  expect(
    Math.hypot(pin.x + pin.width / 2 - middle[0], pin.y + pin.height / 2 - middle[1]),
  ).toBeLessThan(1);

  await page.mouse.click(...middle);
  await page.mouse.click(...(await middleOf(field, 9, 12)));
  expect(await field.run(({ heard }) => heard)).toEqual([
    ['hover', 5],
    ['click', 5],
    ['hover', undefined],
  ]);

  await field.select(4, 9);
  await page.keyboard.press('Delete');
  await expect.poll(() => painted(field)).toEqual([]);
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => painted(field)).toEqual(['cat']);
  expect(
    await field.run(({ marks }) => marks.find({ start: 6, end: 6 }).map(({ range }) => range)),
  ).toEqual([{ start: 5, end: 8 }]);
  await field.run(({ marks }) => marks.remove());
  await expect.poll(() => painted(field)).toEqual([]);
  await expect(field.text.locator('p').nth(2)).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
});

test('ghost text takes room, and is in the way of no key, input method or copy', async ({
  quire,
  page,
}) => {
  const field = await quire.mount({ value: '<p>ab</p>' });
  const ghost = field.text.locator('quire-ghost');
  const xOf = async (start) => (await middleOf(field, start, start + 1))[0];
  const before = await xOf(1);
  await field.select(1);
  await field.run((field) => {
    field.editor.decorate([
      { range: { start: 1, end: 1 }, ghostText: '<b>ghost', click: () => (field.isClicked = true) },
    ]);
  });
  await expect(ghost).toBeVisible();
  expect((await xOf(1)) - before).toBeCloseTo((await ghost.boundingBox()).width, 0);
  expect(await field.state()).toMatchObject({ dirty: false, changes: 0 });
  await ghost.click();
  expect(await field.run(({ isClicked }) => isClicked)).toBe(true);

  for (const key of [
    'x',
    'Space',
    'Enter',
    'y',
    'Backspace',
    'Backspace',
    'ArrowRight',
    'z',
    'ArrowLeft',
    'ArrowLeft',
  ]) {
    await page.keyboard.press(key);
    await expect(ghost).toBeVisible();
  }
  await (await inputMethod(page)).compose('n', 'に', '二');
  await expect.poll(() => field.value()).toBe('<p>ax 二bz</p>');
  await expect(ghost).toBeVisible();
  expect(await ghost.evaluate((element) => element.nextSibling.data)).toBe('bz');
  for (const key of ['a', 'c', 'End', 'v']) await page.keyboard.press(`ControlOrMeta+${key}`);
  await expect.poll(() => field.value()).toBe('<p>ax 二bzax 二bz</p>');
  await expect(ghost).toHaveCount(1);
});

test('only the decorations in sight are painted', async ({ quire }) => {
  const words = (from) => Array.from({ length: 1500 }, (_, index) => `w${from + index}`);
  const items = words(0)
    .map((word) => `<li>${word}</li>`)
    .join('');
  const field = await quire.mount({
    value: `<ul>${items}</ul><p>${words(1500).join(' and so on, '.repeat(4))}</p>`,
  });
  await field.run(({ editor }) => {
    const rangeOf = ({ index, 0: word }) => ({ start: index, end: index + word.length });
    editor.decorate(
      [...editor.getText().matchAll(/w\d+/g)].map((word) => ({
        range: rangeOf(word),
        background: 'gold',
      })),
    );
  });
  await expect.poll(() => painted(field)).toContain('w0');
  for (const [part, word] of [
    ['li >> nth=700', 'w700'],
    ['p', 'w2999'],
  ]) {
    await field.text.locator(part).evaluate((element) => element.scrollIntoView({ block: 'end' }));
    await expect.poll(() => painted(field)).toContain(word);
    expect((await painted(field)).length).toBeLessThan(200);
  }
});
