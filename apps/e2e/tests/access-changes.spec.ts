import { seed } from '../../demo/samples/seed.mjs';
import { append, expectSaved, open, press } from '../support/demo';
import { FieldDriver } from '../support/field';
import { test as base } from '../support/stack';
import { expect, watchForProblems } from '../support/test';

const TITLE = 'Invitation to the spring walk';
const GONE = 'This document was deleted, or is no longer shared with you.';
const SIGNED_OUT = 'You have been signed out.';

const test = base.extend({
  /** The demo, with Ada signed in on `page`. `elsewhere` signs someone in in another browser. */
  demo: async ({ page, browser, engine, stack, problems }, use) => {
    const { url, api } = await stack('demo');
    await seed(api);
    const contexts = [];
    const visit = async (own, address = `${url}/${engine}`) => {
      if (own !== page) watchForProblems(own, problems);
      await own.goto(address);
      return own;
    };
    await press(await visit(page), 'Be Ada');
    await expect(page.getByRole('link', { name: TITLE })).toBeVisible();
    await use({
      tabOf: async (own) => visit(await own.context().newPage(), own.url()),
      elsewhere: async (name, prepare?) => {
        const context = await browser.newContext();
        contexts.push(context);
        await prepare?.(context);
        const own = await visit(await context.newPage());
        await press(own, `Be ${name}`);
        return own;
      },
    });
    for (const context of contexts) await context.close();
  },
});

test.slow();

const expectEditable = ({ text }, isEditable) =>
  expect(text).toHaveAttribute('contenteditable', String(isEditable));

async function share(page, email, role) {
  await page.getByLabel('Share with').fill(email);
  await page.getByLabel('Their role').selectOption(role);
  await press(page, 'Share');
  await expect(page.getByLabel('Share with')).toHaveValue('');
}

async function goLive({ page, host }) {
  await page.getByLabel('Edit live').click();
  await expect(host.locator('quire-collab-status').getByRole('status')).toHaveText('Live');
}

for (const isLive of [false, true]) {
  test(`a page that is ${isLive ? '' : 'not '}live follows each change of access`, async ({
    page,
    engine,
    demo,
  }) => {
    await open(page, engine, TITLE);
    const other = await demo.elsewhere('Ben');
    const list = await demo.tabOf(other);
    const row = list.getByRole('listitem').filter({ hasText: TITLE });
    const ben = await open(other, engine, TITLE);
    if (isLive) await goLive(ben);

    await page.getByLabel('Role of Ben').selectOption('reader');
    await expectEditable(ben, false);
    await expect(row).toContainText('reader');
    await share(page, 'dee@example.org', 'commenter');
    await expect(other.locator('.person .chip')).toHaveText(['owner', 'reader', 'commenter']);
    await page.getByLabel('Role of Ben').selectOption('owner');
    await expectEditable(ben, true);
    await press(other, 'Approve');
    await expectEditable(ben, false);
    await press(page, 'Reopen');
    await expectEditable(ben, true);

    await page.getByLabel('Role of Ben').selectOption('remove');
    await expect(other.getByText(GONE)).toBeVisible();
    await expectEditable(ben, false);
    await expect(other.locator('.person')).toHaveCount(0);
    await expect(row).toHaveCount(0);
    const late = await demo.tabOf(other);
    await expect(late.getByRole('alert')).toContainText('not shared with you');
    await share(page, 'ben@example.org', 'editor');
    await expectEditable(new FieldDriver(late, engine), true);
    await expectEditable(ben, true);
    await expect(other.getByRole('alert')).toHaveCount(0);
    await expect(row).toContainText('editor');

    page.on('dialog', (dialog) => dialog.accept());
    await press(page, 'Delete document');
    await expect(page.locator('.documents a')).toHaveText(['Notes of the last meeting']);
    await expect(other.getByText(GONE)).toBeVisible();
    await expectEditable(ben, false);
  });
}

test('an autosave that was refused goes through when it is allowed again', async ({
  page,
  engine,
  demo,
}) => {
  const ada = await open(page, engine, TITLE);
  const other = await demo.elsewhere('Ben');
  const ben = await open(other, engine, TITLE);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await other.route('**/content', (route) => released.then(() => route.continue()));
  await append(ben, ' Late');
  await press(page, 'Approve');
  await expectEditable(ben, false);
  release();
  await expect(other.getByRole('alert')).toContainText('You may no longer edit this document.');
  await press(page, 'Reopen');
  await expectSaved(other);
  await page.reload();
  await expect(ada.text).toContainText('Late');
});

test('changes arrive where no socket gets through', async ({ page, engine, demo }) => {
  await open(page, engine, TITLE);
  const other = await demo.elsewhere('Ben', (context) =>
    context.routeWebSocket('**/watch', (socket) => socket.close()),
  );
  const ben = await open(other, engine, TITLE);
  await page.getByLabel('Role of Ben').selectOption('reader');
  await expectEditable(ben, false);
  await page.getByLabel('Role of Ben').selectOption('editor');
  await expectEditable(ben, true);
});

test('seven visible tabs hold no request open, and each follows a change', async ({
  page,
  engine,
  demo,
}) => {
  const waiting = [];
  const other = await demo.elsewhere('Ben', (context) =>
    context.on('request', (request) => request.url().includes('after=') && waiting.push(request)),
  );
  const fields = [await open(other, engine, TITLE)];
  while (fields.length < 7)
    fields.push(await new FieldDriver(await demo.tabOf(other), engine).ready());
  await append(fields[6], ' Last');
  await expectSaved(fields[6].page);
  await open(page, engine, TITLE);
  await press(page, 'Approve');
  for (const field of fields) await expectEditable(field, false);
  expect(waiting).toEqual([]);
});

test('signing out reaches the other tabs and no other device, and keeps unsaved text', async ({
  page,
  engine,
  demo,
}) => {
  const [list, saving, living] = [
    await demo.tabOf(page),
    await demo.tabOf(page),
    await demo.tabOf(page),
  ];
  const device = await demo.elsewhere('Ada');
  await press(living, 'New document');
  const live = await new FieldDriver(living, engine).ready();
  // The socket's way out is cut, so that what is typed stays unsaved.
  let isCut = false;
  await living.routeWebSocket('**/live', (socket) => {
    const server = socket.connectToServer();
    socket.onMessage((message) => isCut || server.send(message));
  });
  await living.reload();
  await goLive(await live.ready());
  isCut = true;
  await append(live, 'Unsent');
  const field = await open(saving, engine, TITLE);
  await saving.route('**/content', (route) => route.abort());
  await append(field, ' Unsaved');

  await press(page, 'Sign out');
  for (const tab of [list, saving, living]) {
    await expect(tab.getByRole('alert')).toContainText(SIGNED_OUT);
    await expect(tab.locator('quire-editor, .documents')).toHaveCount(0);
  }
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  await expect(page.getByText(SIGNED_OUT)).toHaveCount(0);
  await press(device, 'New document');
  await new FieldDriver(device, engine).ready();

  isCut = false;
  await saving.unroute('**/content');
  await press(page, 'Be Ada');
  await expect(list.getByRole('link', { name: TITLE })).toBeVisible();
  await expect(live.text).toHaveText('Unsent');
  await press(saving, 'Restore');
  await expect(field.text).toContainText('Unsaved');
  await expectSaved(saving);
});

test("a tab never sends one person's text as the next one's", async ({ page, engine, demo }) => {
  const tab = await demo.tabOf(page);
  const field = await open(tab, engine, TITLE);
  await tab.route('**/content', (route) => route.abort());
  await append(field, ' Unsaved');
  // As from a page that tells no other tab.
  await page.request.post(new URL('/api/auth/sign-in', page.url()).href, {
    data: { email: 'ben@example.org', password: 'only for the demo' },
  });
  await tab.unroute('**/content');
  await expect(tab.getByRole('alert')).toContainText(SIGNED_OUT);
  await tab.reload();
  await expect(tab.locator('.account')).toContainText('Ben');
  await expect((await field.ready()).text).not.toContainText('Unsaved');
  await expect(field.button('Restore')).toHaveCount(0);
});
