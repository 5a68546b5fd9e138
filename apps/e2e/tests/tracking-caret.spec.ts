import { test } from '../support/review';

/** Sends the events at once, so that the page has no frame or timer between them. */
async function burst(page, { x, y }, keys) {
  const devTools = await page.context().newCDPSession(page);
  const click = ['mousePressed', 'mouseReleased'].map((type) =>
    devTools.send('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 1 }),
  );
  const presses = keys.flatMap((key) =>
    ['keyDown', 'keyUp'].map((type) => devTools.send('Input.dispatchKeyEvent', { type, ...key })),
  );
  await Promise.all([...click, ...presses]);
}
const letter = (text) => ({ key: text, text, windowsVirtualKeyCode: text.charCodeAt(0) });
const TO_END = { key: 'End', windowsVirtualKeyCode: 35, commands: ['moveToEndOfDocument'] };
const ENTER = { key: 'Enter', text: '\r', windowsVirtualKeyCode: 13 };
const BACKSPACE = { key: 'Backspace', windowsVirtualKeyCode: 8 };

for (const [name, keys, expected] of [
  ['letters', [letter('X'), letter('Y')], '<p>one</p><p>two{XY}</p>'],
  ['deletions', [BACKSPACE, BACKSPACE, letter('X')], '<p>one</p><p>t{X}[wo]</p>'],
  ['lines', [ENTER, letter('X'), letter('Y')], '<p>one</p><p>two</p><p inserted>{XY}</p>'],
]) {
  test(`${name} that come right after the first click keep their order`, async ({
    track,
    page,
  }) => {
    const field = await track('<p>one</p><p>two</p>');
    const { x, y } = await field.text.locator('p').first().boundingBox();
    // A busy page reports the selection later than it takes keys.
    await page.evaluate(() => {
      window.holdBack = (event) => event.stopImmediatePropagation();
      addEventListener('selectionchange', window.holdBack, true);
    });
    await burst(page, { x: x + 5, y: y + 5 }, [TO_END, ...keys]);
    await page.evaluate(() => removeEventListener('selectionchange', window.holdBack, true));
    await field.expectSketch(expected);
  });
}
