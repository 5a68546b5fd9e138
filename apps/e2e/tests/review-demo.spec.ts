import { seed } from '../../demo/samples/seed.mjs';
import { FieldDriver } from '../support/field';
import { test } from '../support/stack';
import { expect } from '../support/test';

test('an author, a suggester and a commenter take a document from draft to approved', async ({
  page,
  stack,
}) => {
  test.slow();
  const { url, api } = await stack('demo');
  await seed(api);
  await page.goto(`${url}/froala/review`);
  const field = new FieldDriver(page, 'either');
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  const cards = page.locator('quire-sidebar article');
  const become = async (part) => {
    await button(new RegExp(part)).click();
    await expect(field.host.getByText('Live', { exact: true })).toBeVisible();
  };

  await become('suggester');
  await field.text.getByText('40 pounds').dblclick({ position: { x: 5, y: 8 } });
  await page.keyboard.type('35');
  await expect(cards).toHaveText([/Ben.*Replaced 40 35/]);
  await become('commenter');
  await field.text.getByText('The chair').dblclick({ position: { x: 15, y: 15 } });
  await button('Add comment').click();
  await page.getByRole('textbox', { name: 'Comment' }).fill('Or the secretary?');
  await button('Comment').click();
  await expect(cards).toHaveText([/Replaced/, /Dee.*Or the secretary/s]);

  await become('author');
  await expect(button('Approve')).toBeDisabled();
  await button('Accept').click();
  await cards.getByText('Or the secretary?').click();
  await button('Resolve').click();
  await button('Approve').click();
  await expect(field.text).toHaveAttribute('contenteditable', 'false');
  await expect(field.text).toContainText('The fee is 35 pounds a month');
  await button('Versions').click();
  await expect(page.getByRole('radio', { name: /^Approved/ })).toBeVisible();
});
