import { FieldDriver } from './field';
import { expect } from './test';

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
export const expectSaved = (page) =>
  expect(page.getByText('Saved', { exact: true })).toBeVisible({ timeout: 30_000 });

/** Opens a document from the demo's list. */
export async function open(page, engine, title) {
  await page.getByRole('link', { name: title }).click();
  return new FieldDriver(page, engine).ready();
}

export async function append(field, text) {
  await field.text.locator('p').last().click();
  await field.page.keyboard.press('ControlOrMeta+End');
  await field.page.keyboard.type(text);
}
