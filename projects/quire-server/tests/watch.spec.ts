import { expect, shareDocument, soon } from './support/live';
import { newKeys, tokenFor } from './support/test';
import { test } from './support/watch';

test('a watcher on any server hears of roles, the state, the title, people and comments', async ({
  start,
  watch,
  beside,
}) => {
  const server = await start();
  const { id, ada, ben } = await shareDocument(server);
  const watcher = watch({ url: await beside(server), token: ben.token }, [id]);
  const access = () => watcher.news[id]?.access;
  const people = () => access().collaborators.map(({ name, role }) => `${name} ${role}`);
  await soon(access).toMatchObject({ id, title: 'a', role: 'editor', state: 'draft' });
  expect(people()).toEqual(['ada owner', 'ben editor', 'cy reader', 'sue suggester']);
  expect(await ben.must('POST /watch', { documents: [id] })).toEqual([watcher.news[id]]);

  // A save is no news.
  await ada.must(`PUT /documents/${id}/content`, { html: '<p>b</p>', version: 1 });
  await ada.must(`DELETE /documents/${id}/collaborators/cy`);
  await soon(people).toEqual(['ada owner', 'ben editor', 'sue suggester']);
  expect(watcher.count).toBe(2);

  await ada.must(`PUT /documents/${id}/title`, { title: 'b' });
  const comment = { type: 'create', threadId: 'a', commentId: 'a', anchor: 'a', body: 'a' };
  await ada.must(`POST /documents/${id}/comments`, comment);
  await soon(() => [access().title, watcher.news[id].comments]).toEqual(['b', 1]);
  await ada.must(`PUT /documents/${id}/state`, { state: 'approved' });
  await soon(() => access().state).toBe('approved');
  await ada.must(`DELETE /documents/${id}/collaborators/ben`);
  await soon(() => watcher.news[id]).toEqual({ id, access: null, comments: 0 });
  await ada.must(`POST /documents/${id}/collaborators`, { user: 'ben', role: 'reader' });
  await soon(() => access()?.role).toBe('reader');
  await ada.must(`DELETE /documents/${id}`);
  await soon(access).toBeNull();
});

test('a stranger learns no more of a document than of one that does not exist', async ({
  start,
  watch,
}) => {
  const server = await start();
  const { id, ada } = await shareDocument(server);
  const stranger = await server.as('stranger');
  const own = await stranger.must('POST /documents', { title: 'own' });
  const nothing = [id, 'none'].map((each) => ({ id: each, access: null, comments: 0 }));
  const watcher = watch(stranger, [id, 'none']);
  await soon(() => Object.values(watcher.news)).toEqual(nothing);
  expect(await stranger.must('POST /watch', { documents: [id, 'none'] })).toEqual(nothing);

  await ada.must(`PUT /documents/${id}/title`, { title: 'secret' });
  watcher.list([id, 'none', own.id]);
  await soon(() => watcher.news[own.id]?.access.role).toBe('owner');
  expect(watcher.count).toBe(3);
});

test('a bad or ended token, or a bad list, ends the socket', async ({ start, watch }) => {
  const server = await start();
  const { id, ada } = await shareDocument(server);
  const { url } = server;
  const tooMany = Array.from({ length: 1001 }, (_, at) => String(at));
  const refused = [
    watch({ url, token: await tokenFor('ada', {}, { key: newKeys().privateKey }) }, [id]),
    watch({ url }, [id]),
    ...[tooMany, ['\0'], [1], 'a'].map((list) => watch(ada, list)),
  ];
  const exp = Math.floor(Date.now() / 1000) + 3;
  const lapsing = watch({ url, token: await tokenFor('ada', { exp }) }, [id]);
  await soon(() => [lapsing, ...refused].map(({ closed }) => closed)).toEqual([
    4401, 4401, 4401, 4400, 4400, 4400, 4400,
  ]);
  expect(refused.filter(({ count }) => count > 0)).toEqual([]);
  for (const documents of [tooMany, ['\0']])
    expect((await ada('POST /watch', { documents })).status).toBe(400);
});
