import { expect, test } from '../support/shared-page';

for (const [message, make] of [
  ['more than 25 million characters', () => 'a'.repeat(25_000_001)],
  ['more than 200 levels', () => '<div>'.repeat(100_000)],
]) {
  test(`a value of ${message} is refused, and stays in the control`, async ({ quire, page }) => {
    const field = await quire.mount(eval(`() => ({ value: window.value = (${make})() })`));
    await expect(page.getByRole('alert')).toContainText(message);
    await field.text.click({ force: true });
    await page.keyboard.type('x');
    expect(await field.run(({ control }) => control.value === value && control.pristine)).toBe(
      true,
    );

    await field.run(({ control }) => control.setValue('a'));
    await expect(page.getByRole('alert')).toHaveCount(0);
    await field.text.click();
    await page.keyboard.type('b');
    expect(await field.value()).toBe('<p>ab</p>');
  });
}

test('a paste or a source edit past a limit changes nothing', async ({ quire, page }) => {
  const deep = `${'<blockquote>'.repeat(201)}x`;
  const field = await quire.mount({ value: 'a' });
  await field.select('all');
  await field.paste({ html: deep });
  await expect(page.getByRole('alert')).toContainText('nested too deeply');
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await field.button('Source').click();
  await page.getByRole('textbox', { name: 'HTML source' }).fill(deep);
  await expect(page.getByRole('alert')).toContainText('nested too deeply');
  expect(await field.state()).toMatchObject({ value: 'a', dirty: false });
});

test('the view names the limit in place of the content', async ({ quire, page }) => {
  await quire.start({ host: 'view', value: '<b>'.repeat(300) });
  await expect(page.locator('quire-view')).toContainText('nested too deeply');
});
