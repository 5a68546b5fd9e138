import { comment, expect, expectThreads, ins, serverTest, test } from '../support/review';

const FOUR = `<p>${['a', 'b', 'c', 'd'].map((text) => ins(text)).join(' ')}</p>`;

async function centreOf(button) {
  await button.hover();
  const { x, y, width, height } = await button.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Gestures at one point. Each says its own time, in seconds, so the machine's speed does not count. */
async function pointerAt(button) {
  const [point, start] = [await centreOf(button), Date.now() / 1000];
  const devTools = await button.page().context().newCDPSession(button.page());
  return {
    async click(clickCount, time) {
      const event = { ...point, button: 'left', clickCount, timestamp: start + time };
      for (const type of ['mousePressed', 'mouseReleased'])
        await devTools.send('Input.dispatchMouseEvent', { type, ...event });
    },
    async tap(time) {
      const timestamp = start + time;
      for (const [type, touchPoints] of [
        ['touchStart', [point]],
        ['touchEnd', []],
      ])
        await devTools.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
    },
  };
}

async function hold(page, key, between) {
  await page.keyboard.down(key);
  await between();
  for (let count = 0; count < 3; count++) await page.keyboard.down(key);
  await page.keyboard.up(key);
}

for (const [name, expected] of [
  ['Accept', '<p>a b {c} {d}</p>'],
  ['Reject', '<p>  {c} {d}</p>'],
]) {
  test(`a double click on ${name} resolves one change, and a brisk next click the next`, async ({
    track,
  }) => {
    const field = await track(FOUR);
    const pointer = await pointerAt(field.button(name).first());
    await pointer.click(1, 0);
    await expect(field.cards).toHaveCount(3);
    await pointer.click(2, 0.15);
    await pointer.click(3, 0.3);
    await expect(field.text).toBeFocused();
    expect(await field.run(({ review }) => review.changes.list().length)).toBe(3);
    await pointer.click(4, 0.7);
    await field.expectSketch(expected);
  });
}

test('a double tap resolves one change', async ({ track }) => {
  const field = await track(FOUR);
  const pointer = await pointerAt(field.button('Accept').first());
  await pointer.tap(0);
  await expect(field.cards).toHaveCount(3);
  await pointer.tap(0.2);
  await field.settle();
  await field.expectSketch('<p>a {b} {c} {d}</p>');
  await pointer.tap(1);
  await field.expectSketch('<p>a b {c} {d}</p>');
});

test('a held key resolves one change, and types nothing', async ({ track, page }) => {
  const field = await track(`<p>${ins('a')} ${ins('b')}${ins('c', 'Cy')}${ins('d')}</p>`);
  await field.button('Accept').first().focus();
  await hold(page, 'Enter', () => expect(field.text).toBeFocused());
  await field.expectSketch('<p>a {b}{c}{d}</p>');

  await field.select(3);
  for (const key of ['ControlOrMeta', 'Alt']) await page.keyboard.down(key);
  await hold(page, 'a', () => expect(field.cards).toHaveCount(2));
  await field.expectSketch('<p>a b{c}{d}</p>');
  await page.keyboard.press('a');
  for (const key of ['ControlOrMeta', 'Alt']) await page.keyboard.up(key);
  await field.expectSketch('<p>a bc{d}</p>');

  await field.select(0);
  await hold(page, 'x', () => undefined);
  await field.expectSketch('<p>{xxxx}a bc{d}</p>');
});

serverTest(
  'neither a double click nor a held key confirms Delete, or undoes Resolve',
  async ({ reviewed }) => {
    const ada = await (await reviewed('<p>one two</p>')).open('Ada');
    await comment(ada, 'a', 0, 3);
    await ada.page.getByLabel('List all (1)').check();
    await ada.cards.getByText('one').click();
    await ada.button('Delete').dblclick();
    await expect(ada.button('Delete for good?')).toBeVisible();
    await ada.cards.getByText('one').click();
    await ada.button('Delete').focus();
    await hold(ada.page, 'Enter', () => expect(ada.button('Delete for good?')).toBeVisible());

    const pointer = await pointerAt(ada.button('Resolve'));
    await pointer.click(1, 0);
    await expect(ada.cards).toContainText('Resolved');
    await pointer.click(2, 0.2);
    await ada.settle();
    await expectThreads(ada, [['one', 'a']]);
    expect((await ada.events('commented')).map(({ type }) => type)).toEqual(['create', 'resolve']);
  },
);
