import { actAsAndroid, inputMethod } from '../support/keyboards';
import { test as liveTest } from '../support/live';
import { del, expect, sketch, test } from '../support/review';

const ANDROID =
  'Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/156.0.0.0 Mobile Safari/537.36';
const table = (...cells) =>
  `<table><tbody><tr><td>${cells.join('</td><td>')}</td></tr></tbody></table>`;
const ATOM = '<span contenteditable="false">@b</span>';

/** A value, and the selection in it. */
const PLACES = [
  ['', 0, 0],
  ['<p>ab</p>', 1, 1],
  ['<p>ab</p>', 0, 2],
  ['<ul><li>a</li><li><br></li></ul>', 2, 2],
  [table('a', '<br>'), 2, 2],
  [table('ab', 'cd'), 1, 4],
  ['<p>a<span style="color: red;">b</span><code>c</code>d</p>', 1, 3],
  ['<p>a<code>b</code>c</p>', 1, 2],
  ['<h1>ab</h1><p>c<em>d</em></p>', 1, 4],
  ['<p>ab</p><ul><li>cd</li><li>e</li></ul>', 1, 4],
  [`<h2>a</h2>${table('b')}<p>c</p>`, 0, 5],
  [`<p>a${ATOM}</p>`, 3, 3],
  ['<p>a<br>b</p>', 2, 2],
];

const METHODS = {
  Korean: [
    ['ㅎ', '하', '한'],
    ['ㄱ', '그', '글'],
  ],
  Japanese: [['n', 'に', 'にh', 'にほ', 'にほん', '日本']],
  Android: [['h', 'he', 'hel', 'help']],
};

/** The user agent is as before when the test's DevTools session ends. */
async function useAndroid(field) {
  const devTools = await field.page.context().newCDPSession(field.page);
  await devTools.send('Emulation.setUserAgentOverride', { userAgent: ANDROID });
  await field.run(actAsAndroid);
}

async function reset(field, value, start, end = start) {
  await field.run(({ control }, value) => control.reset(value), value);
  await field.select(start, end);
}

for (const [name, words] of Object.entries(METHODS))
  for (const isTracked of [false, true])
    test(`${name} input gives what typing gives${isTracked ? ', with tracking' : ''}`, async ({
      track,
      page,
    }) => {
      const text = words.map((steps) => steps.at(-1)).join('');
      const typed = await track('', { more: `trackChanges: ${isTracked}` });
      const composed = await track('', { more: `trackChanges: ${isTracked}` });
      const method = await inputMethod(page);
      if (name === 'Android') await useAndroid(composed);
      const tracked = isTracked ? [[`<p>a${del('b')}c</p><p>d</p>`, 3, 5]] : [];
      for (const [value, start, end] of [...PLACES, ...tracked])
        for (const format of start === end ? [undefined, 'italic'] : [undefined]) {
          const enter = async (field, input) => {
            await reset(field, value, start, end);
            if (format) await field.format(format);
            await input();
            await page.keyboard.type('!');
            return sketch(await field.value());
          };
          const expected = await enter(typed, () => page.keyboard.insertText(text));
          const result = await enter(composed, async () => {
            for (const steps of words) await method.compose(...steps);
          });
          expect.soft(result, `${value} at ${start}-${end}, ${format}`).toBe(expected);
        }
    });

test('a composition starts at the end of a block atom too', async ({ quire, page }) => {
  const value = '<p>a</p><div contenteditable="false">b</div>';
  const field = await quire.mount({ value });
  await field.select(3);
  await (await inputMethod(page)).compose('n', 'に');
  await field.expectOneStep(value, `${value}<p>に</p>`);
});

test('a composition over blocks is one undo step, and one that is dropped leaves a line', async ({
  quire,
  page,
}) => {
  const value = '<h1>ab</h1><p>cd</p>';
  const field = await quire.mount({ value });
  const method = await inputMethod(page);
  await field.select(1, 4);
  await method.compose('n', 'に', '二');
  await field.expectOneStep(value, '<h1>a二d</h1>');

  await field.select('all');
  await method.update('に');
  await method.update('');
  expect(await field.value()).toBe('');
  await page.keyboard.type('e');
  expect(await field.value()).toBe('<h1>e</h1>');
});

test("Android's Enter ends a word that is being composed, however it is sent", async ({
  quire,
  page,
}) => {
  const field = await quire.mount();
  const method = await inputMethod(page);
  await useAndroid(field);
  for (const enter of [
    () => method.commit('ab\n'),
    () => method.commit('ab').then(() => method.commit('\n')),
    () => method.commit('ab').then(() => page.keyboard.press('Enter')),
  ]) {
    await reset(field, '<h1>x</h1>', 1);
    await method.update('ab');
    await enter();
    await method.compose('c', 'cd');
    expect(await field.value(), String(enter)).toBe('<h1>xab</h1><p>cd</p>');
  }
  await reset(field, '<h1>x</h1>', 1);
  await method.update('ab');
  await page.keyboard.press('Enter');
  expect(await field.value()).toBe('<h1>xab</h1><p><br></p>');
  expect(await field.run(({ values }) => values.join())).not.toContain('<div');
});

test('a tap puts the caret, and a tapped button formats the word that is being composed', async ({
  quire,
  page,
}) => {
  const field = await quire.mount({ value: '<p>a</p><p>b</p>' });
  const method = await inputMethod(page);
  await useAndroid(field);
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  const tap = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    const touchPoints = [{ x: x + width / 2, y: y + height / 2 }];
    await devTools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
    await devTools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  await tap(field.text.locator('p').first());
  await expect(field.text).toBeFocused();
  await method.update('cd');
  await tap(field.button('Bullet list'));
  await expect.poll(() => field.value()).toBe('<ul><li>acd</li></ul><p>b</p>');
  await page.keyboard.press('Enter');
  await page.keyboard.type('e');
  await expect.poll(() => field.value()).toBe('<ul><li>acd</li><li>e</li></ul><p>b</p>');
  await tap(field.button('Undo'));
  await expect.poll(() => field.value()).toBe('<ul><li>acd</li><li><br></li></ul><p>b</p>');
  expect(await field.state()).toMatchObject({ touched: false });
});

liveTest(
  "a peer's typing waits for a composition over blocks, and for no longer",
  async ({ live }) => {
    const [ada, ben] = await (await live('<p>ab</p><p>cd</p><p>e</p>')).pair();
    const method = await inputMethod(ada.page);
    await useAndroid(ada);
    await ada.select(1, 4);
    await method.update('に');
    await ben.expectValue('<p>aにd</p><p>e</p>');
    await ben.typeAt(0, 'f');
    await ben.expectSaved();
    await method.compose('にほ', '日本');
    await ada.page.keyboard.press('Enter');
    for (const each of [ada, ben]) await each.expectValue('<p>fa日本</p><p>d</p><p>e</p>');

    // A command takes the composed text from the input method, and the browser reports no end.
    await method.update('g');
    await ada.format('bulletList');
    await ben.expectValue('<p>fa日本</p><ul><li>gd</li></ul><p>e</p>');
    await ben.typeAt(0, 'h');
    await ada.expectValue('<p>hfa日本</p><ul><li>gd</li></ul><p>e</p>');
  },
);

test('an uncancellable Delete keeps the space before an atom', async ({ quire, page }) => {
  const atom = '<span contenteditable="false">E</span>';
  const field = await quire.mount({ value: `<p>d ${atom}</p>` });
  await field.run(actAsAndroid);
  await field.select(0);
  await page.keyboard.press('Delete');
  await page.keyboard.press('X');
  await expect.poll(() => field.value()).toBe(`<p>X ${atom}</p>`);
});
