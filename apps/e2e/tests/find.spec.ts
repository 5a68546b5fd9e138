import { axeOn } from '../support/axe';
import { del, expect, ins, serverTest, test } from '../support/review';

const mount = (quire, value, inputs = {}) =>
  quire.mount(
    (0, eval)(
      `() => ({ ...${JSON.stringify({ value, ...inputs })}, providers: app.tools.provideFind() })`,
    ),
  );

/** Opens the bar by its key, and types on without waiting for it. */
async function find(field, text, replacement?) {
  const { page } = field;
  const bar = page.getByRole('group', { name: 'Find and replace' });
  await field.select(0);
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type(text);
  const box = bar.getByRole('textbox', { name: 'Find' });
  await expect(box).toHaveValue(text);
  if (replacement !== undefined) await bar.getByLabel('Replace with').fill(replacement);
  return Object.assign(bar, {
    box,
    counter: bar.getByRole('status').first(),
    outcome: bar.getByRole('status').last(),
    push: (name) => bar.getByRole('button', { name, exact: true }).click(),
  });
}

const marked = (field) =>
  field.run(({ editor }) =>
    [...editor.root.ownerDocument.defaultView.CSS.highlights.values()]
      .sort((a, b) => b.priority - a.priority)
      .flatMap((ranges) => [...ranges].map(String).sort()),
  );

test('finds across formats, by case and whole words, and leaves the person on the match', async ({
  quire,
  page,
}) => {
  const value = '<p>cat, <strong>C</strong>at and concatenate</p><ul><li>a&nbsp;CAT</li></ul>';
  const field = await mount(quire, value);
  const bar = await find(field, 'cat');
  await expect(bar.counter).toHaveText('1 of 4');
  await page.keyboard.press('Shift+Enter');
  await expect(bar.counter).toHaveText('4 of 4');
  await expect.poll(() => marked(field)).toEqual(['CAT', 'Cat', 'cat', 'cat']);
  await bar.push('Whole words');
  await expect(bar.counter).toHaveText('3 of 3');
  await bar.box.fill('a cat');
  await expect(bar.counter).toHaveText('1 of 1');
  await bar.push('Match case');
  await expect(bar.counter).toHaveText('No matches');
  await bar.box.fill('Cat');
  expect((await axeOn(page).include('quire-find').analyze()).violations).toEqual([]);
  await page.keyboard.press('Escape');
  await expect(bar).toHaveCount(0);
  await expect.poll(() => marked(field)).toEqual([]);
  expect(await field.state()).toEqual({ value, dirty: false, touched: false, changes: 0 });
  await page.keyboard.type('dog');
  expect(await field.value()).toContain('cat, <strong>dog</strong> and');
});

test('a replacement is text in the format of its match, and all are one undo step', async ({
  quire,
  page,
}) => {
  const html = (word, split = word) =>
    `<p><em>${word}</em> <a href="/cat">${word}</a> ${split}</p><pre>${word}</pre>`;
  const value = html('cat', '<strong>c</strong>at');
  const field = await mount(quire, value);
  const bar = await find(field, 'cat', '<i>$& cat');
  await bar.push('Replace all');
  await expect(bar.outcome).toHaveText('Replaced: 4');
  const text = '&lt;i&gt;$&amp; cat';
  await field.expectOneStep(value, html(text, `<strong>${text}</strong>`));

  await page.keyboard.press('ControlOrMeta+z');
  expect(await field.value()).toBe(value);
  await find(field, 'cat');
  await bar.getByLabel('Replace with').focus();
  for (const count of ['2 of 4', '3 of 4', '4 of 4', '1 of 4']) {
    await page.keyboard.press('Enter');
    await expect(bar.counter).toHaveText(count);
  }
  expect(await field.value()).toBe(html(text, `<strong>${text}</strong>`));
});

test('replacing with nothing keeps lines and spaces, and passes over what cannot be edited', async ({
  quire,
}) => {
  const locked = '<span contenteditable="false">cat</span>';
  const value = `<p><strong>cat</strong></p><p>cat a cat b ${locked}</p>`;
  const field = await mount(quire, value);
  const bar = await find(field, 'cat', '');
  await expect(bar.counter).toHaveText('1 of 4');
  await bar.push('Replace all');
  await expect(bar.outcome).toHaveText('Replaced: 3');
  await field.expectOneStep(value, `<p><br></p><p>&nbsp;a&nbsp; b ${locked}</p>`);
  await bar.push('Replace');
  await expect(bar.outcome).toHaveText('That text cannot be edited.');
  await find(field, 'b', '1\u00a0km  x');
  await bar.push('Replace all');
  await expect.poll(() => field.value()).toContain('1&nbsp;km&nbsp; x ');
});

test('a long text scrolls to each match, and its batches are one step around an edit between them', async ({
  quire,
}) => {
  const lines = (word) => `<p>${`${word} and `.repeat(10)}so on</p>`.repeat(60);
  const field = await mount(quire, `<p>top</p>${lines('cat')}`);
  const bar = await find(field, 'cat', 'a cat');
  await bar.push('Previous match');
  await expect(bar.counter).toHaveText('600 of 600');
  const last = field.text.locator('p').last();
  await expect(last).toBeInViewport();
  expect((await last.boundingBox()).y).toBeLessThan((await bar.boundingBox()).y - 10);
  await field.run(({ editor }) => {
    const stop = editor.on('change', () => {
      stop();
      queueMicrotask(() => editor.replace({ start: 0, end: 3 }, 'the top'));
    });
  });
  await bar.push('Replace all');
  await expect(bar.outcome).toHaveText('Replaced: 600');
  expect(await field.value()).toBe(`<p>the top</p>${lines('a cat')}`);
  await field.run(({ editor }) => (editor.undo(), editor.undo()));
  expect(await field.value()).toBe(`<p>top</p>${lines('cat')}`);
});

test('a read-only field only finds, a new value is searched, and a disabled field closes the bar', async ({
  quire,
}) => {
  const field = await mount(quire, '<p>one two one</p>', { readonly: true });
  expect(await field.run(({ editor }) => editor.execute('find', 'one'))).toBe(true);
  const bar = field.host.locator('quire-find');
  await expect(bar).toContainText('1 of 2');
  await expect(bar.getByRole('textbox')).toHaveCount(1);
  await field.run(({ control }) => control.setValue('<p>one one one</p>'));
  await expect(bar).toContainText('1 of 3');
  await field.run(({ control }) => control.disable());
  await expect(bar).toHaveCount(0);
});

test('with tracking, deleted text is passed over and replacements are tracked', async ({
  track,
}) => {
  const value = `<p>cat ${del('cat')} c${del('x')}at ${ins('a cat')}</p>`;
  const field = await track(value, { providers: 'app.tools.provideFind()' });
  const [original] = await field.resolved();
  const bar = await find(field, 'cat', 'cow');
  await expect(bar.counter).toHaveText('1 of 3');
  await bar.push('Replace');
  await field.expectSketch('<p>[cat]{cow} [cat] c[x]at {a cat}</p>');
  const before = await field.value();
  await bar.push('Replace all');
  await expect(bar.counter).toHaveText('No matches');
  const [rejected, accepted] = await field.resolved();
  expect(rejected).toBe(original);
  expect(accepted.replaceAll('&nbsp;', ' ')).toBe('<p>cow  cow a cow</p>');
  await field.expectOneStep(before, await field.value());
});

serverTest(
  "the current match stays through a peer's typing, which undo leaves",
  async ({ live }) => {
    const { open } = await live('<p>a cat</p><p>the cat</p>');
    const [ada, ben] = await Promise.all([
      open('Ada', { providers: 'app.tools.provideFind()' }),
      open('Ben'),
    ]);
    const bar = await find(ada, 'cat', 'dog');
    await bar.push('Next match');
    await ben.typeAt(0, 'cat, ');
    await expect(bar.counter).toHaveText('3 of 3');
    await bar.push('Replace all');
    await ben.expectValue('<p>dog, a dog</p><p>the dog</p>');
    await ada.run(({ editor }) => editor.undo());
    await ben.expectValue('<p>cat, a cat</p><p>the cat</p>');
  },
);
