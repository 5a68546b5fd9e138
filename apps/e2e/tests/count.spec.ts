import { PIXEL, expect, test } from '../support/shared-page';

test('spaces and empty paragraphs fail required, and a picture passes', async ({ quire, page }) => {
  const field = await quire.mount({ required: true });
  await field.text.click();
  await page.keyboard.type('  ');
  await page.keyboard.press('Enter');
  await field.paste({ html: '<p>&nbsp;</p><p><b> </b></p>' });
  expect(await field.state()).toMatchObject({ dirty: true });
  expect(await field.errors()).toEqual({ required: true });
  await field.paste({ html: `<img src="${PIXEL}">` });
  expect(await field.errors()).toBeNull();
});

test('text past the limit is kept, with its true count', async ({ quire, page }) => {
  const field = await quire.mount({
    limits: { maxCharacters: 5 },
    counter: 'characters',
    counterLimit: 5,
  });
  const counter = field.host.locator('quire-counter');
  await expect(counter).toHaveText('Characters: 0 / 5');
  await field.text.click();
  await field.paste({ text: 'abc 👩‍👩‍👧\ne\u0301f' });
  expect(await field.value()).toBe('<p>abc 👩‍👩‍👧</p><p>e\u0301f</p>');
  expect(await field.errors()).toEqual({ maxlength: { requiredLength: 5, actualLength: 7 } });
  await expect(counter).toHaveText('Characters: 7 / 5');

  await field.button('Source').click();
  await page.getByRole('textbox', { name: 'HTML source' }).fill('<p>\n  123456789\n</p>');
  expect(await field.value()).toBe('<p>123456789</p>');
  expect(await field.errors()).toEqual({ maxlength: { requiredLength: 5, actualLength: 9 } });
  await expect(counter).toHaveText('Characters: 9 / 5');
});

test('formatting alone can pass the limit on HTML size', async ({ quire }) => {
  const field = await quire.mount({ value: '<p>é</p>', limits: { maxHtmlBytes: 20 } });
  expect(await field.errors()).toBeNull();
  await field.select('all');
  await field.button('Bold').click();
  expect(await field.errors()).toEqual({ maxbytes: { requiredLength: 20, actualLength: 26 } });
});

test('the word counter and validator agree in Chinese', async ({ quire, page }) => {
  const field = await quire.mount({ limits: { maxWords: 2 }, counter: 'words' });
  await field.text.click();
  await page.keyboard.insertText('我喜欢北京');
  expect(await field.errors()).toEqual({ maxwords: { requiredLength: 2, actualLength: 3 } });
  await expect(field.host.locator('quire-counter')).toHaveText('Words: 3');
});
