import fc from 'fast-check';
import { PIXEL, expect, test } from '../support/shared-page';

const SVG = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E";

const ORDINARY = [
  '<h2 class="lead wide" data-id="7" id="intro" style="color: teal; margin-top: 0;">Title</h2>',
  '<p dir="rtl" lang="ar">مرحبا <bdi>x</bdi></p>',
  '<pre class="language-js"><code>if (a &lt; b) {\n\treturn  1;\n}</code></pre>',
  '<p><a href="/x?a=1&amp;b=2" rel="noopener" target="_blank">link</a> <a href="#intro">up</a><a id="end"></a></p>',
  `<p><img src="${PIXEL}" alt="" class="fr-fic fr-dib" width="10"><img src="${SVG}" alt="s" style="float: left;"></p>`,
  '<figure><img src="../a.png" alt="a"><figcaption>Caption</figcaption></figure>',
  '<p><video controls="" width="100"><source src="/a.mp4" type="video/mp4"></video><audio src="/a.mp3" controls=""></audio></p>',
  '<table border="1"><caption>T</caption><colgroup><col width="50"></colgroup><tbody><tr><th colspan="2">h</th></tr><tr><td width="50">a<br>b</td><td><p>c</p></td></tr></tbody></table>',
  '<ol start="3" type="a"><li>a<ul><li>b</li></ul></li></ol><ol><li>c</li></ol>',
  '<blockquote><p>10&nbsp;km H<sub>2</sub>O <mark>m</mark> <i class="icon"></i> <del>d</del></p></blockquote>',
  '<div class="note"><p><span class="tag" contenteditable="false">@ada</span></p></div><hr>',
  '<dl><dt>t</dt><dd>d</dd></dl>',
].join('');

/** For a diff that can be read. */
const tags = (html) => html.split(/(?=<)/);

test('ordinary content survives a load, edits and undo', async ({ quire, page }) => {
  const field = await quire.mount({ value: `<p>x</p>${ORDINARY}` });
  await field.select(1);
  await page.keyboard.type('yz');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Enter');
  await field.paste({ html: '<em>p</em>' });
  await field.settle();
  expect(tags(await field.value())).toEqual(tags(`<p>xy</p><p><em>p</em></p>${ORDINARY}`));

  for (const button of ['Bold', 'Bullet list', 'Quote', 'Increase indent']) {
    await field.run(({ control }, value) => control.reset(value), `<p>x</p>${ORDINARY}`);
    await field.select(0, 1);
    await field.button(button).click();
    expect
      .soft(tags(await field.value()).slice(-tags(ORDINARY).length), button)
      .toEqual(tags(ORDINARY));
    await field.button('Undo').click();
    expect.soft(tags(await field.value())).toEqual(tags(`<p>x</p>${ORDINARY}`));
  }
  expect(await field.run(({ removed }) => removed)).toEqual([]);
});

const HOSTILE =
  '<script>window.ran = 1</script><p onclick="window.ran = 1">a<img src="/none.png" onerror="window.ran = 1">' +
  '<a href="javascript:window.ran = 1">b</a></p><iframe src="/"></iframe><style>body { display: none }</style>';
const CLEANED = '<p>a<img src="/none.png"><a>b</a></p>';
const REMOVED = ['href', 'iframe', 'onclick', 'onerror', 'script', 'style'];

const ROUTES = {
  'a value': async (field) => {
    await field.run(({ control }, html) => control.setValue(html), HOSTILE);
    expect(await field.state()).toMatchObject({ value: HOSTILE, dirty: false });
  },
  'a paste': (field) => field.text.click().then(() => field.paste({ html: HOSTILE })),
  'an insertion': (field) => field.run(({ editor }, html) => editor.insertHtml(html), HOSTILE),
  'source view': async (field) => {
    await field.button('Source').click();
    await field.page.getByRole('textbox', { name: 'HTML source' }).fill(HOSTILE);
  },
};

for (const [route, enter] of Object.entries(ROUTES)) {
  test(`script in ${route} never runs, and its removal is reported`, async ({ quire, page }) => {
    const field = await quire.mount();
    await enter(field);
    await field.settle();
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
    expect(await field.run(({ editor }) => editor.getHtml())).toBe(CLEANED);
    expect(await field.run(({ removed }) => removed.map(({ name }) => name).sort())).toEqual(
      REMOVED,
    );
  });
}

test('a first value is sanitised in the preview too', async ({ quire, page }) => {
  const field = await quire.mount({ value: HOSTILE });
  await field.settle();
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  expect(await field.run(({ removed }) => removed.length)).toBe(REMOVED.length);
});

test('the view sanitises, and loads no engine', async ({ quire, page }) => {
  await quire.open();
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  const field = await quire.start({ host: 'view', value: HOSTILE });
  await expect(page.locator('quire-view')).toHaveText('ab');
  await field.settle();
  expect(await page.locator('quire-view').innerHTML()).toBe(CLEANED);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  expect(await field.run(({ removed }) => removed.map(({ name }) => name).sort())).toEqual(REMOVED);
  expect(scripts.filter((url) => /engine|runtime/.test(url))).toEqual([]);
});

test('the view looks as the editor does', async ({ quire, page }) => {
  const field = await quire.mount({ value: ORDINARY });
  await quire.start({ host: 'view', value: ORDINARY });
  const looks = (root) =>
    [...root.querySelectorAll('h2, p, pre, a[href], td, th, li, blockquote')].map((element) => {
      const { font, color, margin, padding, borderLeft, whiteSpace } = getComputedStyle(element);
      return [
        element.localName,
        font,
        margin,
        padding,
        borderLeft.split(' rgb')[0],
        whiteSpace,
        color,
      ];
    });
  await page.addStyleTag({ content: 'body { color: #123; --quire-text: #123 }' });
  await field.run((field) => field.set({ toolbar: false }));
  await field.settle();
  await field.ready();
  expect(await page.locator('test-view quire-view').evaluate(looks)).toEqual(
    await field.text.evaluate(looks),
  );
});

test('the cached value equals a full walk after any edits', async ({ quire, page }) => {
  test.slow();
  const field = await quire.mount();
  const keys = [
    'a',
    'b',
    'Space',
    'Enter',
    'Shift+Enter',
    'Backspace',
    'Delete',
    'ControlOrMeta+z',
  ];
  const formats = ['bold', 'italic', 'code', 'bulletList', 'quote', 'indent', 'clear'];
  const step = fc.oneof(
    { weight: 4, arbitrary: fc.record({ key: fc.constantFrom(...keys) }) },
    fc.record({ format: fc.constantFrom(...formats) }),
    fc.record({ html: fc.constantFrom('<b>x</b> ', '<p>x</p><h2>y</h2>', '<ul><li>z</li></ul>') }),
    fc.record({ start: fc.nat(40), length: fc.nat(6) }),
  );
  const start =
    '<h1>one</h1><p>two <em>three</em></p><ul><li>four</li><li>five</li></ul>' +
    '<table><tbody><tr><td>six</td><td>seven</td></tr></tbody></table><p>eight</p>';

  for (const steps of fc.sample(fc.array(step, { minLength: 30, maxLength: 30 }), {
    seed: 2,
    numRuns: 8,
  })) {
    await field.run(({ control }, start) => control.reset(start), start);
    await field.select('start');
    for (const each of steps) {
      if (each.key) await page.keyboard.press(each.key);
      const [value, walked] = await field.run(
        ({ editor, control }, { format, html, start, length }) => {
          if (format) editor.format(format);
          if (html) editor.insertHtml(html);
          if (length !== undefined) editor.setSelection({ start, end: start + length });
          return [
            control.value,
            app.tools.serialize(editor.root, editor.wrapper.artefacts, 'live'),
          ];
        },
        each,
      );
      expect(value, JSON.stringify(steps)).toBe(walked);
      expect(value).not.toMatch(/fr-|mce|data-|[\u200b\ufeff]|=""/);
    }
  }
});
