import { PIXEL, expect, test } from '../support/shared-page';

const MAIL = `<!DOCTYPE html><html><head><title>Title</title><style><!--
  body { margin: 0; font-family: Georgia }
  p { margin: 0; color: #00f; mso-pagination: none }
  .note a:link { color: teal !important; background: url(/fetched.png) }
  a:hover, p::before { color: red }
  @media screen { p { color: red } }
--></style></head><body><p class="note" style="color: green">a <a href="/b">b</a></p></body></html>`;
const INLINED =
  '<div style="font-family: Georgia;"><p class="note" style="margin: 0; color: green;">a ' +
  '<a href="/b" style="background: none; color: teal;">b</a></p></div>';

test('a loaded e-mail shows its body with its styles, and the form stays pristine', async ({
  quire,
  page,
}) => {
  const field = await quire.mount({ value: MAIL });
  expect(await field.run(({ editor }) => editor.getHtml())).toBe(INLINED);
  expect(await field.state()).toMatchObject({ value: MAIL, dirty: false });
  await quire.start({ host: 'view', value: MAIL });
  await expect.poll(() => page.locator('quire-view').innerHTML()).toBe(INLINED);

  await field.text.click();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.type('x');
  await expect.poll(() => field.value()).toBe(INLINED.replace('>a ', '>xa '));
});

test("a pasted e-mail keeps its sheet's look", async ({ quire }) => {
  const field = await quire.mount();
  await field.text.click();
  await field.paste({
    html: '<html><head><title>Title</title><style>.a { color: teal }</style></head><body><p>a <span class="a">b</span></p></body></html>',
  });
  await expect.poll(() => field.value()).toBe('<p>a <span style="color: teal;">b</span></p>');
});

test('toEmailHtml puts each word where the view has it, in the same font and colour', async ({
  quire,
  page,
  engine,
}) => {
  test.skip(engine !== 'quire', 'No engine has a part in it.');
  const value =
    '<h1>title</h1><p class="lead">lead <a href="#a">link</a> <code>code</code></p>' +
    '<ul><li>item<ol><li><p>nested</p></li></ol></li></ul><blockquote dir="rtl"><p>quote</p></blockquote>' +
    '<pre>block</pre><table style="width: 100%;"><tbody><tr><th>head</th><td>cell</td></tr></tbody></table>' +
    `<hr><p><img src="${PIXEL}" width="50" style="float: left;">beside</p>`;
  const css = `.quire-content { width: 500px; color: #111; font: 15px/1.5 serif; --quire-accent: teal;
    .lead { font-size: 1.25rem; color: hsl(210 50% 40%) } }`;
  await quire.start({ host: 'view', value });
  await expect(page.locator('quire-view .lead')).toBeVisible();
  const [inView, inMail] = await page.evaluate(
    ([value, css]) => {
      const view = document.querySelector('quire-view');
      view.after(Object.assign(document.createElement('style'), { textContent: css }));
      const frame = document.body.appendChild(document.createElement('iframe'));
      frame.contentDocument.write(
        app.tools
          .toEmailHtml(value, { css })
          .html.replace(/cid:[^"]*/, view.querySelector('img').src),
      );
      frame.contentDocument.close();
      const looks = [view, frame.contentDocument.body.firstChild].map((root) => {
        const origin = root.getBoundingClientRect();
        const range = root.ownerDocument.createRange();
        const walker = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_TEXT);
        const words = [];
        while (walker.nextNode()) {
          range.selectNode(walker.currentNode);
          const { x, y } = range.getBoundingClientRect();
          const { color, font } = getComputedStyle(walker.currentNode.parentElement);
          words.push({ text: `${range}`, color, font, x: x - origin.x, y: y - origin.y });
        }
        return words;
      });
      view.nextSibling.remove();
      frame.remove();
      return looks;
    },
    [value, css],
  );
  expect(inMail).toEqual(
    inView.map((word) => ({ ...word, x: expect.closeTo(word.x, 0), y: expect.closeTo(word.y, 0) })),
  );
});
