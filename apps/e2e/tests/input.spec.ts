import { inputMethod } from '../support/keyboards';
import { expect, test } from '../support/review';

test('Hangul composed right after Backspace stays whole', async ({ quire, page }) => {
  const field = await quire.mount();
  const devTools = await page.context().newCDPSession(page);
  const key = (type, windowsVirtualKeyCode, key) =>
    devTools.send('Input.dispatchKeyEvent', { type, windowsVirtualKeyCode, key });
  const compose = async (text) => {
    await key('rawKeyDown', 229, 'Process');
    await devTools.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
  };

  await field.text.click();
  for (const [typed, expected] of [
    ['x', '<p>한글</p>'],
    ['yz', '<p>한글y한글</p>'],
  ]) {
    await page.keyboard.type(typed);
    await page.keyboard.down('Backspace');
    await compose('ㅎ');
    // A quick typist lets go of Backspace after the next key is down.
    await page.keyboard.up('Backspace');
    for (const steps of [
      ['하', '한'],
      ['ㄱ', '그', '글'],
    ]) {
      for (const text of steps) {
        await compose(text);
        await key('keyUp', 71, 'g');
        if (text === '하') await field.settle();
      }
      await devTools.send('Input.insertText', { text: steps.at(-1) });
    }
    expect(await field.value()).toBe(expected);
  }
});

test("the Enter or Escape that ends a composition in Safari is the input method's alone", async ({
  quire,
  track,
  page,
}) => {
  const method = await inputMethod(page);
  const line = await quire.mount({ singleLine: true });
  await line.select('end');
  await method.compose('に');
  await method.pressLate('Enter');
  expect(await line.run(({ submitted }) => submitted)).toEqual([]);
  await page.keyboard.press('Enter');
  expect(await line.run(({ submitted }) => submitted)).toHaveLength(1);

  await page.evaluate(() => (window.search = async () => [{ id: 'n', name: 'にこ' }]));
  const field = await track('', { more: 'trackChanges: false' });
  await field.select('end');
  await page.keyboard.type('@');
  await method.compose('に');
  await expect(page.getByRole('option', { name: 'にこ' })).toBeVisible();
  for (const key of ['Enter', 'Escape']) await method.pressLate(key);
  expect(await field.value()).toBe('<p>@に</p>');
  await page.keyboard.press('Enter');
  expect(await field.value()).toContain('data-mention="n"');

  const rules = await quire.author('<p>---</p>');
  await rules.button('Full screen').click();
  await rules.select('end');
  for (const key of ['Enter', 'Escape']) await method.pressLate(key);
  expect(await rules.value()).toBe('<p>---</p>');
  await expect(rules.host).toHaveClass(/quire-fullscreen/);
});
