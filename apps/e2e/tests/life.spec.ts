import { expect, test } from '../support/test';

test('destroying an editor at any point of its start-up leaves the other alive', async ({
  quire,
  page,
}) => {
  // The first goes while the engine's code is still on its way.
  await page.evaluate(async () => {
    const early = app.mount();
    await new Promise((resolve) => setTimeout(resolve));
    await new Promise(requestAnimationFrame);
    app.unmount(early);
  });
  const field = await quire.mount();
  const before = await page.evaluate(() => document.body.querySelectorAll('*').length);
  await page.evaluate(async () => {
    for (let ticks = 0; ticks < 24; ticks++) {
      const other = app.mount({ value: '<p>x</p>' });
      if (ticks) app.ref.tick();
      for (let tick = 0; tick < ticks; tick++) {
        await (tick < 12 ? Promise.resolve() : new Promise((resolve) => setTimeout(resolve)));
      }
      app.unmount(other);
    }
  });
  await field.settle();
  expect(await page.evaluate(() => app.engineInstances())).toBe(1);
  expect(await page.evaluate(() => document.body.querySelectorAll('*').length)).toBe(before);
  await field.text.click();
  await page.keyboard.type('a');
  expect(await field.value()).toBe('<p>a</p>');
});

test('100 mounts and destroys leave no nodes, listeners or instances', async ({ quire, page }) => {
  test.setTimeout(180_000);
  await quire.mount();
  const devTools = await page.context().newCDPSession(page);
  const cycle = async (times) => {
    await page.evaluate(async (times) => {
      for (let count = 0; count < times; count++) {
        const field = app.mount({ value: '<p>a</p>' });
        await app.ready(field);
        field.editor.insertText('b');
        window.lastField = new WeakRef(field.editor.element);
        app.unmount(field);
      }
      // The browser and the engines remember what had focus last.
      app.field.editor.setSelection('all');
      app.field.editor.insertText('c');
    }, times);
    await page.waitForTimeout(1500);
    for (let round = 0; round < 3; round++) await devTools.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await devTools.send('Memory.getDOMCounters');
    return { nodes, jsEventListeners, instances: await page.evaluate(() => app.engineInstances()) };
  };
  const warm = await cycle(3);
  const after = await cycle(100);
  expect(after.instances).toBe(1);
  expect(await page.evaluate(() => !!window.lastField.deref())).toBe(false);
  expect(after.nodes).toBeLessThanOrEqual(warm.nodes);
  expect(after.jsEventListeners).toBeLessThanOrEqual(warm.jsEventListeners);
});

test('buttons of the same name each act on their own editor', async ({ quire }) => {
  const options = () => {
    const label = `Mark ${app.fields.length}`;
    const initialize = (editor) =>
      editor.addButton({ name: 'mark', label, run: () => editor.insertText(label) });
    return { extensions: [{ name: 'mark', initialize }] };
  };
  const [first, second] = [await quire.start(options), await quire.start(options)];
  await second.button('Mark 1').click();
  await first.button('Mark 0').click();
  expect([await first.value(), await second.value()]).toEqual(['<p>Mark 0</p>', '<p>Mark 1</p>']);
});

test('it keeps its value and works after a move in the DOM', async ({ quire, page }) => {
  const field = await quire.mount({ value: '<p>a</p>' });
  await field.text.click();
  await page.keyboard.type('b');
  await page.evaluate(async () => {
    const host = document.querySelector('test-form');
    host.remove();
    await new Promise((resolve) => setTimeout(resolve, 50));
    document.body.appendChild(document.createElement('section')).append(host);
  });
  await field.settle();
  await expect(field.text).toHaveText('ab');
  await field.text.click();
  await field.button('Bold').click();
  await page.keyboard.type('c');
  expect(await field.value()).toBe('<p>ab<strong>c</strong></p>');
});

test('a failed load shows an error, keeps the value, and can be retried', async ({
  quire,
  page,
}) => {
  await page.route('**/engine-*.js', (route) => route.abort());
  const field = await quire.start({ value: '<p>a</p>' });
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  expect(await quire.takeErrors()).toEqual([expect.stringContaining('Failed to fetch')]);
  await field.run(({ control }) => control.setValue('<p>b</p>'));
  await expect(field.preview).toHaveText('b');

  await page.unroute('**/engine-*.js');
  await page.getByRole('button', { name: 'Try again' }).click();
  await field.ready();
  await expect(field.text).toHaveText('b');
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await field.state()).toMatchObject({ value: '<p>b</p>', dirty: false });
});

test('EditorService builds an editor without the component', async ({ quire, page }) => {
  await quire.start({ host: 'view' });
  const values = await page.evaluate(async () => {
    const values = [];
    const element = document.body.appendChild(document.createElement('div'));
    const service = app.ref.injector.get(app.tools.EditorService);
    const ref = service.createEditor(element, { onChange: (value) => values.push(value) });
    ref.setValue('a');
    (await ref.ready).insertText('b');
    ref.destroy();
    return [...values, element.innerHTML];
  });
  expect(values).toEqual(['<p>ab</p>', '']);
});

for (const movesOn of [false, true]) {
  test(`a click while it loads gives it focus${movesOn ? ', unless one has moved on' : ''}`, async ({
    quire,
    page,
  }) => {
    const release = await quire.hold('engine');
    const field = await quire.start({ value: 'a' });
    const after = page.getByRole('button', { name: 'After' });
    await field.preview.click();
    if (movesOn) await after.focus();
    release();
    await field.ready();
    await expect(movesOn ? after : field.text).toBeFocused();
  });
}
