import { readFileSync } from 'node:fs';
import { expect as baseExpect } from '@playwright/test';

const expect = baseExpect.configure({ timeout: 30_000 });

/** One pass through a live document that has every feature on. */
export async function useEverything(page, open) {
  await open();
  await expect(page.locator('quire-frame')).toHaveCount(2);
  for (const engine of ['froala', 'tinymce']) {
    const part = page.locator(`app-everything.${engine}`);
    const press = (name) => part.getByRole('button', { name, exact: true }).click();
    const choose = async (button, file) => {
      const choosing = page.waitForEvent('filechooser');
      // Lets the browser hear that it is to report the chooser.
      await page.evaluate(() => undefined);
      await press(button);
      await (await choosing).setFiles(file);
    };
    const view = part.locator(':scope > quire-view');
    const text = part.locator(`quire-${engine} .quire-editable[contenteditable=true]`);

    await press('Begin');
    await text.click();
    await page.keyboard.type('# Plan\nWalk ');
    await expect(view.locator('h1')).toHaveText('Plan');
    const notes = { name: 'map.txt', mimeType: 'text/plain', buffer: Buffer.from(engine) };
    await choose('Attach files', notes);
    await expect(view.getByRole('link')).toHaveAttribute('href', /^\/api\/files\//);

    await press('Track changes');
    await text.getByText('Plan').click({ position: { x: 300, y: 10 } });
    await page.keyboard.type(' B');
    await expect(view.locator('ins')).toHaveText('B');
    await press('Add comment');
    await part.getByRole('textbox', { name: 'Comment' }).fill('Why?');
    await press('Comment');
    await expect(part.locator('quire-sidebar article')).toHaveCount(2);

    await press('Export to Word');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('dialog').getByRole('button', { name: 'Export' }).click(),
    ]);
    await text.getByText('Walk').dblclick({ position: { x: 5, y: 8 } });
    await page.keyboard.type('Run');
    await expect(view.locator('del')).toHaveCount(1);
    const buffer = readFileSync(await download.path());
    await choose('Import from Word', { name: 'a.docx', mimeType: '', buffer });
    await page.getByRole('dialog').getByRole('button', { name: 'Replace' }).click();
    await expect(view.locator('del')).toHaveCount(0);
    await expect(view.locator('ins')).toHaveText('B');
    await expect(part.locator('quire-sidebar article')).toHaveCount(2);

    await press('Cloud');
    await part.getByText('Archive').filter({ visible: true }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Insert' }).click();
    await expect(view.getByRole('link', { name: 'Route' })).toHaveAttribute('href', /media\/7$/);
    await expect(view.locator('ins')).toHaveText(['Route', 'B']);
    await expect(part.getByText('Live', { exact: true })).toBeVisible();
  }
}
