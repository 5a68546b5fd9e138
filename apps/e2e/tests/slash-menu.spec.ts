import { axeOn } from '../support/axe';
import { expect, test } from '../support/review';

const PROVIDERS = `app.tools.provideEssentials(), app.tools.provideTemplates({
  templates: [{ label: 'Notes', group: 'Meetings', html: '<h2>Notes</h2><ul><li>a</li></ul>' }],
})`;

const mount = (quire, value) =>
  quire.mount((0, eval)(`() => ({ value: ${JSON.stringify(value)}, providers: [${PROVIDERS}] })`));

test('a block is chosen by keyboard or by mouse, as one undo step', async ({ quire, page }) => {
  const field = await mount(quire, '');
  await field.select('end');
  await page.keyboard.type('/');
  await expect(page.locator('.quire-suggestion-group')).toContainText([
    'Blocks',
    'Insert',
    'Meetings',
  ]);
  expect((await axeOn(page).include('quire-popover').analyze()).violations).toEqual([]);
  await page.keyboard.type('heading 2');
  await expect(page.locator('quire-suggestions [role=option]')).toHaveCount(1);
  await page.keyboard.press('Enter');
  await page.keyboard.type('a / b');
  expect(await field.value()).toBe('<h2>a / b</h2>');

  await page.keyboard.type('\nc /');
  await page.getByRole('option', { name: 'Numbered list' }).click();
  await field.expectOneStep('<h2>a / b</h2><p>c /</p>', '<h2>a / b</h2><ol><li>c&nbsp;</li></ol>');
});

test('it has the other essentials, and opens the dialog of a button', async ({ quire, page }) => {
  const field = await mount(quire, '');
  await field.select('end');
  await page.keyboard.type('/divider');
  await page.getByRole('option', { name: 'Horizontal' }).waitFor();
  await page.keyboard.type('\n/photo\n');
  await expect(page.getByRole('dialog', { name: 'Picture' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect(await field.value()).toBe('<hr><p><br></p>');
});

test('a template comes from the toolbar or the slash menu, and is tracked', async ({
  track,
  page,
}) => {
  const field = await track('<p>x</p><p><br></p>', { providers: PROVIDERS });
  const inserted = '<p>x</p><h2>Notes</h2><ul><li>a</li></ul>';
  await field.select('end');
  await field.choose('Templates', 'Meetings', 'Notes');
  expect(await field.resolved()).toEqual(['<p>x</p><p><br></p>', inserted]);
  await field.run(({ editor }) => editor.undo());
  await field.select('end');
  await page.keyboard.type('/notes');
  await page.getByRole('option', { name: 'Notes' }).waitFor();
  await page.keyboard.press('Enter');
  expect(await field.resolved()).toEqual(['<p>x</p><p><br></p>', inserted]);
});

test('a lone heading outlasts its query, and a slow menu item keeps the focus', async ({
  quire,
  page,
}) => {
  const field = await quire.mount(() => ({
    value: '<h2><em>/</em></h2>',
    providers: [
      app.tools.provideSlashMenu(),
      app.tools.provideTemplates({
        templates: [
          { label: 'Quick', html: 'a' },
          { label: 'Slow', html: () => new Promise(() => undefined) },
        ],
      }),
    ],
  }));
  await field.select('end');
  await page.keyboard.type('quick');
  await page.getByRole('option', { name: 'Quick' }).click();
  expect(await field.value()).toBe('<h2><em>a</em></h2>');
  await field.choose('Templates', 'Slow');
  await expect(field.text).toBeFocused();
  expect((await field.state()).touched).toBe(false);
});
