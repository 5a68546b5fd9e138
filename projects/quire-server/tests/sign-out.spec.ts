import { expect, saved, soon } from './support/live';
import { clientOf } from './support/test';
import { test } from './support/watch';

const ADA = { name: 'Ada', email: 'ada@example.org', password: 'correct horse' };

/** One browser's sign-in. */
async function signIn({ anyone }, route = 'sign-in', sent = {}) {
  const { headers } = await anyone(`POST /auth/${route}`, ADA, sent);
  const cookie = { cookie: headers['set-cookie'].split(';')[0] };
  const { token } = (await anyone('POST /auth/token', undefined, cookie)).body;
  return { cookie, token, signOut: () => anyone('POST /auth/sign-out', undefined, cookie) };
}

test("signing out ends that sign-in's tokens and sockets on every server, and no other's", async ({
  start,
  beside,
  join,
  bare,
  watch,
}) => {
  const server = await start();
  const url = await beside(server);
  const laptop = await signIn(server, 'register');
  const phone = await signIn(server);
  const [tab, other] = [laptop, phone].map(({ token }) => clientOf(url, token));
  const { id } = await tab.must('POST /documents', { title: 'a', html: '<p>a</p>' });
  const staying = await join(other, id);
  const socket = bare(tab, id);
  const watcher = watch(tab, [id]);
  const stayingWatcher = watch(other, [id]);
  const waiting = tab(`GET /documents/${id}/comments?after=0`);
  await soon(() => socket.provider.synced && watcher.count).toBe(1);

  await laptop.signOut();
  socket.text.insert(0, 'late');
  for (const answer of [
    await tab('GET /documents'),
    await tab('POST /documents', { title: 'b' }),
    await tab(`PUT /documents/${id}/content`, { html: '<p>b</p>', version: 1 }),
  ])
    expect(answer).toMatchObject({ status: 401, body: { code: 'signed_out' } });
  await soon(() => [socket.heard.closed, watcher.closed]).toEqual([4401, 4401]);
  await join(tab, id, { status: 'jwt' });

  const comment = { type: 'create', threadId: 'a', commentId: 'a', anchor: 'a', body: 'a' };
  await other.must(`POST /documents/${id}/comments`, comment);
  expect((await waiting).status).toBe(401);
  staying.type('b');
  await saved(staying);
  expect((await other.must(`GET /documents/${id}`)).html).toBe('<p>ab</p>');
  expect(stayingWatcher.closed).toBeUndefined();
});

test('a socket that only listens is ended too', async ({ start, beside, join }) => {
  const server = await start();
  const { token, signOut } = await signIn(server, 'register');
  const tab = clientOf(await beside(server), token);
  const { id } = await tab.must('POST /documents', { title: 'a', html: '<p>a</p>' });
  const client = await join(tab, id);
  await signOut();
  await soon(() => client.status).toBe('jwt');
});

test('a sign-in ends the one whose cookie it replaces', async ({ start }) => {
  const server = await start();
  const first = await signIn(server, 'register');
  const statusOf = async ({ token }) => (await clientOf(server.url, token)('GET /me')).status;
  await server.anyone('POST /auth/sign-in', { ...ADA, password: 'wrong' }, first.cookie);
  expect(await statusOf(first)).toBe(200);
  const second = await signIn(server, 'sign-in', first.cookie);
  expect([await statusOf(first), await statusOf(second)]).toEqual([401, 200]);
});

test("an identity provider's own session claim is not looked up", async ({ start }) => {
  const ada = await (await start()).as('ada', { sid: 'theirs' });
  const { token } = await ada.must('POST /auth/token');
  expect(await clientOf(ada.url, token).must('GET /me')).toMatchObject({ id: 'ada' });
});
