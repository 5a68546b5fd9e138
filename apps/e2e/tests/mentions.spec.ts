import { expect, test } from '../support/review';

const token = (name) =>
  `<span class="quire-mention" contenteditable="false" data-mention="${name[0]}">@${name}</span>`;

/** Each answer waits for `answer(query)`, unless `isQuick`. */
const useSource = (page, isQuick = true) =>
  page.evaluate((isQuick) => {
    const people = ['Ann Lee', 'Anton <b>', 'Bea'].map((name) => ({ id: name[0], name }));
    window.answers = {};
    window.search = async ({ query }) => {
      if (!isQuick) await new Promise((resolve) => (answers[query] = resolve));
      if (query === 'fail') throw new Error('down');
      return people.filter(({ name }) => name.toLowerCase().startsWith(query));
    };
  }, isQuick);

test('a mention is chosen by keyboard, is reported, and is deleted whole', async ({
  track,
  page,
}) => {
  await useSource(page);
  const field = await track('<p>Hi</p>', { more: 'trackChanges: false' });
  await field.select('end');
  await page.keyboard.type(' @an');
  await expect(page.getByRole('option')).toHaveText(['Ann Lee', 'Anton <b>']);
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await page.keyboard.type('and @b');
  await page.getByRole('option', { name: 'Bea' }).click();
  await field.expectSketch(`<p>Hi ${token('Anton &lt;b&gt;')} and ${token('Bea')} </p>`);
  expect(await field.run(({ events }) => events.map(([, { name }]) => name))).toEqual([
    'Anton <b>',
    'Bea',
  ]);

  for (const key of ['Backspace', 'Backspace']) await page.keyboard.press(key);
  await field.select(3);
  await page.keyboard.press('Delete');
  await page.keyboard.type('you');
  await field.expectSketch('<p>Hi you and </p>');
});

test('a late answer is dropped, Escape closes the list, and an address opens none', async ({
  track,
  page,
}) => {
  await useSource(page, false);
  const field = await track('', { more: "trackChanges: false, mentions: { trigger: '+' }" });
  const answer = (query) =>
    page.waitForFunction((query) => answers[query] && (answers[query](), true), query);
  await field.select('end');
  await page.keyboard.type('+a');
  await page.waitForFunction(() => answers.a);
  await page.keyboard.type('nn');
  await answer('ann');
  await answer('a');
  await expect(page.getByRole('option')).toHaveText(['Ann Lee']);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('option')).toHaveCount(0);
  await page.keyboard.press('Enter');
  await page.keyboard.type('x+b +fail');
  await answer('fail');
  await expect(page.locator('quire-popover p')).toHaveText('People could not be looked up.');
  expect(await page.evaluate(() => 'b' in answers)).toBe(false);
  expect(await field.value()).toBe('<p>+ann</p><p>x+b +fail</p>');
});

test('mentions are tracked as they come and go', async ({ track, page }) => {
  await useSource(page);
  const original = `<p>${token('Bea')} a</p>`;
  const field = await track(original);
  await field.select('end');
  await page.keyboard.type(' @ann');
  await page.getByRole('option', { name: 'Ann Lee' }).click();
  await page.keyboard.type('b');
  await field.select(4);
  await page.keyboard.press('Backspace');
  await page.keyboard.type('c');
  await expect.poll(() => field.resolved()).toEqual([original, `<p>c a ${token('Ann Lee')} b</p>`]);
});
