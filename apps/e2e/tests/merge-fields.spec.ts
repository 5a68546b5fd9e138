import { expect, test } from '../support/review';

const PROVIDERS = `app.tools.provideMergeFields({
  fields: [
    { name: 'first', label: 'First name', group: 'Customer', sample: '<Ada>' },
    { name: 'order.id', label: 'Order <b>' },
  ],
})`;

const chip = (name) =>
  `<span contenteditable="false" data-quire-atom="1" data-value="{&quot;name&quot;:&quot;${name}&quot;}" data-widget="merge-field">{{${name}}}</span>`;

const mount = (options) =>
  (0, eval)(`() => ({ ...${JSON.stringify(options)}, providers: [${PROVIDERS}] })`);

test('a chip is chosen, typed in full, copied and deleted whole', async ({ quire, page }) => {
  const field = await quire.mount(mount({ value: '<p>Hi</p>' }));
  await field.select('end');
  await page.keyboard.type(' {{na');
  await expect(page.getByRole('option', { name: 'First name' })).toBeVisible();
  await page.keyboard.type('\n,{{order.id}}');
  const both = `Hi ${chip('first')},${chip('order.id')}`;
  await field.expectOneStep(`<p>Hi ${chip('first')},{{order.id}}</p>`, `<p>${both}</p>`);
  await expect(field.text.locator('quire-merge-field')).toHaveText(['First name', 'Order <b>']);

  await field.select(3, 5);
  await page.keyboard.press('ControlOrMeta+c');
  await field.select('end');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('ControlOrMeta+v');
  await field.choose('Merge fields', 'Order <b>');
  await page.keyboard.type('!');
  expect(await field.value()).toBe(
    `<p>Hi ${chip('first')},${chip('first')},${chip('order.id')}!</p>`,
  );
});

test('the preview fills the samples in, and a view shows chips', async ({ quire, page }) => {
  const value = `<p><a href="/to/{{first}}">{{first}}</a> ${chip('order.id')} ${chip('gone')}</p>`;
  const field = await quire.mount(mount({ value }));
  await field.choose('Merge fields', 'Preview with sample data');
  const preview = field.host.locator('quire-view');
  await expect(preview).toHaveText('<Ada> [Order <b>] {{gone}}');
  await expect(preview.locator('a')).toHaveAttribute('href', '/to/%3CAda%3E');
  await expect(field.button('Close preview')).toBeFocused();
  await preview.locator('a').click();
  await page.keyboard.press('Escape');
  await expect(field.text).toBeFocused();
  expect(await field.state()).toMatchObject({ value, dirty: false, touched: false });

  await quire.start(mount({ host: 'view', value }));
  await expect(page.locator('test-view quire-merge-field')).toHaveText(['Order <b>', 'gone']);
  await expect(page.locator('test-view').getByTitle('Unknown merge field: gone')).toBeVisible();
});

test('chips are tracked, and keep their format when they are filled', async ({ track, page }) => {
  const field = await track('<p><strong>a</strong></p>', { providers: PROVIDERS });
  await field.select('end');
  await page.keyboard.type('{{first}}');
  await field.expectSketch(`<p><strong>a{${chip('first')}}</strong></p>`);
  const [, accepted] = await field.resolved();
  expect(
    await page.evaluate((html) => app.tools.fillMergeFields(html, { first: 1 }), accepted),
  ).toBe('<p><strong>a1</strong></p>');
});
