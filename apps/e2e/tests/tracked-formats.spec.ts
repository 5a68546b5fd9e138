import { expect, test } from '../support/review';

test('text that takes a waiting format is one tracked insertion and one undo step', async ({
  track,
  page,
}) => {
  const original = '<p>one two three</p>';
  const field = await track(original);
  await field.selectText('two ');
  await page.keyboard.press('Delete');
  await field.expectSketch('<p>one [two ]three</p>');
  const deleted = await field.value();
  await field.select('end');
  await page.keyboard.press('ControlOrMeta+b');
  expect(await field.value()).toBe(deleted);
  await page.keyboard.type('ab');
  await field.expectSketch('<p>one [two ]three<strong>{ab}</strong></p>');
  expect(await field.run(({ review }) => review.changes.list().map(({ kind }) => kind))).toEqual([
    'deletion',
    'insertion',
  ]);
  await field.expectOneStep(deleted, await field.value());

  await page.keyboard.press('ControlOrMeta+b');
  await page.keyboard.press('Enter');
  await page.keyboard.type('c');
  await expect.poll(() => field.value()).toMatch(/<p[^>]*><ins [^>]*>c<\/ins><\/p>$/);
  expect(await field.run(({ values }) => [...new Set(values.map(app.tools.rejectAll))])).toEqual([
    original,
  ]);
});
