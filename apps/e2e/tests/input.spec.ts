import { expect, test } from '../support/test';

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
