import { expect, test } from '../support/shared-page';

test('a mat-form-field floats its label, and swaps its hint for the error', async ({
  quire,
  page,
}) => {
  const field = await quire.mount({ host: 'material', required: true });
  const label = page.locator('label');
  await expect(field.text).toHaveAccessibleName('Post');
  await expect(field.text).toHaveAccessibleDescription('Be kind');
  await expect(label).not.toHaveClass(/float-above/);
  await expect(label.locator('.mat-mdc-form-field-required-marker')).toBeAttached();
  await expect(field.button('Bold')).toBeHidden();

  await page.locator('.mat-mdc-text-field-wrapper').click({ position: { x: 30, y: 25 } });
  await expect(label).toHaveClass(/float-above/);
  await field.choose('Font size', '36');
  await expect(page.getByText('Write something')).toBeHidden();
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByText('Write something')).toBeVisible();
  await expect(field.text).toHaveAttribute('aria-invalid', 'true');
  await field.text.click();
  await expect(field.text).toHaveAccessibleDescription('Write something');

  await page.keyboard.type('a');
  await expect(page.getByText('Write something')).toBeHidden();
  await field.run(({ control }) => control.disable());
  await expect(page.locator('mat-form-field')).toHaveClass(/mat-form-field-disabled/);
  await expect(label).toHaveClass(/float-above/);
});

test("it takes the Material theme's colours", async ({ quire, page }) => {
  await page.addStyleTag({ content: ':root { --mat-sys-primary: rgb(9, 8, 7) }' });
  const field = await quire.mount({ host: 'material', value: '<b>a</b>' });
  await field.select('all');
  await expect(field.button('Bold')).toHaveCSS('color', 'rgb(9, 8, 7)');
});
