import { BLOCKS, colouredIn, load, press, withBlocks } from '../support/code';
import { expect, serverTest, test } from '../support/review';

const open = (text) => `<li data-checked="false">${text}</li>`;
const done = (text) => `<li data-checked="true">${text}</li>`;
const list = (...items) => `<ul>${items.join('')}</ul>`;

async function clickBox(item, { isRtl = false } = {}) {
  const { x, y, width } = await item.boundingBox();
  await item.page().mouse.click(isRtl ? x + width + 16 : x - 16, y + 12);
}

test('a list is typed, nested, ticked and left by keyboard', async ({ quire, page }) => {
  const field = await quire.mount(withBlocks(''));
  await field.text.click();
  await page.keyboard.type('[x] ');
  await field.run(({ editor }) => editor.undo());
  expect(await field.value()).toBe('<p>[x]&nbsp;</p>');
  await field.run(({ editor }) => editor.redo());
  await page.keyboard.type('a\nb');
  await expect(field.button('Task list')).toHaveAttribute('aria-pressed', 'true');
  await expect(field.button('Bullet list')).toHaveAttribute('aria-pressed', 'false');
  await press(field, 'Tab', 'ControlOrMeta+Alt+Enter');
  await page.keyboard.type('\n\nc\n\nd');
  expect(await field.value()).toBe(`${list(done(`a${list(done('b'))}`), open('c'))}<p>d</p>`);
});

test('the button, the other lists and Markdown lead to tasks and back', async ({ quire, page }) => {
  const before = '<p>a</p><p>b</p>';
  const field = await quire.mount(
    withBlocks(before, { providers: 'app.tools.provideAuthoring()' }),
  );
  await field.select('all');
  await field.button('Task list').click();
  await field.expectOneStep(before, list(open('a'), open('b')));
  await field.select(0);
  await field.button('Numbered list').click();
  expect(await field.value()).toBe('<ol><li>a</li><li>b</li></ol>');
  await press(field, 'ControlOrMeta+Shift+9');
  expect(await field.value()).toBe(list(open('a'), open('b')));
  await field.button('Task list').click();
  expect(await field.value()).toBe(`<p>a</p>${list(open('b'))}`);

  await load(field, '');
  await field.text.click();
  await page.keyboard.type('- [ ] a');
  await field.paste({ html: '<p>b</p><p>c</p>' });
  await press(field, 'Enter');
  await field.paste({ html: '<ul><li><input type="checkbox" checked disabled> d</li></ul>' });
  expect(await field.value()).toBe(list(open('ab'), open('c'), done('d')));
});

test('a click on the box ticks, and leaves the caret', async ({ quire }) => {
  const arabic = (item) => `<ul dir="rtl">${item}</ul>`;
  const before = `${list(open(`a${list(open('b'))}`))}<p>c</p>${arabic(open('د'))}`;
  const field = await quire.mount(withBlocks(before));
  const items = field.text.locator('li');
  await field.select(5);
  await clickBox(items.nth(1));
  expect(await field.run(({ editor }) => editor.getSelection().start)).toBe(5);
  const after = before.replace(open('b'), done('b'));
  await field.expectOneStep(before, after);
  await items.nth(1).click();
  await clickBox(items.nth(2), { isRtl: true });
  const last = after.replace(open('د'), done('د'));
  expect(await field.value()).toBe(last);
  await field.run((field) => field.set({ readonly: true }));
  await expect(field.text).toHaveAttribute('aria-readonly', 'true');
  await clickBox(items.first());
  expect(await field.value()).toBe(last);
});

test('a view shows the boxes, and the first click in a lazy field counts', async ({
  quire,
  page,
}) => {
  const value = list(done('a'), open('b'));
  const field = await quire.start(withBlocks(value, { lazy: 'interaction' }));
  await quire.start({ host: 'view', value });
  const signs = (all) => all.map((item) => getComputedStyle(item, '::before').content);
  await expect.poll(() => page.locator('quire-view li').evaluateAll(signs)).toEqual(['"✓"', '"☐"']);
  await clickBox(field.preview.locator('li[data-checked=false]'));
  await field.ready();
  await expect.poll(() => field.value()).toBe(list(done('a'), done('b')));
});

test('a tick and a new task are tracked', async ({ track, page }) => {
  const before = list(open('a'), done('b'));
  const field = await track(before, { providers: BLOCKS });
  await clickBox(field.text.locator('li').first());
  await expect(field.cards.first()).toContainText('Task list');
  await field.select('end');
  await page.keyboard.type('\nc\n\n[] d');
  expect(await field.resolved()).toEqual([
    before,
    list(done('a'), done('b'), open('c'), open('d')),
  ]);
});

test('rules without lists, and a one-line field, keep the typed text', async ({ quire, page }) => {
  const rules = "app.tools.provideContentRules({ validElements: 'p,pre,br' })";
  for (const [more, value] of [
    [{ providers: rules }, '<p>[] a</p>'],
    [{ singleLine: true }, '<p>[] a</p>'],
  ]) {
    const field = await quire.mount(withBlocks('', more));
    await field.text.click();
    await page.keyboard.type('[] a');
    expect(await field.value()).toBe(value);
  }
});

serverTest('a tick and a language cross with typing in a live document', async ({ reviewed }) => {
  const { open: join } = await reviewed(`${list(open('a'), open('b'))}<pre>if (x)</pre>`);
  const [ada, ben] = [
    await join('Ada', { providers: BLOCKS }),
    await join('Ben', { providers: BLOCKS }),
  ];
  await ben.select(1);
  await Promise.all([clickBox(ada.text.locator('li').first()), ben.page.keyboard.type('bc')]);
  await ada.select('end');
  await ada.format('codeLanguage', 'js');
  for (const person of [ada, ben]) {
    const value = `${list(done('abc'), open('b'))}<pre class="language-js">if (x)</pre>`;
    await expect.poll(() => person.value()).toBe(value);
    await expect.poll(() => colouredIn(person.text)).toContain('if');
  }
});
