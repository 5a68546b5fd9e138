import { BLOCKS, colouredIn, load, press, withBlocks } from '../support/code';
import { expect, test } from '../support/review';
import { test as onOwnPage } from '../support/test';

const js = (code) => `<pre class="language-js">${code}</pre>`;
const AUTHORING = 'app.tools.provideAuthoring()';
const expectColoured = (root, texts) =>
  expect.poll(() => colouredIn(root), { intervals: [50] }).toEqual(texts);
const bubbleOf = (field) => field.page.getByRole('toolbar', { name: 'Code block' });

test('backticks give a block its language, with authoring or without', async ({ quire, page }) => {
  for (const mount of [
    () => quire.mount(withBlocks('')),
    () => quire.mount(withBlocks('', { providers: AUTHORING })),
    () => quire.author(''),
  ]) {
    const field = await mount();
    await field.text.click();
    await page.keyboard.type('```JS\n');
    await press(field, 'ControlOrMeta+z', 'End', 'Enter');
    await page.keyboard.type('```js\na');
    expect(await field.value()).toBe(`<p>\`\`\`JS</p>${js('a')}`);
    await page.evaluate(() => app.unmount());
  }
});

test('colours follow typing, undo and the language, and stay out of the value', async ({
  quire,
  page,
}) => {
  const before = `<p>let</p>${js('let a = "&lt;b&gt;";\n// c')}`;
  const field = await quire.mount(withBlocks(before));
  await expectColoured(field.text, ['let', '"<b>"', '// c']);
  expect(await field.state()).toMatchObject({ value: before, dirty: false });
  const spellingLine = (block) => getComputedStyle(block, '::spelling-error').textDecorationLine;
  expect(await field.text.locator('pre').evaluate(spellingLine)).toBe('none');
  expect(await field.text.locator('p').evaluate(spellingLine)).not.toBe('none');
  await field.select('end');
  await page.keyboard.type('\nreturn 1');
  await expectColoured(field.text, ['let', '"<b>"', '// c', 'return', '1']);
  const typed = before.replace('// c', '// c\nreturn 1');
  expect(await field.value()).toBe(typed);

  await bubbleOf(field).getByRole('button', { name: 'Language: JavaScript' }).click();
  await field.item('Python').click();
  await expectColoured(field.text, ['"<b>"', 'return', '1']);
  await field.expectOneStep(typed, typed.replace('-js', '-python'));
  await press(field, 'F6', 'Enter');
  await expect(page.locator('[role=menu] :focus')).toBeVisible();
  await press(field, 'Home', 'Enter');
  await expectColoured(field.text, []);
  expect(await field.value()).toBe(typed.replace(' class="language-js"', ''));

  await load(field, '<pre><code class="language-sql">select 1\nfrom t</code></pre>');
  await expectColoured(field.text, ['select', '1', 'from']);
});

test('Tab indents, and Enter keeps the indent until it leaves the block', async ({
  quire,
  page,
}) => {
  const field = await quire.mount(withBlocks(js('a\n\nb')));
  await field.text.click();
  await field.select('all');
  await press(field, 'Tab');
  await field.expectOneStep(js('a\n\nb'), js('  a\n\n  b'));
  await field.select(2);
  await press(field, 'Shift+Tab', 'Shift+Tab');
  expect(await field.value()).toBe(js('a\n\n  b'));
  await field.button('Increase indent').click();
  await field.select('end');
  await page.keyboard.type('\nc\n');
  await press(field, 'Tab');
  await page.keyboard.type('d\n\n\ne');
  expect(await field.value()).toBe(`${js('  a\n\n  b\n  c\n    d')}<p>e</p>`);
});

test('Tab passes through code, and leaves it after Escape', async ({ quire, page }) => {
  const value = js('a');
  const field = await quire.mount(withBlocks(value, { toolbar: false }));
  // Froala has a link of its own under the text.
  const next = page.locator('button:text-is("After"), #fr-logo').first();
  await field.text.locator('pre').click();
  await expect(bubbleOf(field)).toBeVisible();
  await press(field, 'Escape', 'Tab');
  await expect(next).toBeFocused();
  await page.getByRole('button', { name: 'Before' }).focus();
  await field.select(1);
  await expect(bubbleOf(field)).toBeVisible();
  await press(field, 'Tab');
  await expect(page.getByRole('button', { name: /^Language/ })).toBeFocused();
  await press(field, 'Tab');
  await expect(page.getByRole('button', { name: 'After' })).toBeFocused();
  expect(await field.value()).toBe(value);
});

test('edits of code are tracked, and the changes keep their own colours', async ({
  track,
  page,
}) => {
  const before = js('let a = 1;\nlet b');
  const field = await track(before, { providers: BLOCKS });
  await field.text.click();
  await field.select(0, 4);
  await press(field, 'Backspace');
  await expectColoured(field.text, ['1', 'let']);
  await field.select('all');
  await press(field, 'Tab');
  await field.select('end');
  await page.keyboard.type('\nc');
  await field.format('codeLanguage', 'ts');
  const after = '<pre class="language-ts">  a = 1;\n  let b\n  c</pre>';
  expect(await field.resolved()).toEqual([before, after]);
});

test('a view and a lazy field have colours, which a copy leaves behind', async ({
  quire,
  page,
}) => {
  const value = js('let a = <b>"x</b>y"');
  const field = await quire.start(withBlocks(value, { lazy: 'interaction' }));
  await quire.start(withBlocks(value, { host: 'view' }));
  const tokens = page.locator('quire-view .quire-token');
  await expect(tokens).toHaveText(['let', '"x', 'y"']);
  await expect(tokens.first()).toHaveCSS('color', 'rgb(180, 35, 47)');
  await expectColoured(field.preview, ['let', '"x', 'y"']);
  await field.preview.click();
  await field.ready();
  await expectColoured(field.text, ['let', '"x', 'y"']);
  // TinyMCE's skin has a look of its own for the class.
  for (const block of [field.text.locator('pre'), page.locator('quire-view pre')])
    await expect(block).toHaveCSS('white-space', 'pre-wrap');
  expect(await field.state()).toMatchObject({ value, dirty: false });

  await load(field, '');
  await page.locator('quire-view').evaluate((view) => {
    document.activeElement.blur();
    getSelection().selectAllChildren(view);
  });
  await press(field, 'ControlOrMeta+c');
  await field.text.click();
  await press(field, 'ControlOrMeta+v');
  await expect.poll(() => field.value()).toMatch(/language-js.*>let a = <strong>/);
});

onOwnPage(
  'a grammar that cannot be fetched leaves its code plain, and print has colours',
  async ({ quire, page }) => {
    await page.route('**/rust.min-*.js', (route) => route.abort());
    const value = `<pre class="language-rust">fn a</pre>${js('let b')}<pre class="language-x">c</pre>`;
    const field = await quire.mount(withBlocks(value, { providers: AUTHORING }));
    await expectColoured(field.text, ['let']);
    const printed = await field.run(({ editor }) => {
      editor.execute('print');
      const view = document.querySelector('iframe.quire-print').contentWindow;
      const tokens = () =>
        Array.from(view.document.querySelectorAll('.quire-token'), (each) => each.textContent);
      return new Promise((resolve) => (view.print = () => resolve(tokens())));
    });
    expect(printed).toEqual(['let']);
  },
);
