import { partsOf } from '../support/dialog';
import { answer, attach, mountUploader, pdf, pick, png } from '../support/files';
import { mountSignedIn, test } from '../support/stack';
import { expect } from '../support/test';

test('the dialog uploads a picture with a description and a size in proportion', async ({
  quire,
  page,
}) => {
  const { dialog, button, input, expectAccessible } = partsOf(page);
  const field = await mountUploader(quire);
  await field.select(1);
  await field.button('Picture').click();
  await pick(button('Upload'), await png());
  await expect(input('Width')).toHaveAttribute('placeholder', '40');
  await button('Apply').click();
  await expect(dialog.getByRole('alert')).toHaveText(
    'Describe the picture, or mark it as decorative.',
  );
  await expectAccessible();
  await input('Description').fill('A "blue" <box>');
  await input('Width').fill('100');
  await expect(input('Height')).toHaveValue('50');
  await page.keyboard.press('Enter');
  await answer(page, 0, '/a.png');
  await field.expectOneStep(
    '<p>ab</p>',
    '<p>a<img src="/a.png" alt="A &quot;blue&quot; &lt;box&gt;" height="50" width="100">b</p>',
  );
});

test('a picture is edited in one step, and Cancel changes nothing', async ({ quire, page }) => {
  const { buffer } = await png();
  await page.route('**/a.png', (route) => route.fulfill({ body: buffer }));
  const { dialog, button, input } = partsOf(page);
  const before = '<p>a<img src="/a.png" alt="Old" height="40" width="80">b</p>';
  const field = await mountUploader(quire, before);
  await field.text.locator('img').click();
  await field.button('Picture').click();
  await expect(input('Description')).toHaveValue('Old');
  await input('Width').fill('10');
  await pick(button('Upload'), await png('b.png', 9));
  await button('Cancel').click();
  await expect(dialog).toHaveCount(0);
  expect(await field.state()).toMatchObject({ value: before, dirty: false });
  expect(await page.evaluate(() => calls.length)).toBe(0);

  await field.text.locator('img').click({ button: 'right' });
  await field.item('Edit picture').click();
  await dialog.getByLabel('Decorative').check();
  await input('Keep proportions').uncheck();
  await input('Height').fill('80');
  await button('Apply').click();
  await field.expectOneStep(
    before,
    '<p>a<img src="/a.png" alt="" height="80" style="height: 80px;" width="80">b</p>',
  );
});

test('the drive is tidied and searched, and a file keeps its address', async ({
  page,
  quire,
  engine,
  stack,
}) => {
  const { dialog, button, input, tiles, tile, expectAccessible } = partsOf(page);
  const field = await mountSignedIn({ page, quire, engine }, await stack('e2e'));
  await attach(field, await png('sky.png'));
  await expect.poll(() => field.value()).toContain('/api/files/');
  await field.button('Drive').click();
  await expect(tile('sky.png').locator('img')).toHaveJSProperty('naturalWidth', 40);
  await pick(button('Upload'), pdf('plan.pdf'));
  await expect(tiles).toHaveCount(2);
  await button('New folder').click();
  await input('Name').fill('Trips');
  await page.keyboard.press('Enter');
  await expect(tiles.locator('bdi')).toHaveText(['Trips', 'plan.pdf', 'sky.png']);
  await expectAccessible();

  await tile('sky.png').click();
  await button('Rename').click();
  await input('Name').fill('a/b');
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('no slash');
  await input('Name').fill('Blue sky');
  await page.keyboard.press('Enter');
  await expect(tile('Blue sky.png')).toBeFocused();
  await button('Move').click();
  await tile('Trips').dblclick();
  await expect(dialog.getByText('This folder is empty.')).toBeVisible();
  await button('Move here').click();
  await expect(tiles.locator('bdi')).toHaveText(['Blue sky.png']);
  await button('Drive').click();
  await input('Search').fill('SKY');
  await expect(tiles.locator('bdi')).toHaveText(['Blue sky.png']);
  await tile('Blue sky.png').click();
  await button('Delete').click();
  await dialog.locator('form').getByRole('button', { name: 'Delete' }).click();
  await expect(dialog.getByText('Nothing was found.')).toBeVisible();

  await button('Drive').press('Enter');
  await expect(tile('Trips')).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await expect
    .poll(() => field.value())
    .toMatch(/^<p><img [^>]*><a href="\/api\/files\/\w+\/plan.pdf">plan.pdf<\/a><\/p>$/);
});

test('the gallery pages through pictures alone', async ({ page, quire, engine, stack }) => {
  const { button, input, tiles, tile } = partsOf(page);
  const field = await mountSignedIn({ page, quire, engine }, await stack('e2e'));
  const pictures = Array.from({ length: 52 }, (_, index) => png(`${100 + index}.png`, index));
  await attach(field, pdf('0.pdf'), ...(await Promise.all(pictures)));
  await expect(field.text.locator('img')).toHaveCount(52);
  await field.run(({ injector }) => injector.get(app.tools.EditorUploads).whenDone());
  await field.run(({ control }) => control.reset(''));
  await field.button('Picture').click();
  await button('Gallery').click();
  await expect(tiles).toHaveCount(50);
  await button('Show more').click();
  await expect(tiles).toHaveCount(52);
  await tile('151.png').dblclick();
  await input('Description').fill('Last');
  await button('Apply').click();
  await expect
    .poll(() => field.value())
    .toMatch(/^<p><img src="\/api\/files\/\w+\/151.png" alt="Last"><\/p>$/);
});

test('closing the dialog during its upload cancels that, and says so', async ({ quire, page }) => {
  const { button, input } = partsOf(page);
  const field = await mountUploader(quire);
  await field.button('Picture').click();
  await pick(button('Upload'), await png());
  await input('Description').fill('Sky');
  await button('Apply').click();
  await page.waitForFunction(() => calls[0]);
  await page.keyboard.press('Escape');
  await expect(field.host.getByRole('alert')).toContainText('The upload was cancelled.');
  expect(await page.evaluate(() => calls[0].signal.aborted)).toBe(true);
});
