import { expect, test } from '../support/test';

/** A headless browser shows no dialog, so this notes what would have been printed. */
const watchPrinting = (page) =>
  page.evaluate(() => {
    window.printed = [];
    new MutationObserver(() => {
      const view = document.querySelector('iframe.quire-print')?.contentWindow;
      if (!view) return;
      view.print = () =>
        printed.push({ title: document.title, html: view.document.documentElement.outerHTML });
    }).observe(document.body, { childList: true });
  });

async function lastPrinted(page) {
  await page.waitForFunction(() => printed.length > 0);
  return page.evaluate(() => printed.pop());
}

test('a page break is one step, and typing goes on after it', async ({ quire, page }) => {
  const field = await quire.author('<p>ab</p>');
  await field.select(1);
  await page.keyboard.press('ControlOrMeta+Enter');
  const rule = '<hr class="quire-page-break">';
  await field.expectOneStep('<p>ab</p>', `<p>a</p>${rule}<p>b</p>`);
  await field.select('end');
  await field.button('Page break').click();
  await page.keyboard.type('c');
  expect(await field.value()).toBe(`<p>a</p>${rule}<p>b</p>${rule}<p>c</p>`);
});

test("the content alone is printed, with the app's styles and a page for each break", async ({
  quire,
  page,
  context,
}) => {
  const rule = '<hr class="quire-page-break">';
  await page.addStyleTag({ content: ':root { color-scheme: dark; } .loud { font-size: 40px; }' });
  const field = await quire.author(
    `<h1>Plan</h1>${rule}<p class="loud">b</p>${rule}<p>c</p>`,
    {},
    { readonly: true },
  );
  await watchPrinting(page);
  await field.text.click();
  await page.keyboard.press('ControlOrMeta+p');
  const { title, html } = await lastPrinted(page);
  expect(title).toBe('Plan');

  const paper = await context.newPage();
  await paper.setContent(`<!doctype html>${html}`);
  await expect(paper.locator('body')).toHaveText('Planbc');
  await expect(paper.getByText('b')).toHaveCSS('font-size', '40px');
  await expect(paper.getByText('b')).toHaveCSS('color', 'rgb(0, 0, 0)');
  expect((await paper.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(3);
});

test('saving as PDF asks for a name, and leaves the page as it was', async ({ quire, page }) => {
  const field = await quire.author('<p>a</p>');
  const title = await page.title();
  await watchPrinting(page);
  await field.button('Save as PDF').click();
  await page.getByLabel('File name').fill('</title>Q3.pdf');
  await page.keyboard.press('Enter');
  expect((await lastPrinted(page)).title).toBe('</title>Q3');
  expect(await page.title()).toBe(title);
  expect(await field.state()).toMatchObject({ dirty: false });
  await page.evaluate(() => app.unmount());
  await expect(page.locator('iframe')).toHaveCount(0);
});
