import { carry, centreOf } from '../support/pointer';
import { expect, serverTest, sketch, test } from '../support/review';

const start = (name, product, count) =>
  `contenteditable="false" data-quire-atom="1" data-value="{&quot;name&quot;:&quot;${product}&quot;,&quot;count&quot;:${count}}" data-widget="${name}"`;
const chip = (count = 1, name = 'tea') =>
  `<span ${start('chip', name, count)}>${count} ${name}</span>`;
const card = (count = 1, name = 'pot') =>
  `<div ${start('card', name, count)}><p><strong>${count}</strong> ${name}</p></div>`;

const PROVIDERS = 'app.tools.provideWidgets(...Object.values(app.tools.widgets))';

const mount = (quire, value, more = {}) =>
  quire.mount(
    (0, eval)(`() => ({ ...${JSON.stringify({ value, ...more })}, providers: ${PROVIDERS} })`),
  );

const cardsOf = (field) => field.text.locator('test-card');
const countOf = (field, index = 0) => cardsOf(field).nth(index).getByLabel('Count');
const titleOf = (field, index = 0) => cardsOf(field).nth(index).locator('h2');
const numbers = (field) =>
  cardsOf(field).evaluateAll((all) => all.map((each) => each.dataset.number));
const expectValue = (field, value) =>
  expect
    .poll(async () => (await field.value()).replaceAll('&nbsp;', ' '), { intervals: [25] })
    .toBe(value);

async function load(field, value, widgets) {
  await field.run(({ control }, value) => control.reset(value), value);
  await expect(cardsOf(field)).toHaveCount(widgets);
}

async function press(field, ...keys) {
  for (const key of keys) await field.page.keyboard.press(key);
}

test('a component is shown, counts as one, and keeps its keys, its focus and its DOM to itself', async ({
  quire,
  page,
}) => {
  const sheet = await page.addStyleTag({ content: '.night .from-page { color: rgb(1, 2, 3) }' });
  const before = `<p>a${chip()}b</p>${card()}<p>c</p>`;
  const field = await mount(quire, before, { counter: 'characters' });
  await expect(cardsOf(field).locator('h2')).toHaveText(['hello tea', 'hello pot']);
  await expect(titleOf(field)).toHaveCSS('font-size', '14px');
  await page.evaluate(() => document.body.classList.add('night'));
  await expect(titleOf(field)).toHaveCSS('color', 'rgb(1, 2, 3)');
  await sheet.evaluate((style) => (style.remove(), document.body.classList.remove('night')));
  await expect(field.host.locator('quire-counter')).toContainText('5');
  expect(await field.run(({ editor }) => editor.getText())).toBe('a\ufffcb\n\ufffcc\n');
  expect(await field.state()).toMatchObject({ value: before, dirty: false });

  for (const index of [0, 1]) {
    await countOf(field, index).click();
    await press(field, 'ControlOrMeta+a', '7', '9', 'Backspace', 'ArrowLeft', '2', 'Enter');
    await expect(countOf(field, index)).toBeFocused();
  }
  const after = `<p>a${chip(27)}b</p>${card(27)}<p>c</p>`;
  await expectValue(field, after);
  expect(await field.run(({ submitted, control }) => [submitted, control.touched])).toEqual([
    [],
    false,
  ]);
  await press(field, 'Escape');
  await expect(cardsOf(field).nth(1)).toHaveClass('selected');
  await press(field, 'ControlOrMeta+z');
  await expectValue(field, `<p>a${chip(27)}b</p>${card()}<p>c</p>`);
  await expect(countOf(field, 1)).toHaveValue('1');

  await field.select(1, 2);
  await press(field, 'Enter');
  await expect(countOf(field)).toBeFocused();
  await press(field, 'Tab', 'Enter');
  await expectValue(field, `<p>ab</p>${card()}<p>c</p>`);
  await page.keyboard.type('x');
  await expectValue(field, `<p>axb</p>${card()}<p>c</p>`);

  await field.run((field) => field.set({ readonly: true }));
  await expect(countOf(field)).not.toBeEditable();
  await cardsOf(field).getByRole('button').click();
  await page.evaluate(() => [...app.tools.cards.alive][0].data.set({ name: 'pot', count: 5 }));
  await expect(countOf(field)).toHaveValue('1');
  await expectValue(field, `<p>axb</p>${card()}<p>c</p>`);
  await page.evaluate(() => app.unmount());
  expect(await page.evaluate(() => app.tools.cards.alive.size)).toBe(0);
});

test('it stays the same instance while the text around it changes', async ({ quire, page }) => {
  const before = `<p>ab${chip()}cd${chip(2)}</p>${card()}<p>e</p>`;
  const field = await mount(quire, before);
  await expect(cardsOf(field)).toHaveCount(3);
  const instances = await numbers(field);
  await field.select(1);
  await press(field, 'x', 'Enter', 'Backspace', 'Enter');
  await field.select('all');
  await field.button('Bold').click();
  await field.button('Bullet list').click();
  expect(await field.value()).toContain(`<strong>b${chip()}cd${chip(2)}</strong>`);
  await field.run(({ editor }) => {
    while (editor.canUndo()) editor.undo();
  });
  await expectValue(field, before);
  expect(await numbers(field)).toEqual(instances);
  await page.evaluate(() => app.tools.cards.alive.forEach(({ note }) => note.set('new')));
  await expect(field.text.locator('.note')).toHaveText(['new', 'new', 'new']);
});

test('it is selected, copied, deleted and dragged as one thing', async ({ quire, page }) => {
  const field = await mount(quire, '');
  for (const [before, without, pasted] of [
    [`<p>a${chip()}b</p><p>z</p>`, '<p>ab</p><p>z</p>', `<p>ab</p><p>z${chip()}</p>`],
    [`<p>a</p>${card()}<p>z</p>`, '<p>a</p><p>z</p>', `<p>a</p><p>z</p>${card()}<p><br></p>`],
  ]) {
    await load(field, before, 1);
    await titleOf(field).click();
    await expect(cardsOf(field)).toHaveClass('selected');
    await press(field, 'ControlOrMeta+x');
    await expectValue(field, without);
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^1 (tea|pot)$/);
    await field.select('end');
    await press(field, 'ControlOrMeta+v');
    await expectValue(field, pasted);
    await expect(cardsOf(field)).toHaveCount(1);

    await load(field, before, 1);
    await field.select(before.includes('chip') ? 2 : 3);
    await press(field, 'Backspace');
    await field.expectOneStep(before, without);

    await load(field, before, 1);
    const instances = await numbers(field);
    await carry(
      page,
      await centreOf(titleOf(field)),
      await centreOf(field.text.locator('> p').last()),
    );
    await page.mouse.up();
    await expectValue(field, pasted);
    expect(await numbers(field)).toEqual(instances);
  }
});

test('the caret passes it by arrows and End, and a letter replaces it', async ({ quire, page }) => {
  const field = await mount(quire, `<p>a${chip()}</p><p>${chip(2)}</p>${card()}${card(2)}<p>z</p>`);
  await expect(cardsOf(field)).toHaveCount(4);
  const carets = [];
  await field.select(0);
  for (const key of [
    'End',
    'ArrowLeft',
    'ArrowDown',
    'End',
    'ArrowRight',
    'ArrowRight',
    'ArrowLeft',
    'ArrowLeft',
  ]) {
    await press(field, key);
    carets.push(await field.run(({ editor }) => editor.getSelection().start));
  }
  expect(carets).toEqual([2, 1, 3, 4, 6, 7, 6, 4]);
  await titleOf(field).click();
  await page.keyboard.type('b');
  await expectValue(field, `<p>ab</p><p>${chip(2)}</p>${card()}${card(2)}<p>z</p>`);
});

test('bad data, an unknown widget and one that throws show the fallback, and lose nothing', async ({
  quire,
  page,
}) => {
  const others = [
    chip(1, 'broken'),
    chip('null', 'bad'),
    chip(1, 'cut').replace('}', ''),
    chip(1, 'unknown').replace('"chip"', '"other"'),
    chip(1, 'later').replace('atom="1"', 'atom="2"'),
  ].join(' ');
  const field = await mount(quire, `<p>${others} ${chip()}</p>`);
  await expect(cardsOf(field)).toHaveCount(1);
  await page.evaluate(() => [...app.tools.cards.alive][0].isBroken.set(true));
  await expect(cardsOf(field)).toHaveCount(0);
  for (const widget of await field.text.locator('[data-widget]').all())
    await expect(widget).toBeVisible();
  await field.select(0);
  await page.keyboard.type('x');
  await expectValue(field, `<p>x${others} ${chip()}</p>`);
  await expect(page.locator('output.value')).toContainText('<p>x');
  expect(await quire.takeErrors()).toEqual([
    'Error: The widget "chip" failed: No title.',
    'Error: The widget "chip" cannot read its data: `parse` refused it.',
    expect.stringMatching(/"chip" cannot read its data: .*JSON/),
  ]);
  expect(await page.evaluate(() => app.tools.cards.alive.size)).toBe(0);
});

test('a view and a lazy field show it, and paper its fallback', async ({ quire, page }) => {
  const value = `<p>a${chip()}</p>${card()}<p>b</p>`;
  await page.evaluate(
    `void app.mount({ host: 'view', value: ${JSON.stringify(value)}, providers: ${PROVIDERS} })`,
  );
  const view = page.locator('quire-view');
  await expect(view.locator('h2')).toHaveText(['hello tea', 'hello pot']);
  await expect(view.getByLabel('Count').first()).not.toBeEditable();
  await expect(view.locator('strong')).toBeHidden();
  await page.emulateMedia({ media: 'print' });
  await expect(view.locator('strong')).toBeVisible();
  await expect(view.locator('h2').first()).toBeHidden();
  await page.emulateMedia({ media: null });
  await page.evaluate(() => app.unmount());

  await page.evaluate(
    `void app.mount({ lazy: 'interaction', value: ${JSON.stringify(value)}, providers: ${PROVIDERS} })`,
  );
  const field = quire.field();
  await expect(field.preview.locator('h2')).toHaveText(['hello tea', 'hello pot']);
  await field.preview.locator('> p').last().click();
  await page.keyboard.type('cd');
  await field.ready();
  await expectValue(field, value.replace('b</p>', 'bcd</p>'));
  await expect(cardsOf(field)).toHaveCount(2);
  expect(await page.evaluate(() => app.tools.cards.alive.size)).toBe(2);
});

test('a change of its data is tracked as a replacement, while its field keeps the keys', async ({
  track,
}) => {
  const before = `<p>a${chip()}b</p>${card()}`;
  const field = await track(before, { providers: PROVIDERS });
  for (const index of [0, 2]) {
    await countOf(field, index).click();
    await press(field, 'End', '2', '3');
    await expect(countOf(field, index + 1)).toBeFocused();
    await expect(countOf(field, index)).not.toBeEditable();
  }
  const after = `<p>a${chip(123)}b</p>${card(123)}`;
  expect(await field.resolved()).toEqual([before, after]);
  expect(sketch(await field.value())).toContain(`a[${chip()}]{${chip(123)}}b`);
  await expect(field.cards.locator('ins')).toHaveText(['[123 tea]', '[123 pot]']);
  await titleOf(field, 3).click();
  await press(field, 'Backspace');
  await expect(cardsOf(field)).toHaveCount(3);
  expect((await field.resolved())[0]).toBe(before);
});

serverTest(
  'two people edit around it and in it, and a suggester adds one',
  async ({ reviewed }) => {
    const document = await reviewed(`<p>ab${chip()}c</p>${card()}<p>d</p>`);
    const [ada, ben, sue] = await Promise.all(
      ['Ada', 'Ben', 'Sue'].map((name) => document.open(name, { providers: PROVIDERS })),
    );
    await expect(cardsOf(ada)).toHaveCount(2);
    const instances = await numbers(ada);
    await countOf(ada).click();
    await press(ada, 'Home');
    await ben.typeAt(1, 'x\ny');
    await ada.expectValue(`<p>ax</p><p>yb${chip()}c</p>${card()}<p>d</p>`);
    await press(ada, '2');
    await ben.expectValue(`<p>ax</p><p>yb${chip(21)}c</p>${card()}<p>d</p>`);
    expect(await numbers(ada)).toEqual(instances);

    await ben.goOffline();
    for (const [person, count] of [
      [ada, '5'],
      [ben, '6'],
    ]) {
      await countOf(person).fill(count);
      await countOf(person, 1).fill(count);
    }
    await ben.goOnline();
    await expect.poll(async () => new Set([await ada.value(), await ben.value()]).size).toBe(1);
    const merged = await ada.value();
    expect(
      [5, 6].map((count) => `<p>ax</p><p>yb${chip(count)}c</p>${card(count)}<p>d</p>`),
    ).toContain(merged);

    await sue.expectValue(merged);
    await sue.select(0);
    await sue.run(({ editor }, html) => editor.insertHtml(html), card(9));
    await expect.poll(() => ada.resolved()).toEqual([merged, card(9) + merged]);
    await expect(countOf(ada)).toHaveValue('9');
  },
);
