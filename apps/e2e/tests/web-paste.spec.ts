// document/paste/web has the cases for each source. These need a browser's own copy, or an engine.
import { carry, centreOf } from '../support/pointer';
import { expect, test } from '../support/shared-page';
import { test as onOwnPage } from '../support/test';

const SHEET = `<style>
  body { background: #0d1117; color: #e6edf3; font: 15px Arial }
  strong { color: #fff; font-weight: 600 } a { color: #4493f8 } h2 { border-bottom: 1px solid #333 }
  pre, code { background: #151b23; font-family: Menlo, monospace } .k { color: #ff7b72 }
  .break { display: block } .lines { white-space: pre-wrap } .bold { font-weight: 700 }
  .aside { position: absolute; width: 1px; height: 1px; overflow: hidden; clip: rect(0, 0, 0, 0) }
  .bar { display: flex; justify-content: space-between } td { padding: 6px; background: #151b23 }
</style>`;

/** Shows a dark page in a frame, and selects all of it. */
async function showPage(page, html) {
  await page.evaluate(async (source) => {
    document.querySelector('#source')?.remove();
    const frame = Object.assign(document.createElement('iframe'), { id: 'source', srcdoc: source });
    await new Promise((resolve) => {
      frame.onload = resolve;
      document.body.append(frame);
    });
    frame.contentWindow.focus();
    frame.contentWindow.getSelection().selectAllChildren(frame.contentDocument.body.firstChild);
  }, `<!doctype html>${SHEET}<main>${html}</main>`);
}

async function pasteInto(field) {
  await field.select('end');
  await field.page.keyboard.press('ControlOrMeta+v');
  await field.pasted();
}

test.afterEach(({ page }) => page.evaluate(() => document.querySelector('#source')?.remove()));

// prettier-ignore
const COPIES = [
  ['late<span class="break"></span>Bring', '<p>late</p><p>Bring</p>'],
  ['<div class="lines">one\n  two</div>', '<p>one<br>&nbsp; two</p>'],
  ['<h2 id="a">A</h2><p data-x="1">b <strong>c</strong> <a href="https://example.org/">d</a> <span class="bold">e</span><span class="aside">x</span> <code>f</code></p>',
    '<h2>A</h2><p>b <strong>c</strong> <a href="https://example.org/">d</a> <strong>e</strong> <code>f</code></p>'],
  ['<ul><li><input type="checkbox" checked> pack</li><li><input type="checkbox"> go</li></ul>',
    '<ul><li data-checked="true">pack</li><li data-checked="false">go</li></ul>'],
  ['<p>a</p><div><div class="bar"><span>python</span><button>Copy</button></div><pre><code><span class="k">if</span> b:\n  c</code></pre></div><table><tr><td>d</td><td>e</td></tr></table><p>f</p>',
    '<p>a</p><pre class="language-python">if b:\n  c</pre><table><tbody><tr><td>d</td><td>e</td></tr></tbody></table><p>f</p>'],
];

test("the browser's copy of a page brings what it showed, without its theme", async ({
  quire,
  page,
}) => {
  const field = await quire.mount();
  for (const [html, expected] of COPIES) {
    await field.run(({ control }) => control.reset(''));
    await showPage(page, html);
    await page.keyboard.press('ControlOrMeta+c');
    await pasteInto(field);
    await field.expectOneStep('', expected);
  }
  expect(await field.run(({ removed }) => removed)).toEqual([]);
});

test('lines from VS Code are a code block with text after it, and a word is a word', async ({
  quire,
  page,
}) => {
  const field = await quire.mount();
  const copy = (text) => ({
    text,
    html: `<div style="color: #ccc;background-color: #1f1f1f;font-family: Menlo, monospace;white-space: pre;"><div>${text}</div></div>`,
    types: { 'vscode-editor-data': '{"version":1,"mode":"go"}' },
  });
  const code = '<pre class="language-go">a\n\tb</pre>';
  for (const [before, at, text, expected] of [
    ['', 0, 'a\n\tb', `${code}<p>!</p>`],
    ['<p>xy</p>', 1, 'a\n\tb', `<p>x</p>${code}<p>!y</p>`],
    ['<p>xy</p>', 2, 'a\n\tb\n', `<p>xy</p>${code}<p>!</p>`],
    ['<ul><li>x</li></ul>', 1, 'a\n\tb', `<ul><li><p>x</p>${code}<p>!</p></li></ul>`],
    ['<p>xy</p>', 1, 'a', '<p>xa!y</p>'],
  ]) {
    await field.run(({ control }, value) => control.reset(value), before);
    await field.select(at);
    await field.paste(copy(text));
    await page.keyboard.type('!');
    expect.soft(await field.value()).toBe(expected);
  }
});

const OWN =
  '<p class="lead" data-id="7"><span style="color: #777777; font-size: 20px;">a</span> ' +
  '<span class="quire-mention" contenteditable="false" data-mention="1">@Ada</span> b</p><div class="note"><p>c</p></div>';

test('a copy from a field or a view keeps all its markup', async ({ quire, page }) => {
  const [source, target] = [await quire.mount({ value: OWN }), await quire.mount()];
  await source.select('all');
  await page.keyboard.press('ControlOrMeta+c');
  await pasteInto(target);
  expect(await target.value()).toBe(OWN);

  await target.run(({ control }) => control.reset(''));
  await quire.start({ host: 'view', value: OWN.replace('>c', '>d') });
  await page.locator('quire-view [data-id]').evaluate(({ parentElement }) => {
    document.activeElement.blur();
    window.focus();
    getSelection().selectAllChildren(parentElement);
  });
  await page.keyboard.press('ControlOrMeta+c');
  await pasteInto(target);
  expect(await target.value()).toBe(OWN.replace('>c', '>d'));
});

test("a drop is read as a paste is, but for HTML that the app's own page drags", async ({
  quire,
  page,
}) => {
  const field = await quire.mount();
  await showPage(page, '<p><strong class="x">some bold words</strong></p>');
  await carry(
    page,
    await centreOf(page.frameLocator('#source').locator('strong')),
    await centreOf(field.text),
  );
  await page.mouse.up();
  await expect.poll(() => field.value()).toBe('<p><strong>some bold words</strong></p>');

  await field.run(({ control }) => control.reset(''));
  const chip = '<span class="chip" data-id="7">a</span>';
  await page.evaluate((html) => {
    const item = Object.assign(document.createElement('p'), {
      id: 'source',
      draggable: true,
      textContent: 'Chip',
    });
    item.ondragstart = (event) => event.dataTransfer.setData('text/html', html);
    document.querySelector('#source').replaceWith(item);
  }, chip);
  await carry(page, await centreOf(page.locator('#source')), await centreOf(field.text));
  await page.mouse.up();
  await expect.poll(() => field.value()).toBe(`<p>${chip}</p>`);
});

/** Pastes with the key, and does not wait for the result. */
async function pasteEarly(field, html) {
  await field.page.evaluate(
    (html) =>
      navigator.clipboard.write([
        new ClipboardItem({ 'text/html': new Blob([html], { type: 'text/html' }) }),
      ]),
    html,
  );
  await field.page.keyboard.press('ControlOrMeta+v');
}

onOwnPage(
  'pastes and keys that come before the readers wait in their order',
  async ({ quire, page }) => {
    const release = await quire.hold('read-paste');
    const field = await quire.mount({ value: '<p>xyz</p>' });
    await field.select(1, 2);
    await pasteEarly(field, '<b class="a">a</b>');
    await page.keyboard.press('Enter');
    await page.keyboard.type('b');
    await pasteEarly(field, '<i class="c">c</i>');
    await expect(field.text).toHaveAttribute('aria-busy', 'true');
    expect(await field.value()).toBe('<p>xyz</p>');
    release();
    await expect.poll(() => field.value()).toBe('<p>x<strong>a</strong></p><p>b<em>c</em>z</p>');
  },
);

onOwnPage(
  'a paste goes in unread if the person moves on, or the readers fail',
  async ({ quire, page }) => {
    let fail;
    const failed = new Promise((resolve) => (fail = resolve));
    await page.route('**/read-paste-*.js', (route) => failed.then(() => route.abort()));
    const field = await quire.mount({ value: '<p>x</p>' });
    await field.select(1);
    await pasteEarly(field, 'ab');
    await page.keyboard.press('ArrowLeft');
    await pasteEarly(field, 'c');
    await page.getByRole('button', { name: 'After' }).click();
    expect(await field.value()).toBe('<p>xacb</p>');

    await field.select('end');
    await pasteEarly(field, 'lost to the reset');
    await field.run(({ control }) => control.reset(''));
    await pasteEarly(field, '<u onclick="1">d</u>');
    fail();
    await expect.poll(() => field.value()).toBe('<p><u>d</u></p>');
  },
);
