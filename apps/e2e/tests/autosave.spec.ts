import { NEVER, bar, drafts, expect, test, type } from '../support/autosave';

test('edits are saved, the state shows, and no draft stays', async ({ open, server, page }) => {
  const field = await open({ options: NEVER });
  await expect(bar(field)).toHaveText('Saved');
  await type(field, 'bc');
  await expect(bar(field)).toHaveText('Unsaved changes');
  await expect(page.locator('output')).toHaveText('unsaved');
  await page.getByRole('button', { name: 'After' }).click();
  await expect(bar(field)).toHaveText('Saved');
  expect(server).toMatchObject({ saves: 1, documents: { a: { html: '<p>abc</p>', version: 2 } } });
  await expect.poll(() => drafts(page)).toEqual([]);
});

test('leaving the field, the record or the page saves at once', async ({ open, server, page }) => {
  const field = await open({ options: NEVER });
  await type(field, '1');
  await field.run((field) => {
    field.control.reset('<p>b</p>');
    field.set({ document: { id: 'b', version: 7 } });
  });
  await expect.poll(() => server.documents.a.html).toBe('<p>a1</p>');
  await type(field, '2');
  await page.evaluate(() => app.unmount());
  await expect.poll(() => server.documents.b.html).toBe('<p>b2</p>');

  const other = await open({ inNewTab: true, options: NEVER });
  await type(other, '3');
  await other.page.goto('about:blank');
  await expect.poll(() => server.documents.a).toEqual({ html: '<p>a13</p>', version: 3 });
});

test('offline it fails visibly, and saves on return', async ({ open, server, context }) => {
  const field = await open();
  await context.setOffline(true);
  await type(field, 'b');
  await expect(bar(field).getByRole('alert')).toHaveText(
    'Not saved. Trying again soon. A draft is kept in this browser.',
  );
  await context.setOffline(false);
  await expect(bar(field)).toHaveText('Saved');
  expect(server.documents.a.html).toBe('<p>ab</p>');
});

async function crashWithDraft(open, page, user?) {
  const field = await open({ inNewTab: true, options: NEVER, user });
  await type(field, 'bc');
  await expect
    .poll(() => drafts(page))
    .toMatchObject([{ format: 1, html: '<p>abc</p>', version: 1 }]);
  const devTools = await page.context().newCDPSession(field.page);
  await Promise.all([
    field.page.waitForEvent('crash'),
    void devTools.send('Page.crash').catch(() => undefined),
  ]);
}

test('a draft survives a crash, and is offered to the same user alone', async ({
  open,
  server,
  page,
}) => {
  await crashWithDraft(open, page, 'ada');
  const stranger = await open({ inNewTab: true, user: 'bob' });
  const field = await open({ user: 'ada' });
  await expect(bar(field)).toContainText('There is an unsaved draft from');
  await expect(bar(stranger)).toHaveText('Saved');
  expect(await field.state()).toMatchObject({ value: '<p>a</p>', dirty: false });
  await field.button('Restore').click();
  await expect.poll(() => server.documents.a.html).toBe('<p>abc</p>');
  await expect(bar(field)).toHaveText('Saved');
  await expect.poll(() => drafts(page)).toEqual([]);
});

test('a draft can be discarded', async ({ open, page, server }) => {
  await crashWithDraft(open, page);
  const field = await open();
  await field.button('Discard').click();
  await expect.poll(() => drafts(page)).toEqual([]);
  expect(server.saves).toBe(0);
});

test('a draft of an older version is not saved without a choice', async ({
  open,
  server,
  page,
}) => {
  await crashWithDraft(open, page);
  server.documents.a = { html: '<p>new</p>', version: 2 };
  const field = await open();
  await field.button('Restore').click();
  await expect(bar(field).getByRole('alert')).toContainText('newer version');
  await field.settle();
  expect([await field.value(), server.saves]).toEqual(['<p>abc</p>', 0]);
  await field.button('Keep mine').click();
  await expect.poll(() => server.documents.a).toEqual({ html: '<p>abc</p>', version: 3 });
});

test('the slower of two tabs overwrites nothing, and can take the newer text', async ({
  open,
  server,
}) => {
  const [slow, quick] = [await open(), await open({ inNewTab: true })];
  await type(quick, '1');
  await expect.poll(() => server.saves).toBe(1);
  await type(slow, '2');
  await expect(bar(slow).getByRole('alert')).toContainText('newer version');
  await type(slow, '3');
  await slow.button('Use theirs').click();
  await expect(bar(slow)).toHaveText('Saved');
  expect([await slow.value(), server.saves]).toEqual(['<p>a1</p>', 1]);
  await slow.button('Undo').click();
  await expect.poll(() => server.documents.a).toEqual({ html: '<p>a23</p>', version: 3 });
});

test('a failed save outlives a restart of the engine', async ({ open, server, page }) => {
  const field = await open();
  server.isDown = true;
  await type(field, 'b');
  await expect(page.locator('output')).toHaveText('failed');
  await page.evaluate(() => app.speak('GERMAN'));
  await expect(field.host.getByRole('alert')).toContainText('Nicht gespeichert.');
  server.isDown = false;
  await expect(page.locator('output')).toHaveText('saved');
  expect(server.documents.a.html).toBe('<p>ab</p>');
});

test('with drafts off, closing the page asks first while something is unsaved', async ({
  open,
  server,
}) => {
  const field = await open({ inNewTab: true, options: { ...NEVER, drafts: false } });
  server.isDown = true;
  await field.text.click();
  await type(field, 'b');
  expect(await field.page.evaluate(() => indexedDB.databases())).toEqual([]);
  const [dialog] = await Promise.all([
    field.page.waitForEvent('dialog'),
    field.page.close({ runBeforeUnload: true }),
  ]);
  expect(dialog.type()).toBe('beforeunload');
  await dialog.accept();
});
