import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findOnPath } from '../../../scripts/find-on-path.mjs';
import { axeOn } from '../support/axe';
import { ODD_NAME } from '../support/cloud/stand-in';
import { expect, pageFromManual, test as base } from '../support/cloud/test';
import { png } from '../support/files';

const RCLONE = findOnPath(['rclone']);
const WEBDAV = "tools.provideWebDav({ name: 'Archive', url: '/api/dav' })";

const test = base.extend({
  /** A folder that rclone serves by WebDAV, at `/api/dav`. */
  folder: async ({ siteFor }, use) => {
    test.skip(!RCLONE, 'rclone is not installed.');
    const folder = mkdtempSync(join(tmpdir(), 'quire-dav-'));
    mkdirSync(join(folder, 'Trips/Old'), { recursive: true });
    writeFileSync(join(folder, 'Trips/Old', ODD_NAME), (await png()).buffer);
    for (const name of ['song.mp3', 'film.mp4', 'notes.pdf'])
      writeFileSync(join(folder, name), 'x');
    const flags = ['--addr', '127.0.0.1:0', '--baseurl', '/api/dav', '--config', ''];
    const rclone = spawn(RCLONE, ['serve', 'webdav', folder, ...flags]);
    const url = await new Promise((found) =>
      rclone.stderr.on('data', (text) => {
        const [address] = /http:\/\/127[\d.:]+/.exec(text) ?? [];
        if (address) found(address);
      }),
    );
    const site = await siteFor('e2e');
    site.passTo(url);
    await use(folder);
    site.passTo(undefined);
    rclone.kill();
    rmSync(folder, { recursive: true });
  },

  /** Serves a picker page from another origin, and mounts a field that uses it. */
  picker: async ({ standIn, cloud }, use) => {
    await use(async (html, more = '') => {
      const page = () => [200, html, { 'content-type': 'text/html' }];
      const { url } = await standIn(() => ({ 'GET /pick': page }));
      const field = await cloud(
        `tools.providePickerPage({ name: 'Media', url: '${url}/pick', ${more} })`,
      );
      return Object.assign(field, { url });
    });
  },
});

test('a picture is found in a WebDAV folder, described and inserted, by keyboard', async ({
  cloud,
  folder,
  page,
}) => {
  const field = await cloud(WEBDAV);
  await field.open('Archive');
  await expect(field.tiles).toHaveText(['Trips', 'film.mp4', 'notes.pdf', 'song.mp3']);
  await page.keyboard.type('50% #');
  await expect(field.tiles).toHaveText([ODD_NAME]);
  await field.tile(ODD_NAME).press('Enter');
  await expect(field.dialog.getByLabel('Picture')).toBeFocused();
  await expect(field.dialog.getByLabel('Make this file public')).toHaveCount(0);
  expect((await axeOn(page).include('[role=dialog]').analyze()).violations).toEqual([]);
  await field.dialog.getByLabel('Description').fill('A "lake"');
  await page.keyboard.press('Enter');
  const address = `/api/dav/Trips/Old/${encodeURIComponent(ODD_NAME)}`;
  await field.expectOneStep('<p>a</p>', `<p>a<img src="${address}" alt="A &quot;lake&quot;"></p>`);
  await expect(field.text.locator('img')).toHaveJSProperty('naturalWidth', 40);

  await field.open('Archive');
  await expect(field.tile('Trips')).toBeVisible();
  await field.upload('Notes.pdf', Buffer.from('new'));
  await expect(field.tile('Notes (2).pdf')).toHaveAttribute('aria-selected', 'true');
  expect(readFileSync(join(folder, 'Notes (2).pdf'), 'utf8')).toBe('new');
  await page.keyboard.press('Escape');
});

test('uploads that fail after the dialog has closed are each named, and can be tried again', async ({
  cloud,
  folder,
  page,
}) => {
  const field = await cloud(WEBDAV);
  const held = [];
  await page.route('**/api/dav/*.txt', (route) => void held.push(route));
  await field.open('Archive');
  await expect(field.tile('Trips')).toBeVisible();
  for (const name of ['a.txt', 'b.txt']) await field.upload(name, Buffer.from(name));
  await expect.poll(() => held.length).toBe(2);
  await page.keyboard.press('Escape');
  for (const route of held) await route.fulfill({ status: 507 });
  const bar = field.host.getByRole('group', { name: 'Uploads' });
  await expect(bar.getByRole('alert')).toHaveCount(2);
  await expect(bar.locator('bdi')).toHaveText(['a.txt', 'b.txt']);

  await page.unroute('**/api/dav/*.txt');
  await bar.getByRole('button', { name: 'Try again' }).first().click();
  await expect(bar.locator('bdi')).toHaveText(['b.txt']);
  await field.open('Archive');
  await field.press('Try again');
  await expect(field.tile('b.txt')).toBeVisible();
  expect(readFileSync(join(folder, 'a.txt'), 'utf8')).toBe('a.txt');
  await page.keyboard.press('Escape');
  await expect(bar).toHaveCount(0);
});

test('the type suggests how a file is inserted, and the person can choose otherwise', async ({
  cloud,
  folder,
}) => {
  rmSync(join(folder, 'notes.pdf'));
  const field = await cloud(WEBDAV, '<p>ab</p>');
  const insert = async (name, use?) => {
    await field.open('Archive');
    await field.tile(name).dblclick();
    if (use) await field.dialog.getByLabel(use).check();
    await field.press('Insert');
    await expect(field.dialog).toHaveCount(0);
  };
  await insert('song.mp3');
  await insert('film.mp4');
  await field.select(0, 1);
  await insert('film.mp4', 'Link');
  const media = (tag, name) =>
    `<${tag} src="/api/dav/${name}" controls="" preload="metadata" title="${name}"></${tag}>`;
  await expect
    .poll(() => field.value())
    .toBe(
      `<p><a href="/api/dav/film.mp4">a</a>b${media('audio', 'song.mp3')}${media('video', 'film.mp4')}</p>`,
    );
});

test("the manual's picker page answers, and no other window can", async ({
  picker,
  page,
  site,
}) => {
  const field = await picker(
    pageFromManual('picker.html').replace('https://app.example.org', site),
  );
  const [popup] = await Promise.all([page.waitForEvent('popup'), field.open('Media')]);
  await popup.getByRole('button').waitFor();
  const answer = { quirePick: 1, name: 'forged', addresses: { page: '/forged' } };
  // The right origin in the wrong window, and then the wrong origin in the right one.
  await popup.evaluate((answer) => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    frame.contentWindow.eval(`top.opener.postMessage(${JSON.stringify(answer)}, '*')`);
  }, answer);
  const address = popup.url();
  await popup.goto(`${site}/cloud-none.css`).catch(() => undefined);
  await popup.evaluate((answer) => opener?.postMessage(answer, '*'), answer);
  await popup.evaluate((address) => void (location.href = address), address);
  // The answer closes the popup, which a click would still be waiting for.
  await popup.getByRole('button').evaluate((button) => void setTimeout(() => button.click(), 100));
  await field.dialog.getByLabel('Link').check();
  await field.press('Insert');
  await expect.poll(() => field.value()).toBe(`<p>a<a href="${field.url}/media/7">Logo</a></p>`);
  await expect.poll(() => popup.isClosed()).toBe(true);
});

test('a popup that is blocked, closed or silent is reported', async ({ picker, page }) => {
  const field = await picker('Loading', 'timeout: 10_000');
  await page.evaluate(() => {
    const { open } = window;
    window.open = () => ((window.open = open), null);
  });
  await field.open('Media');
  await expect(field.alert).toContainText('The browser blocked the window.');
  const [popup] = await Promise.all([page.waitForEvent('popup'), field.press('Try again')]);
  await popup.close();
  await expect(field.alert).toHaveText('The window was closed before it had finished.');
  await field.press('Try again');
  await expect(field.alert).toHaveText('The window gave no answer in time.');
  await field.press('Cancel');
  expect(await field.state()).toMatchObject({ value: '<p>a</p>', dirty: false });
});

test("a page's answer is checked, and only an allowed host is embedded", async ({
  picker,
  page,
}) => {
  const field = await picker('Loading');
  const answer = async (opening, addresses) => {
    const [popup] = await Promise.all([page.waitForEvent('popup'), opening]);
    await popup.waitForURL(/pick/);
    const message = { quirePick: 1, name: 'Plan', addresses };
    await popup.evaluate(
      (message) => void setTimeout(() => opener.postMessage(message, '*')),
      message,
    );
  };
  await answer(field.open('Media'), { page: 'javascript:alert(1)' });
  await expect(field.alert).toHaveText(
    'Media gave an answer that cannot be read (addresses.page).',
  );
  await answer(field.press('Try again'), { page: '/plan', embed: 'https://localhost:1/plan' });
  await expect(field.dialog.locator('fieldset label')).toHaveText(['Link']);
  await page.keyboard.press('Escape');
});
