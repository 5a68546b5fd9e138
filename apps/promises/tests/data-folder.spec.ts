// What the released client and server wrote into a data folder, opened by today's.
import { attach, pdf, png } from '../../e2e/support/files';
import { sketch } from '../../e2e/support/review';
import { RELEASED, TODAY } from '../release.mjs';
import { expect, test } from '../support/deployment';

const TEXT =
  '<h1>Lease</h1><p>The <strong>fee</strong> is nine <a href="/terms">pounds</a>.</p>' +
  '<ul><li>Keys<ol><li>front</li></ol></li></ul>' +
  '<table><tbody><tr><td>May</td><td>paid</td></tr></tbody></table>' +
  '<p style="text-align: center;">مرحبا 你好 👋</p><p>Plan</p>';

const THREADS = [
  ['fee', 'open', 'Ada: Monthly?', 'Sue: Yes.'],
  ['May', 'resolved', 'Sue: Or June'],
];

for (const [kind, writtenOn, readOn] of [
  ['autosaved', 'tinymce', 'froala'],
  ['live', 'froala', 'tinymce'],
  ['encrypted', 'tinymce', 'froala'],
]) {
  test(`a document (${kind}) opens with its text, picture, changes, threads and versions`, async ({
    create,
    browserOf,
    server,
  }) => {
    const document = await create(kind, TEXT);
    const save = async (user) => {
      if (kind !== 'autosaved') return user.expectSaved();
      const value = await user.value();
      await expect.poll(async () => (await document.stored()).html).toBe(value);
    };
    const saveVersion = (user, name) =>
      user.run(({ review }, name) => review.versions.save(name), name);

    const ada = await (await browserOf('Ada', writtenOn)).open(RELEASED, document);
    await expect(ada.text).toContainText('Lease');
    await ada.typeAfter('Plan', ':');
    await attach(ada, await png());
    await expect.poll(() => ada.value()).toMatch(/<img [^>]*src="(?:\/api\/files\/|data:)/);
    const asked = await ada.comment('fee', 'Monthly?');
    await saveVersion(ada, 'Sent');
    await save(ada);
    await ada.leave();

    const sue = await (await browserOf('Sue', writtenOn)).open(RELEASED, document);
    await expect(sue.text).toContainText('Plan:');
    await sue.replace('nine', 'ten');
    await sue.typeAfter('front', '\nback');
    await sue.selectText('paid');
    await sue.format('italic');
    await sue.reply(asked, 'Yes.');
    await sue.resolveThread(await sue.comment('May', 'Or June'));
    await saveVersion(sue, 'Returned');
    await save(sue);
    await sue.expectThreads(THREADS);
    await expect.poll(() => sue.changes()).toHaveLength(3);
    const [value, changes, versions] = [
      await sue.value(),
      await sue.changes(),
      await sue.versions(),
    ];
    expect(sketch(value)).toMatch(/\[nine\]\{ten\}.*<li inserted>\{back\}.*<span formatted>paid/);
    expect(versions.map(({ name }) => name).filter(Boolean)).toEqual(['Returned', 'Sent']);
    const stored = await document.stored();

    // The server is killed with the document open, so it has had no time to tidy up.
    sue.network.cut();
    await server.restart();
    expect(await document.stored()).toMatchObject(stored);
    const ben = await (await browserOf('Ben', readOn)).open(TODAY, document);
    await ben.expectValue(value);
    await expect(ben.text.locator('img')).toHaveJSProperty('naturalWidth', 40);
    await expect.poll(() => ben.changes()).toEqual(changes);
    await ben.expectThreads(THREADS);
    expect(await ben.versions()).toEqual(versions);

    await ben.decide('accept', 'ten');
    await ben.run(({ review }) => review.changes.reject('all'));
    const agreed = versions.find(({ name }) => name === 'Sent').html.replace('nine', 'ten');
    await ben.expectValue(agreed);
    await saveVersion(ben, 'Agreed');
    await save(ben);
    await ada.open(TODAY, document);
    await ada.expectValue(agreed);
    expect(await ada.versions()).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ name: 'Agreed', html: agreed }),
        ...versions,
      ]),
    );
  });
}

test('accounts, sessions, tokens, roles, states and the drive are as they were', async ({
  create,
  server,
  playwright,
}) => {
  const client = await playwright.request.newContext({
    baseURL: server.url,
    failOnStatusCode: true,
  });
  const post = async (path, options) => (await client.post(`/api${path}`, options)).json();
  const account = { email: 'cy@example.org', password: 'long enough here' };
  const cy = await post('/auth/register', { data: { name: 'Cy', ...account } });
  const { token } = await post('/auth/token');
  const headers = { authorization: `Bearer ${token}` };
  const get = async (path) => (await client.get(`/api${path}`, { headers })).json();

  const { id } = await create('autosaved', TEXT);
  await server.call(`POST /documents/${id}/collaborators`, { user: cy.email, role: 'commenter' });
  await server.call(`PUT /documents/${id}/state`, { state: 'approved' });
  const folder = await post('/drive/folders', { headers, data: { name: 'Verträge' } });
  const files = new Map();
  for (const file of [await png('plan.png'), pdf('lease.pdf')]) {
    const { location } = await post(`/uploads?folder=${folder.id}`, {
      headers,
      multipart: { file },
    });
    files.set(location, await (await client.get(location)).body());
  }
  const paths = [
    '/me',
    '/documents',
    `/documents/${id}/collaborators`,
    '/drive',
    `/drive?folder=${folder.id}`,
  ];
  const answers = await Promise.all(paths.map(get));
  expect(answers).toMatchObject([
    { name: 'Cy' },
    { documents: [{ role: 'commenter', state: 'approved' }] },
    Array(5).fill({ role: expect.any(String) }),
    { entries: [{ name: 'Verträge' }] },
    { entries: [{ name: 'lease.pdf' }, { name: 'plan.png' }] },
  ]);

  await server.restart();
  expect(await Promise.all(paths.map(get))).toMatchObject(answers);
  for (const [location, bytes] of files)
    expect(await (await client.get(location)).body()).toEqual(bytes);
  expect(await post('/auth/token')).toMatchObject({ token: expect.any(String) });
  expect(await post('/auth/sign-in', { data: account })).toMatchObject(cy);
  await client.dispose();
});
