export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Presses the mouse on an element and moves it. The caller lets go. */
export async function pull(locator, dx: number, dy = 0) {
  const { mouse } = locator.page();
  await locator.hover();
  const { x, y } = await centreOf(locator);
  await mouse.down();
  await mouse.move(x + dx, y + dy, { steps: 3 });
}

/** Starts the browser's drag and drop, and moves to the target. The caller lets go. */
export async function carry(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  // The browser takes a quicker move for a new selection.
  await page.waitForTimeout(200);
  await page.mouse.move(to.x, to.y, { steps: 8 });
}

/** Gives the page a touch screen, until `end`. */
export async function touchScreen(page) {
  const devTools = await page.context().newCDPSession(page);
  const emulate = (enabled) => devTools.send('Emulation.setTouchEmulationEnabled', { enabled });
  const send = (type, ...touchPoints) =>
    devTools.send('Input.dispatchTouchEvent', { type, touchPoints });
  await emulate(true);
  return {
    async tap(locator) {
      await send('touchStart', await centreOf(locator));
      await send('touchEnd');
    },
    async drag(locator, dx: number, dy = 0) {
      const { x, y } = await centreOf(locator);
      await send('touchStart', { x, y });
      for (const part of [0.5, 1]) await send('touchMove', { x: x + dx * part, y: y + dy * part });
      // Without a rest it is a fling, which the next tap would only stop.
      await page.waitForTimeout(150);
      await send('touchEnd');
    },
    end: () => emulate(false),
  };
}
