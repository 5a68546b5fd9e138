import { expect, serverTest, test } from '../support/review';

const HOST = 'localhost:9443';
const PROVIDERS = `
  app.tools.provideEmbedHosts(['${HOST}']),
  app.tools.provideEssentials({ embeds: true }),
  app.tools.provideMergeFields({ fields: [{ name: 'total', label: 'Total' }] })`;

const PIXEL =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const CHIP =
  '<span contenteditable="false" data-quire-atom="1" data-value="{&quot;name&quot;:&quot;total&quot;}" data-widget="merge-field">{{total}}</span>';
const PLAYER =
  `<iframe src="https://${HOST}/tour" allowfullscreen="" class="quire-embed" height="360" loading="lazy" ` +
  'sandbox="allow-scripts allow-same-origin allow-presentation" title="A tour" width="640"></iframe>';
/** The markup of every essential. */
const ALL = [
  `<p style="line-height: 2;">See <a href="https://example.org/">this</a> <span style="color: #dc2626;">red</span> 😀 ${CHIP}</p>`,
  `<figure style="float: right;"><img src="${PIXEL}" alt="Dot" height="60" width="60"><figcaption>A dot</figcaption></figure>`,
  `<p>${PLAYER}</p>`,
  '<table style="width: 100%;"><caption>Prices</caption><colgroup><col style="width: 30%;"><col style="width: 70%;"></colgroup>',
  '<tbody><tr><td style="background-color: #1e3a8a; color: #ffffff; text-align: right;">Tea</td><td>Two</td></tr></tbody></table>',
  '<ul><li data-checked="true">done</li><li data-checked="false">open</li></ul>',
  '<pre class="language-js">if (x)\n  return;</pre><hr><p>End</p>',
].join('');

const mount = (quire, value, { more = '', providers = '' } = {}) =>
  quire.mount(
    (0, eval)(
      `() => ({ value: ${JSON.stringify(value)}, providers: [${PROVIDERS}, ${providers}], ${more} })`,
    ),
  );
const servePlayer = (page) =>
  page.route(`https://${HOST}/**`, (route) => route.fulfill({ contentType: 'text/html' }));

test.beforeEach(({ page }) => servePlayer(page));

test('all is copied and pasted, and a one-line field takes no player', async ({ quire, page }) => {
  const source = await mount(quire, ALL);
  const target = await mount(quire, '');
  const line = await mount(quire, '', { more: 'singleLine: true' });
  await source.select('all');
  await page.keyboard.press('ControlOrMeta+c');
  await target.text.click();
  await page.keyboard.press('ControlOrMeta+v');
  await target.expectOneStep('', ALL);
  await line.text.click();
  await page.keyboard.press('ControlOrMeta+v');
  await expect.poll(() => line.value()).toContain('A dot Prices Tea Two done open');
  expect(await line.value()).toContain(CHIP);
});

test('a printout has the boxes and colours, and a link for a player', async ({ quire, page }) => {
  const field = await mount(quire, ALL, { providers: 'app.tools.providePrint()' });
  await field.run(({ editor }) => editor.execute('print'));
  const paper = page.frameLocator('iframe.quire-print');
  await expect(paper.getByText(`A tour: https://${HOST}/tour`)).toHaveAttribute('href', /tour$/);
  await expect(paper.getByText('Tea')).toHaveCSS('background-color', 'rgb(30, 58, 138)');
  const signs = (all) => all.map((item) => getComputedStyle(item, '::before').content);
  expect(await paper.locator('li').evaluateAll(signs)).toEqual(['"✓"', '"☐"']);
});

test('columns cannot be resized where the rules would drop a width', async ({ quire, page }) => {
  const field = await mount(quire, '<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>', {
    providers: "app.tools.provideContentRules({ validElements: 'p,br,table,tbody,tr,td' })",
  });
  await field.select(0);
  await page.getByRole('button', { name: 'Column', exact: true }).click();
  await expect(field.item('Delete column')).toBeVisible();
  await expect(field.item('Column width')).toHaveCount(0);
});

serverTest('a peer gets all, and the suggestions that are made in it', async ({ reviewed }) => {
  const { open } = await reviewed('<p>a</p>');
  const ada = await open('Ada', { providers: PROVIDERS });
  const sue = await open('Sue', { providers: PROVIDERS });
  await Promise.all([servePlayer(ada.page), servePlayer(sue.page)]);
  await ada.select('all');
  await ada.paste({ html: ALL });
  await expect.poll(() => sue.value()).toBe(ALL);

  await sue.selectText('Two');
  await sue.run(({ editor }) => editor.execute('table.cellAlign', 'center'));
  await sue.selectText('End');
  await sue.format('lineHeight', '1.5');
  await sue.run(({ editor }) => {
    const range = editor.root.ownerDocument.createRange();
    range.selectNode(editor.root.querySelector('iframe'));
    editor.setSelection(range);
  });
  await sue.page.keyboard.press('Delete');
  const accepted = ALL.replace('<td>', '<td style="text-align: center;">')
    .replace('<p>End', '<p style="line-height: 1.5;">End')
    .replace(PLAYER, '<br>');
  await expect.poll(() => ada.resolved()).toEqual([ALL, accepted]);
  await expect(ada.text.locator('iframe')).toHaveCSS('opacity', '0.4');
});
