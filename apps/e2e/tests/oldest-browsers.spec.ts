import { asOldestBrowser } from '../support/oldest-browser';
import { expect, serverTest as test } from '../support/review';
import { tourAlone, tourTogether } from '../support/tour';

test.skip(({ engine }) => engine !== 'quire', 'Froala and TinyMCE state their own browsers.');
test.beforeEach(({ page }) => asOldestBrowser(page));

test('authoring and Word work, in light and dark', async ({ quire, page }) => {
  const field = await tourAlone(quire, page);
  await expect(field.host).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.addStyleTag({ content: ':root { color-scheme: dark; }' });
  await expect(field.host).toHaveCSS('color', 'rgb(255, 255, 255)');
  await expect(field.host).toHaveCSS('border-top-style', 'solid');
});

test('live editing and review work, with marks drawn over the text', async ({ reviewed }) => {
  const [ada, sue] = await tourTogether(reviewed);
  await sue.selectText('red');
  const boxes = ada.host.locator('.quire-highlight > div');
  const lineOf = async (part) => {
    const { x, y, width } = (await part.boundingBox()) ?? {};
    return [x, y, width].map(Math.round);
  };
  const red = await lineOf(ada.text.getByText('red'));
  // The thread's mark comes before it on that line.
  const marks = async () => Promise.all((await boxes.all()).map(lineOf));
  await expect.poll(marks).toContainEqual(red);
  expect((await marks()).some(([x, y]) => x < red[0] && y === red[1])).toBe(true);
});
