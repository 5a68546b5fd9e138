import { expect, test } from '../support/test';

test.use({ zone: true });

test('with zone.js, a key causes one change detection and the mouse none', async ({
  quire,
  page,
}) => {
  const value = '<p>a</p><table><tbody><tr><td>b</td></tr></tbody></table><p>c</p>';
  const options = { value, required: true, limits: { maxCharacters: 5 }, counter: 'characters' };
  const field = await quire.mount(options);
  const detections = async (action) => {
    const before = await page.evaluate(() => app.changeDetections);
    await action();
    await field.settle();
    return (await page.evaluate(() => app.changeDetections)) - before;
  };
  await detections(() => field.select(1));
  for (const key of ['x', 'y', 'Enter', 'z', 'Backspace', 'ArrowLeft']) {
    expect.soft(await detections(() => page.keyboard.press(key)), key).toBe(1);
  }
  await expect(page.locator('.value')).toContainText('<p>axy</p>');

  const { x, y, width, height } = await field.host.boundingBox();
  const sweep = async () => {
    await page.mouse.move(x + width, y + 20, { steps: 10 });
    await page.mouse.move(x + 20, y + 20, { steps: 30 });
    await page.mouse.move(x + 25, y + height, { steps: 30 });
  };
  expect(await detections(sweep)).toBe(0);
});
