import { seed } from '../../demo/samples/seed.mjs';
import { axeOn } from '../support/axe';
import { append, expectSaved, open, press } from '../support/demo';
import { FieldDriver } from '../support/field';
import { attach, png } from '../support/files';
import { test } from '../support/stack';
import { expect } from '../support/test';

test.slow();

test('two people on different engines write, share and read a document', async ({
  page,
  browser,
  engine,
  stack,
}) => {
  const { url, api } = await stack('demo');
  await seed(api);
  await page.goto(`${url}/${engine}`);
  await press(page, 'Create an account');
  await page.getByLabel('Name').fill('Cy');
  await page.getByLabel('Email').fill('cy@example.org');
  await page.getByLabel('Password').fill('long enough here');
  await press(page, 'Register');
  await press(page, 'New document');
  const cy = await new FieldDriver(page, engine).ready();
  await page.getByLabel('Title').fill('Plan');
  await append(cy, 'From Cy');
  await attach(cy, await png());
  await expect(cy.text.locator('img')).toHaveAttribute('src', /^\/api\/files/);
  await expectSaved(page);
  await page.getByLabel('Share with').fill('ben@example.org');
  await page.getByLabel('Their role').selectOption('reader');
  await press(page, 'Share');
  await expect(page.getByLabel('Role of Ben')).toHaveValue('reader');
  const axe = axeOn(page).exclude('.fr-box').exclude('.tox');
  expect((await axe.analyze()).violations).toEqual([]);

  const otherEngine = engine === 'froala' ? 'tinymce' : 'froala';
  const other = await browser.newPage();
  await other.goto(`${url}/${otherEngine}`);
  await press(other, 'Be Ben');
  const ben = await open(other, otherEngine, 'Plan');
  await expect(ben.text).toHaveText('From Cy');
  await expect(ben.text.locator('img')).toHaveJSProperty('naturalWidth', 40);
  await expect(ben.text).toHaveAttribute('contenteditable', 'false');
  await expect(other.getByLabel('Share with')).toHaveCount(0);

  await page.getByLabel('Role of Ben').selectOption('editor');
  await expect(ben.text).toHaveAttribute('contenteditable', 'true');
  await append(ben, ' and Ben');
  await expectSaved(other);

  // Cy's page still has the older version.
  await append(cy, '!');
  await expect(page.getByRole('alert')).toContainText('Someone has saved a newer version.');
  await press(page, 'Use theirs');
  await expect(cy.text).toHaveText('From Cy and Ben');

  await press(page, 'Approve');
  await expect(cy.text).toHaveAttribute('contenteditable', 'false');
  await expect(ben.text).toHaveAttribute('contenteditable', 'false');
  await other.close();

  await press(page, 'Sign out');
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  await press(page, 'Be Ada');
  await expect(page.locator('.documents a')).toHaveText([
    'Invitation to the spring walk',
    'Notes of the last meeting',
  ]);
});

test('what was saved outlives a killed server, and the rest follows when it is back', async ({
  page,
  engine,
  stack,
}) => {
  const server = await stack('demo');
  await seed(server.api);
  await page.goto(`${server.url}/${engine}`);
  await press(page, 'Be Ada');
  const field = await open(page, engine, 'Invitation to the spring walk');
  await append(field, ' Before');
  await attach(field, await png('before.png', 1));
  await expect(field.text.locator('img').last()).toHaveAttribute('src', /before.png$/);
  await expectSaved(page);

  await server.kill();
  const failing = page.waitForEvent('requestfailed');
  await page.keyboard.type(' During');
  await attach(field, await png('during.png', 2));
  await failing;
  await server.restart();
  await expect(field.text.locator('img').last()).toHaveAttribute('src', /during.png$/, {
    timeout: 20_000,
  });
  await expectSaved(page);

  await page.reload();
  await field.ready();
  await expect(field.text).toContainText('Before During');
  for (const name of ['before', 'during']) {
    await expect(field.text.locator(`[src$="${name}.png"]`)).toHaveJSProperty('naturalWidth', 40);
  }
});

test('two people write side by side, and the same document opens live in the app', async ({
  page,
  engine,
  stack,
}) => {
  const { url, api } = await stack('demo');
  await seed(api);
  await page.goto(`${url}/${engine}/together`);
  const [ada, ben] = [new FieldDriver(page, 'froala', 0), new FieldDriver(page, 'tinymce', 1)];
  const writeOnBoth = async (word) => {
    for (const { host, text } of [ada, ben]) {
      // An engine's root is editable for a moment while it starts, hidden, before the document is in.
      await expect(host.locator('quire-collab-status').getByRole('status')).toHaveText(/^Live/);
      await expect(text).toHaveAttribute('contenteditable', 'true');
    }
    await page.getByLabel('Offline').last().check();
    await append(ada, ` Ada's ${word}`);
    await append(ben, ` Ben's ${word}`);
    await expect(ada.text).not.toContainText(`Ben's ${word}`);
    await page.getByLabel('Offline').last().uncheck();
    await expect(ada.text).toContainText(`Ben's ${word}`);
    await expect(ben.text).toContainText(`Ada's ${word}`);
  };
  await writeOnBoth('plan');
  const ownElement = engine === 'quire' ? 'quire-toolbar' : `quire-${engine}`;
  await expect(ada.host.locator(ownElement)).toBeVisible();
  await expect(ben.host.locator('.quire-caret')).toHaveText('Ada');
  expect((await axeOn(page).exclude('.fr-box').exclude('.tox').analyze()).violations).toEqual([]);
  await page.getByLabel('Encrypt end to end').check();
  await expect(ben.host).toContainText('encrypted end to end');
  await writeOnBoth('secret');

  await page.getByRole('link', { name: 'Documents' }).click();
  await press(page, 'Be Ben');
  const plan = await open(page, engine, 'Plan for the walk');
  await expect(plan.text).toContainText("Ada's plan");
  await page.getByLabel('Edit live').click();
  await expect(plan.host.locator('quire-collab-status').getByRole('status')).toHaveText('Live');
  await page.getByRole('link', { name: 'All documents' }).click();
  await page.getByRole('link', { name: 'Secret plan' }).click();
  for (const [passphrase, shown] of [
    ['wrong', 'The key does not fit'],
    ['over the hill', "Ada's secret"],
  ]) {
    await page.getByLabel('Passphrase').fill(passphrase);
    await press(page, 'Open');
    await expect(plan.host).toContainText(shown);
  }
});
