import { serve } from '../../../scripts/serve.mjs';
import { FieldDriver } from '../support/field';
import { built, expect, test } from '../support/test';

let demo;
test.beforeAll(async () => (demo = await serve(built('demo'))));
test.afterAll(() => demo.close());

test('the demo form signs, counts, and keeps its value on the other engine', async ({
  page,
  engine,
}) => {
  await page.goto(`${demo.url}/${engine}/letter`);
  const body = await new FieldDriver(page, engine, 1).ready();
  await body.text.click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('From ');
  await body.button('Sign').click();
  await expect(page.locator('.value')).toHaveText(/>From Ada Lovelace</);
  await page.keyboard.insertText('!'.repeat(270));
  await expect(page.getByRole('alert')).toContainText('Too long by 7');

  const value = await page.locator('.value').textContent();
  await page.getByRole('link', { name: engine === 'froala' ? 'TinyMCE' : 'Froala' }).click();
  await expect(page.locator(engine === 'froala' ? 'quire-tinymce' : 'quire-froala')).toHaveCount(2);
  await body.ready();
  await expect(body.text).toContainText('From Ada Lovelace!');
  await expect(page.locator('.value')).toHaveText(value);
});
