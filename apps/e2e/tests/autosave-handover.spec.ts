import { NEVER, bar, drafts, expect, test, type } from '../support/autosave';
import { test as withServer } from '../support/live';

const FIRST = { html: '<p>a</p>', version: 1 };

/** Types, and returns once the save of that is waiting at the server. */
async function typeIntoHeldSave(field, server, text) {
  const held = server.hold();
  await type(field, text);
  await field.page.getByRole('button', { name: 'After' }).click();
  await held.arrived;
  return held;
}

async function expectToGoOn(field, server, text) {
  await expect(field.text).toHaveText(text);
  await expect(bar(field)).toHaveText('Saved');
  await type(field, '!');
  await field.page.getByRole('button', { name: 'After' }).click();
  await expect.poll(() => server.documents.a.html).toBe(`<p>${text}!</p>`);
  await expect(bar(field)).toHaveText('Saved');
  await expect.poll(() => drafts(field.page)).toEqual([]);
}

const WAYS = {
  'a reload': ({ page }) => page.reload().then(() => ({})),
  'a second tab': async () => ({ inNewTab: true }),
  'a return within the app': ({ page }) => page.evaluate(() => (app.unmount(), {})),
};

for (const [way, leave] of Object.entries(WAYS)) {
  test.describe(way, () => {
    test('has the last words while their save is in flight', async ({ open, server, page }) => {
      const first = await open({ options: NEVER });
      const held = await typeIntoHeldSave(first, server, 'b');
      await type(first, 'c');
      const rest = server.hold({ all: true });
      const where = await leave(first);
      const field = await open(where);
      await expect(field.text).toHaveText('abc');
      await expect(bar(field)).toHaveText('Saving…');
      expect(await field.state()).toMatchObject({ value: '<p>abc</p>', dirty: false });
      await held.release();
      await rest.release();
      await expectToGoOn(field, server, 'abc');
      await expect(page.getByRole('alert')).toHaveCount(0);
    });

    test('is not disturbed by a save that arrives last', async ({ open, server, page }) => {
      const first = await open({ options: NEVER });
      const held = await typeIntoHeldSave(first, server, 'b');
      const field = await open(await leave(first));
      await expectToGoOn(field, server, 'ab');
      await held.release();
      await field.settle();
      await expect(page.locator('quire-autosave-status')).toHaveText('Saved');
      expect([server.documents.a.html, await drafts(page)]).toEqual(['<p>ab!</p>', []]);
    });

    test('has them if the save came through after the page was read', async ({ open, server }) => {
      const first = await open({ options: NEVER });
      const held = await typeIntoHeldSave(first, server, 'b');
      const rest = server.hold({ all: true });
      const where = await leave(first);
      await held.release();
      void rest.release();
      await expectToGoOn(await open({ ...where, loaded: FIRST }), server, 'ab');
      expect(server.saves).toBe(2);
    });
  });
}

test('a field that is given its old version again keeps the newer text', async ({
  open,
  server,
}) => {
  const field = await open({ options: NEVER });
  const held = await typeIntoHeldSave(field, server, 'b');
  await field.run((field) => {
    field.control.reset('<p>a</p>');
    field.set({ document: { id: 'a', version: 1 } });
  });
  await held.release();
  await expectToGoOn(field, server, 'ab');
});

test('a second tab has the last words with drafts off, and when read-only', async ({
  open,
  server,
}) => {
  const options = { ...NEVER, drafts: false };
  await typeIntoHeldSave(await open({ options }), server, 'b');
  const field = await open({ inNewTab: true, options, inputs: { readonly: true } });
  await expect(field.text).toHaveText('ab');
  await expect(bar(field)).toHaveText('Saved');
});

test('a second tab follows where the first has typed on', async ({ open, server }) => {
  const first = await open();
  const held = await typeIntoHeldSave(first, server, 'b');
  const own = server.hold();
  const second = await open({ inNewTab: true });
  await own.arrived;
  await held.release();
  await type(first, 'c');
  await expect.poll(() => server.documents.a.html).toBe('<p>abc</p>');
  await own.release();
  await expectToGoOn(second, server, 'abc');
});

test('another user, and other text under the same id, get nothing', async ({ open, server }) => {
  await typeIntoHeldSave(await open({ user: 'ada' }), server, 'b');
  const bob = await open({ inNewTab: true, user: 'bob' });
  const other = await open({ inNewTab: true, user: 'ada', loaded: { ...FIRST, html: '<p>z</p>' } });
  await other.settle();
  expect([await bob.value(), await other.value(), server.saves]).toEqual([
    '<p>a</p>',
    '<p>z</p>',
    0,
  ]);
});

test("a colleague's save that came first is still a conflict", async ({ open, server, page }) => {
  await typeIntoHeldSave(await open({ options: NEVER }), server, 'b');
  server.documents.a = { html: '<p>theirs</p>', version: 2 };
  const rest = server.hold({ all: true });
  await page.reload();
  void rest.release();
  const field = await open({ loaded: FIRST });
  await expect(bar(field).getByRole('alert')).toContainText('newer version');
  expect([await field.value(), server.saves]).toEqual(['<p>ab</p>', 0]);
});

test('a lost answer is no conflict where the store spells HTML its own way', async ({
  open,
  server,
}) => {
  const field = await open({ loaded: { ...FIRST, html: '<p>a<br>b</p>' } });
  server.rewrite = (html) => html.replace('<br>', '<br />');
  server.losesAnswers = true;
  await type(field, 'c');
  await expect(bar(field)).toContainText('Not saved.');
  server.losesAnswers = false;
  await expect(bar(field)).toHaveText('Saved');
  expect(server.saves).toBe(1);
});

async function reloadAfterLostAnswer(open, server) {
  const first = await open();
  server.losesAnswers = true;
  await type(first, 'b');
  await expect(bar(first)).toContainText('Not saved.');
  await type(first, 'c');
  await expect.poll(() => drafts(first.page)).toMatchObject([{ html: '<p>abc</p>' }]);
  await first.page.reload();
  server.losesAnswers = false;
}

for (const [when, loaded] of Object.entries({ before: FIRST, after: undefined })) {
  test(`a draft is restored with no conflict in a page read ${when} a lost answer`, async ({
    open,
    server,
  }) => {
    await reloadAfterLostAnswer(open, server);
    const field = await open({ loaded });
    await field.button('Restore').click();
    await expectToGoOn(field, server, 'abc');
  });
}

test('a discarded draft whose save came through is no conflict', async ({ open, server }) => {
  await reloadAfterLostAnswer(open, server);
  const field = await open({ loaded: FIRST });
  await field.button('Discard').click();
  await expectToGoOn(field, server, 'a');
});

test('a draft with the five fields of format 1 alone is offered', async ({
  open,
  server,
  page,
}) => {
  await page.evaluate(async () => {
    const request = indexedDB.open('quire-drafts', 1);
    request.onupgradeneeded = () =>
      request.result
        .createObjectStore('drafts', { keyPath: 'key' })
        .put({ format: 1, key: ['', 'a', '1-2'], html: '<p>ab</p>', version: 1, time: Date.now() });
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();
  });
  const field = await open();
  await field.button('Restore').click();
  await expectToGoOn(field, server, 'ab');
});

withServer(
  "on quire-server, a suggester's last words outlast a reload, as they were",
  async ({ live, page }) => {
    const document = await live('<p>a</p>');
    const ada = await document.open('Ada', {
      status: '',
      providers: `app.tools.providePermissions({
        table: { a: { '*': ['suggest'] } },
        access: () => ({ role: 'a' }),
      })`,
      mount: `host: 'review', collab: null, value: '<p>a</p>',
        document: { id: '${document.id}', version: 1 },
        review: { user: { id: 'Ada', name: 'Ada' } },`,
    });
    const sending = page.waitForRequest('**/content');
    await page.route('**/content', () => undefined, { times: 1 });
    await ada.typeAt('end', 'b');
    const body = (await sending).postDataJSON();
    await ada.reload();
    await ada.expectValue(body.html);
    await expect(bar(ada)).toHaveText('Saved');
    await ada.typeAt('end', 'c');
    await expect.poll(async () => (await document.stored()).html).toMatch(/a<ins [^>]*>bc<\/ins>/);
    await expect(bar(ada)).toHaveText('Saved');
  },
);
