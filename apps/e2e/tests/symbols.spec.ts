import { axeOn } from '../support/axe';
import { expect, test } from '../support/shared-page';
import { test as onNewPage } from '../support/test';

const mount = (quire, value, options = '{ remember: false }') =>
  quire.mount(
    (0, eval)(`() => ({
      value: ${JSON.stringify(value)},
      providers: [app.tools.provideEmoji(${options}), app.tools.provideSpecialCharacters(${options})],
    })`),
  );

const press = (field, name) => field.run(({ editor }, name) => editor.execute(name), name);

test('the emoji grid works by keys alone, and keeps the skin tone and the recent ones', async ({
  quire,
  page,
}) => {
  const field = await mount(quire, '<p><strong>ab</strong></p>');
  const picker = page.getByRole('dialog', { name: 'Emoji' });
  const active = picker.locator('[aria-selected="true"]');
  await field.select(1);
  await press(field, 'emoji');
  await expect(active).toHaveAttribute('aria-label', 'grinning face');
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight']) await page.keyboard.press(key);
  await expect(active).toHaveAttribute('aria-label', 'upside-down face');
  await page.keyboard.type('thumbs up');
  await expect(active).toHaveText('👍');
  expect((await axeOn(page).include('quire-symbols').analyze()).violations).toEqual([]);
  for (const key of ['Tab', 'Tab', 'ArrowRight', 'Shift+Tab']) await page.keyboard.press(key);
  await expect(active).toHaveText('👍🏻');
  await page.keyboard.press('Enter');
  await expect(picker).toHaveCount(0);
  await field.expectOneStep('<p><strong>ab</strong></p>', '<p><strong>a👍🏻b</strong></p>');

  await press(field, 'emoji');
  await expect(picker.locator('[role="group"]').first()).toHaveText(/Recently used\s*👍🏻\s*$/);
  await picker.locator('[title="Flags"]').click();
  await expect(picker.locator('[aria-label="chequered flag"]')).toBeInViewport();
  await expect(picker.locator('[aria-current="true"]')).toHaveAttribute('title', 'Flags');
  await page.keyboard.press('Escape');
  await page.keyboard.type('c');
  expect(await field.value()).toBe('<p><strong>a👍🏻cb</strong></p>');
  expect(await field.state()).toMatchObject({ touched: false });
});

test('a colon offers emoji, but not in times, addresses, faces or code', async ({
  quire,
  page,
}) => {
  const field = await mount(quire, '<p>a</p><pre>b</pre>');
  const list = page.getByRole('listbox', { name: 'Emoji' });
  await field.select(1);
  await page.keyboard.type(' :rocke');
  await expect(list.getByRole('option').first()).toHaveText('🚀rocket');
  await page.keyboard.press('Enter');
  expect(await field.value()).toBe('<p>a 🚀</p><pre>b</pre>');
  // The emoji have arrived, so a list would now open with the key.
  for (const typed of [' 10:30', ' :30', ' mailto:cat', ' http://a/:cat', ' std::cat', ' :D']) {
    await page.keyboard.type(typed);
    expect(await list.count(), typed).toBe(0);
  }
  await page.keyboard.type(' :cat');
  expect(await list.count()).toBe(1);
  await field.select('end');
  await page.keyboard.type(' :cat');
  expect(await list.count()).toBe(0);
});

test("special characters go in as text, the app's own and a no-break space too", async ({
  quire,
  page,
}) => {
  const groups = "[{ label: 'Ours', characters: { '<b>': 'tag' } }]";
  const field = await mount(quire, '<p>10km</p>', `{ remember: false, groups: ${groups} }`);
  await field.select(2);
  await press(field, 'specialCharacters');
  await page.keyboard.type('nbsp');
  await expect(page.getByRole('option')).toHaveCount(1);
  await page.keyboard.press('Enter');
  await field.select('end');
  await press(field, 'specialCharacters');
  await page.getByRole('option', { name: 'tag', exact: true }).click();
  expect(await field.value()).toBe('<p>10&nbsp;km&lt;b&gt;</p>');
});

onNewPage('keys wait for the code of a picker, and a failure is told', async ({ quire, page }) => {
  const field = await mount(quire, '<p>keep</p>');
  const release = await quire.hold('picker.component');
  await page.route('**/data-by-group-*.js', (route) => route.abort());
  await field.select('all');
  await press(field, 'emoji');
  await page.keyboard.type('cat');
  release();
  await expect(page.getByRole('searchbox')).toHaveValue('cat');
  await expect(page.locator('quire-symbols')).toContainText('This could not be loaded.');
  expect(await field.value()).toBe('<p>keep</p>');
});
