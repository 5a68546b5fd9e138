import { randomBytes } from 'node:crypto';
import { dropbox } from '../support/cloud/dropbox';
import { googleDrive } from '../support/cloud/google-drive';
import { nextcloud } from '../support/cloud/nextcloud';
import { oneDrive } from '../support/cloud/onedrive';
import { ODD_NAME } from '../support/cloud/stand-in';
import { expect, test } from '../support/cloud/test';

const REDIRECT = "redirectUri: '/cloud-sign-in.html'";
const LARGE = randomBytes(11 * 1024 * 1024);

const SERVICES = {
  'Google Drive': {
    routes: googleDrive,
    provider: (url) => `
      tools.provideEmbedHosts(['${new URL(url).host}']),
      tools.provideGoogleDrive({ clientId: '1.apps.googleusercontent.com', apiUrl: '${url}', scriptUrl: '${url}/gsi/client' })`,
    scope: 'https://www.googleapis.com/auth/drive.file',
    listing: /GET \/drive/,
    chunk: /PUT \/session/,
    uses: ['Embedded view', 'Link'],
    markup: /<iframe src="https:[^"]*\/file\/d\/id:3\/preview\?usp=drivesdk"[^>]* sandbox="/,
    secondName: 'notes.pdf',
  },
  OneDrive: {
    routes: oneDrive,
    provider: (url) =>
      `tools.provideOneDrive({ clientId: '${crypto.randomUUID()}', ${REDIRECT}, loginUrl: '${url}', apiUrl: '${url}' })`,
    scope: 'Files.ReadWrite offline_access',
    listing: /children/,
    chunk: /PUT \/session/,
    uses: ['Link'],
    markup: /<a href="[^"]*\/public\/id:3">Zoë's &lt;b&gt; 50% #1 &amp; 文.png<\/a>/,
    renews: true,
  },
  Dropbox: {
    routes: dropbox,
    provider: (url) =>
      `tools.provideDropbox({ clientId: 'key', ${REDIRECT}, loginUrl: '${url}', apiUrl: '${url}', contentUrl: '${url}' })`,
    scope: 'files.metadata.read files.content.write sharing.read sharing.write',
    listing: /list_folder/,
    chunk: /append/,
    uses: ['Picture', 'Link'],
    markup: /<img src="[^"]*\/scl\/fi\/id:3\?rlkey=k&amp;raw=1" alt="">/,
    revokes: true,
  },
  Nextcloud: {
    routes: nextcloud,
    provider: (url) => `tools.provideNextcloud({ url: '${url}/', proxy: '/api' })`,
    scope: 'app password',
    listing: /PROPFIND/,
    chunk: /PUT .*uploads/,
    uses: ['Picture', 'Link'],
    markup: /<img src="[^"]*\/s\/id:3\/download" alt="">/,
    revokes: true,
    isProxied: true,
  },
};

for (const [name, service] of Object.entries(SERVICES)) {
  test.describe(name, () => {
    let server, field;
    test.beforeEach(async ({ standIn, cloud, siteFor }) => {
      server = await standIn(service.routes, { hasCors: !service.isProxied });
      (await siteFor('e2e')).passTo(server.url);
      field = await cloud(service.provider(server.url));
      await field.open(name);
      await expect(field.tile('Trips')).toBeVisible();
    });
    test.afterEach(async ({ page, siteFor }) => {
      await page.evaluate(() => delete window.google);
      (await siteFor('e2e')).passTo(undefined);
    });

    test('browses, searches, and makes a file public only when told to', async ({ page }) => {
      const { account } = server;
      expect(account.scopes).toEqual([service.scope]);
      if (!service.isProxied) await field.press('Show more');
      await expect(field.tiles).toHaveText(['Trips', 'Void', 'notes.pdf']);
      await field.tile('Void').dblclick();
      await expect(field.dialog.getByRole('status')).toHaveText('This folder is empty.');
      await field.press(name);
      await field.dialog.getByRole('searchbox').fill("ë's <b> 50%");
      await expect(field.tiles).toHaveText([ODD_NAME]);

      const isPublic = field.dialog.getByLabel('Make this file public');
      await field.tile(ODD_NAME).dblclick();
      await expect(field.dialog.locator('fieldset label')).toHaveText(service.uses);
      await expect(isPublic).not.toBeChecked();
      if (service.uses.includes('Picture')) {
        await field.press('Insert');
        await expect(field.alert).toHaveText('To insert it in this way, make the file public.');
      }
      expect(account.get('id:3').links).toBe(0);
      await isPublic.check();
      await field.press('Insert');
      await expect.poll(() => field.value()).toMatch(service.markup);
      expect(account.get('id:3').links).toBe(1);

      const kept = await page.evaluate(() =>
        JSON.stringify([localStorage, sessionStorage, document.cookie, app.field.control.value]),
      );
      expect(kept).not.toContain('token-');
      await field.open(name);
      await field.press('Sign out');
      if (service.revokes) await expect.poll(() => account.tokens.size).toBe(0);
      await field.open(name);
      await expect(field.tile('Trips')).toBeVisible();
      expect(account.scopes).toHaveLength(2);
    });

    test('uploads in chunks past a lost answer, and overwrites nothing', async () => {
      const { account } = server;
      server.interrupt(service.chunk, [502, '', { 'retry-after': '0' }], true);
      await field.upload('größe #2.bin', LARGE);
      await expect(field.tile('größe #2.bin')).toHaveAttribute('aria-selected', 'true');
      expect(account.get('/größe #2.bin').bytes.equals(LARGE)).toBe(true);
      expect([account.chunks.length, server.interruptions]).toEqual([2, []]);

      await field.upload('notes.pdf', Buffer.from('new'));
      await expect
        .poll(() => account.files.at(-1).name)
        .toBe(service.secondName ?? 'notes (2).pdf');
      expect(String(account.get('/notes.pdf').bytes)).toBe('%PDF-');
    });

    test('waits when it is busy, checks its answers, and outlives a token', async () => {
      server.interrupt(service.listing, [429, '', { 'retry-after': '0' }]);
      await field.tile('Trips').dblclick();
      await expect(field.tiles).toHaveText([ODD_NAME]);
      server.interrupt(service.listing, [429, '', { 'retry-after': '300' }]);
      await field.press('Trips');
      await expect(field.alert).toHaveText(`${name} is busy. Try again in 300 seconds.`);
      server.interrupt(service.listing, [200, { files: [{}], value: [{}], entries: [{}] }]);
      await field.press('Try again');
      await expect(field.alert).toContainText(`${name} gave an answer that cannot be read`);

      server.account.tokens.clear();
      await field.press('Try again');
      if (!service.renews) {
        await expect(field.alert).toHaveText('Your sign-in has run out. Sign in again to go on.');
        await field.press('Sign in');
      }
      await expect(field.tiles).toHaveText([ODD_NAME]);
      expect(server.account.scopes).toHaveLength(service.renews ? 1 : 2);
    });
  });
}
