import { expect as baseExpect } from '@playwright/test';

const expect = baseExpect.configure({ timeout: 30_000 });

export const startOwnEditor = (page) => page.getByRole('button', { name: 'Own editor' }).click();

/** Makes a list in the editor that the app starts from its own imports of the engine. */
export async function useOwnEditor(page) {
  const text = page.locator('#own [contenteditable=true]');
  await text.click();
  await page.keyboard.type('mine');
  await page
    .getByRole('button', { name: /^(?:Numbered list|Ordered List)$/ })
    .last()
    .click();
  await expect(text.locator('ol > li')).toHaveText('mine');
}
