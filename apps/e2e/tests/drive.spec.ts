import { partsOf } from '../support/dialog';
import { attach, fileOf, pdf, pick, png } from '../support/files';
import { mountSignedIn, test as base } from '../support/stack';
import { expect } from '../support/test';
import { downloaded } from '../support/word';

const test = base.extend({
  field: async ({ page, quire, engine, stack }, use) =>
    use(await mountSignedIn({ page, quire, engine }, await stack('e2e'))),
});

const FULL = {
  status: 413,
  json: { code: 'drive_full', message: 'Your drive is full. Delete some files first.' },
};

const counts = (field) =>
  field.run(({ injector, control }) => {
    const { running, failed } = injector.get(app.tools.EditorUploads);
    return [running(), failed(), control.status];
  });

/** Starts an upload in the open dialog. Resolves with its request, which waits for the test. */
async function startHeld(page, file) {
  let arrive;
  const held = new Promise((resolve) => (arrive = resolve));
  await page.route('**/api/uploads*', arrive, { times: 1 });
  await pick(partsOf(page).button('Upload'), file);
  return held;
}

for (const way of [['Drive'], ['Picture', 'Gallery']]) {
  test(`an upload from ${way.at(-1)} stays in sight after the dialog closes`, async ({
    field,
    page,
  }) => {
    const { dialog, button, tile } = partsOf(page);
    const bar = field.host.getByRole('group', { name: 'Uploads' });
    await field.button(way[0]).click();
    if (way[1]) await button(way[1]).click();
    const request = await startHeld(page, await png('sky.png'));
    await button('Close').click();
    await expect(bar.getByRole('progressbar')).toBeVisible();
    expect(await counts(field)).toEqual([1, 0, 'VALID']);

    await request.fulfill(FULL);
    await expect(bar).toContainText(/sky\.png\s*Your drive is full/);
    expect(await counts(field)).toEqual([0, 1, 'VALID']);
    await field.button('Drive').click();
    await dialog.getByRole('button', { name: 'Try again' }).click();
    await expect(tile('sky.png')).toHaveAttribute('aria-selected', 'true');
    await button('Close').click();
    await expect(bar).toHaveCount(0);
    expect(await counts(field)).toEqual([0, 0, 'VALID']);
  });
}

test('an upload outlives a restart of the engine, and with no field the app hears of its failure', async ({
  field,
  page,
  quire,
}) => {
  await field.button('Drive').click();
  const request = await startHeld(page, pdf());
  await page.evaluate(() => app.speak('GERMAN'));
  await expect(field.host.getByRole('progressbar', { name: 'Wird hochgeladen' })).toBeVisible();
  await page.evaluate(() => app.unmount());
  await request.fulfill(FULL);
  await page.waitForFunction(() => app.errors.length > 0);
  expect(await quire.takeErrors()).toEqual(['Error: a.pdf was not uploaded.']);
});

test('the same bytes under a second name are a second file', async ({ field, page }) => {
  const { button, tiles } = partsOf(page);
  const named = (name) => ({ ...pdf(), name });
  await attach(field, named('offer.pdf'), named('contract.pdf'));
  await field.run(({ injector }) => injector.get(app.tools.EditorUploads).whenDone());
  await expect.poll(() => field.value()).toMatch(/\/offer\.pdf">offer.*\/contract\.pdf">contract/);
  const address = await field.text.getByText('contract.pdf').getAttribute('href');
  const file = await downloaded(page, () =>
    page.evaluate((href) => void (location.href = href), address),
  );
  expect(file.name).toBe('contract.pdf');

  await field.button('Drive').click();
  await pick(button('Upload'), named('copy.pdf'), await png('a.png'), await png('b.png'));
  await expect(tiles.locator('bdi')).toHaveText([
    'a.png',
    'b.png',
    'contract.pdf',
    'copy.pdf',
    'offer.pdf',
  ]);
});

test('each refused file is named, and the others go', async ({ field, page }) => {
  const { dialog, button, tile } = partsOf(page);
  await field.button('Drive').click();
  await pick(
    button('Upload'),
    fileOf('a.exe', 'MZ'),
    fileOf('b.txt', ''),
    pdf(),
    fileOf('c.html', '<p>'),
  );
  await expect(tile('a.pdf')).toBeVisible();
  await expect(dialog.getByRole('alert').locator('div')).toHaveText([
    /^a\.exe is not/,
    'b.txt is empty.',
    /^c\.html is not/,
  ]);
});

test('deleting a folder says what is in it, also what the gallery hides', async ({
  field,
  page,
}) => {
  const { dialog, button, input, tile, tiles, expectAccessible } = partsOf(page);
  const question = dialog.locator('quire-drive-removal');
  const create = async (name) => {
    await button('New folder').click();
    await input('Name').fill(name);
    await page.keyboard.press('Enter');
    await expect(input('Name')).toHaveCount(0);
  };
  await field.button('Drive').click();
  await create('Trips');
  await tile('Trips').click();
  await button('Delete').click();
  await expect(question).toHaveText(/^Delete Trips\?\s*This folder is empty\.\s*$/);
  await button('Cancel').click();
  await tile('Trips').dblclick();
  await create('Old');
  await pick(button('Upload'), pdf('plan.pdf'));
  await expect(tile('plan.pdf')).toBeVisible();
  await tile('Old').dblclick();
  await pick(button('Upload'), await png('sky.png'));
  await expect(tile('sky.png')).toBeVisible();
  await button('Close').click();

  await field.button('Picture').click();
  await button('Gallery').click();
  await tile('Trips').click();
  let answer;
  const slow = new Promise((resolve) => (answer = resolve));
  await page.route('**/api/drive?*', (route) => slow.then(() => route.continue()));
  await button('Delete').click();
  await expect(question).toContainText('Loading…');
  await expect(button('Delete')).toBeDisabled();
  answer();
  await expect(question).toContainText(
    /Delete Trips and everything in it\?\s*Files: 2\. Folders: 1\./,
  );
  await expect(question.locator('bdi')).toHaveText(['Old', 'plan.pdf', 'sky.png']);
  await expectAccessible();
  await button('Delete').click();
  await expect(tiles).toHaveCount(0);
});
