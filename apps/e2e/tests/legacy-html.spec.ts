import { readFileSync } from 'node:fs';
import { PICTURE, lookOf } from '../../legacy-editors/look.mjs';
import { expect, test } from '../support/test';

const CAPTURES = JSON.parse(
  readFileSync(new URL('../../legacy-editors/captures.json', import.meta.url), 'utf8'),
);

/** What the editor showed but did not store, and what stands in its place. */
const NOT_STORED = {
  'quill2 lists getSemanticHTML': {
    '(depth 1, 1., center) centred item': '(depth 1, 1.) centred item',
    '(depth 1, •, rtl) פריט': '(depth 1, •) פריט',
  },
  'quill2 objects getSemanticHTML': {
    '(tight) energy is [formula] here': '(tight) energy is e=mc^2 here',
  },
};

const CASES = Object.entries(CAPTURES).flatMap(([editor, documents]) =>
  Object.entries(documents).flatMap(([document, { stored, look }]) =>
    Object.entries(stored).map(([way, html]) => {
      const name = `${editor} ${document} ${way}`;
      return {
        name,
        // A host on this machine stands in for YouTube.
        html: html.replaceAll('www.youtube.com', 'localhost:9443'),
        look: look.map((line) => NOT_STORED[name]?.[line] ?? line),
      };
    }),
  ),
);

const LEGACY = `[
  app.tools.provideLegacyHtml({ player: ({ href }) => href }),
  app.tools.provideEmbedHosts(['localhost:9443']),
]`;
const options = (more = '') => (0, eval)(`() => ({ providers: ${LEGACY}, ${more} })`);

test.beforeEach(async ({ page }) => {
  await page.route('**/picture.svg', (route) => route.fulfill(PICTURE));
  await page.route('https://localhost:9443/**', (route) => route.fulfill({ body: 'Player' }));
});

test("other editors' HTML looks as it did there, and an edit loses none of it", async ({
  quire,
  page,
}) => {
  test.slow();
  const field = await quire.mount(options());
  for (const { name, html, look } of CASES) {
    await field.run(({ control }, html) => control.reset(html), html);
    expect.soft(await lookOf(field.text), name).toEqual(look);
    expect.soft(await field.state(), name).toMatchObject({ value: html, dirty: false });

    await field.select(0);
    await page.keyboard.type('x');
    await page.keyboard.press('Backspace');
    const { value, dirty } = await field.state();
    expect.soft(dirty, name).toBe(true);
    await field.run(({ control }) => control.reset(''));
    await field.run(({ control }, value) => control.reset(value), value);
    expect.soft(await lookOf(field.text), `${name}, after an edit`).toEqual(look);
  }
});

test("the view shows other editors' HTML as it looked there", async ({ quire, page, engine }) => {
  test.skip(engine !== 'quire', 'The view has no engine.');
  const view = page.locator('quire-view');
  for (const { name, html, look } of CASES) {
    await quire.start(options(`host: 'view', value: ${JSON.stringify(html)}`));
    await expect.poll(() => lookOf(view), { message: name }).toEqual(look);
    await page.evaluate(() => app.unmount());
  }
});
