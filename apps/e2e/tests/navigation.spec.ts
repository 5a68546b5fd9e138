import { expect, test } from '../support/shared-page';

const link = (id, text, inner = '') =>
  `<li><a href="#${id}">${text}</a>${inner && `<ul>${inner}</ul>`}</li>`;
const nav = (items, title = 'Contents') =>
  `<nav class="quire-toc"><p><strong>${title}</strong></p><ul>${items}</ul></nav>`;
const contents = (items, title = 'Contents') =>
  `<div contenteditable="false" data-quire-atom="1" data-value="{&quot;title&quot;:&quot;${title}&quot;}" data-widget="contents">${nav(items, title)}</div>`;

test('the contents nest, and give repeated and non-Latin headings their own ids', async ({
  quire,
}) => {
  const before =
    '<h1>Title</h1><h3>概要 &lt;b&gt;</h3><h2>Title</h2><h4>Deep</h4><h1 id="own">مقدمة</h1><h2 id="own">?!</h2><h2><br></h2>';
  const field = await quire.author(before);
  await field.select('start');
  await field.button('Table of contents').click();
  await field.expectOneStep(
    before,
    contents(
      link('h-title', 'Title', link('h-概要-b', '概要 &lt;b&gt;') + link('h-title-2', 'Title')) +
        link('own', 'مقدمة', link('h-section', '?!')),
    ) +
      '<h1 id="h-title">Title</h1><h3 id="h-概要-b">概要 &lt;b&gt;</h3><h2 id="h-title-2">Title</h2><h4>Deep</h4>' +
      '<h1 id="own">مقدمة</h1><h2 id="h-section">?!</h2><h2><br></h2>',
  );
  const value = await field.value();
  await field.run(({ control }, value) => control.setValue(`${value} `), value);
  expect(await field.run(({ editor }) => editor.getHtml())).toBe(value);
});

test('they are refreshed in place, with the ids that they had, and can be removed', async ({
  quire,
  page,
}) => {
  const field = await quire.author(
    `<p>x</p>${nav(link('h-a', 'A'))}<h2 id="h-a">A</h2><h1>Top</h1>`,
    { contents: { levels: [2] } },
  );
  await field.text.locator('h2').click();
  await page.keyboard.type(' more\n## A');
  await field.button('Table of contents').click();
  const rest = '<h2 id="h-a">A more</h2><h2 id="h-a-2">A</h2><h1>Top</h1>';
  expect(await field.value()).toBe(
    `<p>x</p>${contents(link('h-a', 'A more') + link('h-a-2', 'A'))}${rest}`,
  );
  await field.text.locator('h2').last().click();
  await page.keyboard.type('b');
  await field.text.getByRole('button', { name: 'Update table of contents' }).click();
  await expect(field.text.getByRole('link')).toHaveText(['A more', 'Ab']);
  await field.text.getByRole('link', { name: 'Ab' }).click();
  expect(page.url()).not.toContain('#');
  await field.text.getByText('Contents').click({ button: 'right' });
  await field.item('Rename table of contents').click();
  await name(page, 'Parts');
  await expect
    .poll(() => field.value())
    .toBe(
      `<p>x</p>${contents(link('h-a', 'A more') + link('h-a-2', 'Ab'), 'Parts')}${rest.replace('>A<', '>Ab<')}`,
    );
  await field.text.getByText('Parts').click({ button: 'right' });
  await field.item('Remove table of contents').click();
  expect(await field.value()).toBe(`<p>x</p>${rest.replace('>A<', '>Ab<')}`);
});

test("a heading's id follows its text through Enter", async ({ quire, page }) => {
  const field = await quire.author('<h2 id="a">ab</h2>');
  await field.select('start');
  await page.keyboard.press('Enter');
  expect(await field.value()).toMatch(/^<(p|h2)><br><\/\1><h2 id="a">ab<\/h2>$/);
  await field.select(2);
  await page.keyboard.press('Enter');
  expect(await field.value()).toMatch(/<h2 id="a">a<\/h2><h2>b<\/h2>$/);
});

test('without a heading, the button says so', async ({ quire, page }) => {
  const field = await quire.author('<p>a</p>');
  await field.button('Table of contents').click();
  await expect(page.getByRole('alert')).toContainText('no heading');
  expect(await field.state()).toMatchObject({ dirty: false });
});

async function name(page, text) {
  await page.getByRole('textbox', { name: 'Name' }).fill(text);
  await page.keyboard.press('Enter');
}

test('an anchor is added, linked to, renamed with its links, and removed', async ({
  quire,
  page,
}) => {
  const field = await quire.author('<h1>Top</h1><p>one two</p>');
  await field.selectText('two');
  await field.choose('Anchors', 'Add anchor');
  await name(page, 'größe');
  await field.expectOneStep(
    '<h1>Top</h1><p>one two</p>',
    '<h1>Top</h1><p>one <a id="größe"></a>two</p>',
  );
  await field.selectText('on');
  await field.choose('Anchors', 'Link to', '#größe');
  await field.select('end');
  await field.choose('Anchors', 'Link to', 'Top');
  await field.select(8);
  await field.choose('Anchors', 'Rename anchor');
  await name(page, 'b');
  const value =
    '<h1 id="h-top">Top</h1><p><a href="#b">on</a>e <a id="b"></a>two<a href="#h-top">Top</a></p>';
  await expect.poll(() => field.value()).toBe(value);
  await field.choose('Anchors', 'Remove anchor');
  await field.expectOneStep(value, value.replace('<a id="b"></a>', ''));
});

test('an anchor on an empty line stays out of what is typed', async ({ quire, page }) => {
  const field = await quire.author();
  await field.choose('Anchors', 'Add anchor');
  await name(page, 'a');
  await expect(field.text).toBeFocused();
  await page.keyboard.type('bc');
  expect(await field.value()).toBe('<p><a id="a"></a>bc</p>');
});

test("a name is checked, by the app's check too", async ({ quire, page }) => {
  const field = await quire.author('<p><a id="x1"></a>a</p>', () => ({
    anchors: {
      checkName: (name) => (/\d/.test(name) || name === 'cookie' ? undefined : 'Needs a digit.'),
    },
  }));
  await field.select('end');
  await field.choose('Anchors', 'Add anchor');
  for (const [text, problem] of [
    ['x1', 'taken'],
    ['a b', 'spaces'],
    ['cookie', 'taken'],
    ['abc', 'Needs a digit.'],
  ]) {
    await name(page, text);
    await expect(page.getByRole('alert')).toContainText(problem);
  }
  await name(page, '1"><b>');
  await expect
    .poll(() => field.value())
    .toBe('<p><a id="x1"></a>a<a id="1&quot;&gt;&lt;b&gt;"></a></p>');
});

const LONG = `<p><a href="#h-末">go</a></p>${'<p>x</p>'.repeat(80)}<h2 id="h-末">End</h2>`;

test('a link to a heading scrolls there without leaving the page', async ({ quire, page }) => {
  const release = await quire.hold('rendering');
  await quire.start({ host: 'view', value: LONG });
  const address = page.url();
  await page.getByRole('link', { name: 'go' }).click();
  // The click came before the view had its code.
  release();
  await expect(page.getByText('End')).toBeInViewport();
  await page.getByRole('link', { name: 'go' }).click();
  await expect(page.getByText('End')).toBeInViewport();
  await page.evaluate(() => app.unmount());
  const field = await quire.author(LONG, {}, { readonly: true });
  await field.text.getByText('go').click();
  await expect(field.text.getByText('End')).toBeInViewport();
  expect(page.url()).toBe(address);
});
