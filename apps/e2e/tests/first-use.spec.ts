import { expect, test } from '../support/test';

/** An editor on a page that has yet to fetch its dialogs. */
async function fresh(quire, value) {
  const field = await (await quire.start({ value })).ready();
  await field.select('all');
  return field;
}

test('what is typed while a dialog is on its way goes into it', async ({ quire, page }) => {
  const release = await quire.hold('tools');
  const field = await fresh(quire, '<p>ab</p>');
  const waiting = page.getByRole('dialog', { name: 'Loading…' });
  await page.keyboard.press('Control+K');
  await page.keyboard.type('no');
  await page.keyboard.press('Escape');
  await expect(waiting).toHaveCount(0);

  await page.keyboard.press('Control+K');
  await page.keyboard.type('example.orgg');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Enter');
  await expect(waiting).toBeVisible();
  expect(await field.state()).toMatchObject({ value: '<p>ab</p>', touched: false });
  release();
  await expect.poll(() => field.value()).toBe('<p><a href="https://example.org">ab</a></p>');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(field.text).toBeFocused();
});

test('a double click opens one dialog, and one that is closed early never opens', async ({
  quire,
  page,
}) => {
  const release = await quire.hold('tools');
  const field = await fresh(quire, '<p>ab</p>');
  const result = await field.run(({ editor }) => {
    const ref = editor.openDialog(app.tools.Greeter, { title: 'Greet' });
    ref.close('early');
    return ref.closed;
  });
  expect(result).toBe('early');
  const button = field.host.getByRole('button', { name: 'Link', exact: true });
  for (const arrive of [release, () => undefined]) {
    await button.dblclick({ delay: 30 });
    arrive();
    await expect(page.getByRole('textbox', { name: 'Address' })).toBeFocused();
    await expect(page.getByRole('dialog')).toHaveCount(1);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toHaveCount(0);
  }
});

test('a dialog that cannot be fetched says so, and opens at the next try', async ({
  quire,
  page,
}) => {
  await page.route('**/tools-*.js', (route) => route.abort());
  const field = await fresh(quire, '<p>ab</p>');
  await page.keyboard.press('Control+K');
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  expect(await quire.takeErrors()).toEqual([expect.stringContaining('Failed to fetch')]);
  await expect(field.text).toBeFocused();

  await page.unroute('**/tools-*.js');
  await page.keyboard.press('Control+K');
  await page.getByRole('textbox', { name: 'Address' }).fill('/a');
  await page.keyboard.press('Enter');
  await expect.poll(() => field.value()).toBe('<p><a href="/a">ab</a></p>');
  await expect(page.getByRole('alert')).toHaveCount(0);
});
