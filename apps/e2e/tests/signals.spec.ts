import { expect, test } from '../support/shared-page';

test('a signal form gets each key, with the same validators', async ({ quire, page }) => {
  const field = await quire.mount({ host: 'signals' });
  await expect(page.locator('.errors')).toContainText('required');
  await expect(field.text).toHaveAttribute('aria-required', 'true');
  await field.run(({ model }) => model.set('<b>ad</b>'));
  await expect(field.text).toHaveText('ad');
  await expect(page.locator('.state')).toHaveText('pristine');

  // The form writes each edit back, which must move neither the caret nor the history.
  await field.select(1);
  await page.keyboard.type('bc', { delay: 50 });
  expect(await field.run(({ model }) => model())).toBe('<p><strong>abcd</strong></p>');
  await expect(page.locator('.errors')).toHaveText(/"maxlength",\s+4/);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field.text).toHaveText('ad');
  await page.getByRole('button', { name: 'After' }).click();
  await expect(page.locator('.state')).toHaveText('dirty touched');
  await field.run((field) => field.set({ readonly: true }));
  await expect(field.text).toHaveAttribute('contenteditable', 'false');
});
