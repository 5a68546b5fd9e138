import { expect, shareDocument, test } from './support/live';

const CREATE = { type: 'create', threadId: 't', commentId: 'c', anchor: 'here', body: 'first' };

async function discuss(server) {
  const document = await shareDocument(server);
  const route = `/documents/${document.id}/comments`;
  const act = async (person, action) =>
    (await person(`POST ${route}`, { threadId: 't', ...action })).status;
  return {
    ...document,
    route,
    act,
    threads: async () => (await document.cy.must(`GET ${route}`)).threads,
  };
}

test('a thread is started, answered, edited, resolved and deleted, each by those who may', async ({
  start,
}) => {
  const { ada, ben, sue, act, threads } = await discuss(await start());
  expect([await act(sue, CREATE), await act(sue, CREATE), await act(ben, CREATE)]).toEqual([
    204, 204, 403,
  ]);
  await act(ben, { type: 'reply', commentId: 'd', body: 'second', author: { id: 'ada' } });
  const edit = { type: 'edit', commentId: 'c', body: 'changed' };
  expect([
    await act(ada, edit),
    await act(sue, edit),
    await act(sue, { ...edit, commentId: 'x' }),
  ]).toEqual([403, 204, 404]);
  await act(ben, { type: 'resolve' });
  await act(sue, { type: 'move', anchor: 'there' });
  expect(await threads()).toEqual([
    {
      id: 't',
      anchor: 'there',
      isResolved: true,
      comments: [
        {
          id: 'c',
          author: { id: 'sue', name: 'sue' },
          time: expect.any(String),
          isEdited: true,
          body: 'changed',
        },
        {
          id: 'd',
          author: { id: 'ben', name: 'ben' },
          time: expect.any(String),
          isEdited: false,
          body: 'second',
        },
      ],
    },
  ]);

  expect([
    await act(sue, { type: 'delete' }),
    await act(ben, { type: 'delete', commentId: 'c' }),
  ]).toEqual([403, 403]);
  await act(sue, { type: 'delete', commentId: 'c' });
  expect((await threads())[0].comments).toHaveLength(1);
  await act(ada, { type: 'delete', commentId: 'd' });
  expect(await threads()).toEqual([]);
  expect([await act(ben, { type: 'reopen' }), await act(ben, { type: 'other' })]).toEqual([
    404, 400,
  ]);
});

test('a thread is moved by those who change the text, and by the commenter who started it', async ({
  start,
}) => {
  const server = await start();
  const { id, ada, ben, cy, act, threads } = await discuss(server);
  const tom = await server.as('tom');
  const una = await server.as('una');
  for (const user of ['tom', 'una'])
    await ada.must(`POST /documents/${id}/collaborators`, { user, role: 'commenter' });
  await act(tom, CREATE);
  await act(una, { type: 'reply', commentId: 'd', body: 'second' });
  const move = (person, anchor) => act(person, { type: 'move', anchor });
  expect([
    await move(ben, 'ben'),
    await move(tom, 'tom'),
    await move(una, 'una'),
    await move(cy, 'cy'),
  ]).toEqual([204, 204, 403, 403]);
  expect((await threads())[0].anchor).toBe('tom');
});

test('each action that arrives twice has the result of one', async ({ start }) => {
  const { ben, act, threads } = await discuss(await start());
  for (const action of [
    CREATE,
    { type: 'reply', commentId: 'd', body: 'second' },
    { type: 'edit', commentId: 'd', body: 'changed' },
    { type: 'move', anchor: 'there' },
    { type: 'resolve' },
    { type: 'reopen' },
    { type: 'delete', commentId: 'd' },
    { type: 'delete' },
  ]) {
    const once = [await act(ben, action), await threads()];
    expect([await act(ben, action), await threads()]).toEqual([204, once[1]]);
    expect(once[0]).toBe(204);
  }
});

test('a waiting request gets just what has changed, and nothing once access has ended', async ({
  start,
}) => {
  const { id, ada, cy, route, act } = await discuss(await start());
  await act(ada, CREATE);
  const waiting = cy.must(`GET ${route}?after=1`);
  await act(ada, { ...CREATE, threadId: 'u' });
  expect(await waiting).toMatchObject({ revision: 2, ids: ['t', 'u'], threads: [{ id: 'u' }] });

  const last = cy(`GET ${route}?after=2`);
  await ada.must(`DELETE /documents/${id}/collaborators/cy`);
  await act(ada, { ...CREATE, threadId: 'v' });
  expect((await last).status).toBe(404);
});

test('versions give their own line of bases, and keep the files that they use', async ({
  start,
  query,
}) => {
  const { id, ada, ben } = await shareDocument(await start());
  const route = `/documents/${id}/versions`;
  const file = 'f'.repeat(32);
  for (const [person, version] of [
    [ada, { data: `a /files/${file}/a.png` }],
    [ada, { data: 'b', base: '1' }],
    [ben, { data: 'c', base: '1', name: 'Sent' }],
    [ada, { data: 'd', base: '3' }],
  ])
    await person.must(`POST ${route}`, version);
  expect((await ada.must(`GET ${route}/4`)).map((data) => data[0])).toEqual(['a', 'c', 'd']);
  expect((await ada.must(`GET ${route}`))[2]).toMatchObject({
    id: '3',
    name: 'Sent',
    author: { id: 'ben' },
  });
  expect([
    (await ada(`GET ${route}/x`)).status,
    (await ada(`POST ${route}`, { data: 'e', base: '9' })).status,
  ]).toEqual([404, 404]);
  expect(await query('select file_id from version_files')).toEqual([{ file_id: file }]);
});

test('comments and versions stop at their limits, and are never in the clear if the document is not', async ({
  start,
  join,
}) => {
  const server = await start({ limits: { commentBytes: 300, versionBytes: 10 } });
  const { id, ada, act } = await discuss(server);
  const version = async (data, to = id) =>
    (await ada(`POST /documents/${to}/versions`, { data })).status;
  expect([
    await act(ada, CREATE),
    await act(ada, { ...CREATE, threadId: 'u' }),
    await act(ada, { type: 'delete' }),
  ]).toEqual([204, 413, 204]);
  expect([await version('123456'), await version('123456')]).toEqual([200, 413]);

  const { id: secret } = await ada.must('POST /documents', { title: 'b' });
  await join(ada, secret, { encryption: () => ({ key: new Uint8Array(32) }) });
  expect([await version('a', secret), await version('sealed:a', secret)]).toEqual([409, 200]);
  expect((await ada(`POST /documents/${secret}/comments`, CREATE)).body.code).toBe('encrypted');
});

test('the search finds only people who share a document with the caller', async ({ start }) => {
  const server = await start();
  const { id, ada, cy } = await shareDocument(server);
  const zoe = await server.as('zoe', { name: 'Zoë Bender' });
  const { id: other } = await zoe.must('POST /documents', { title: 'b' });
  await zoe.must(`POST /documents/${other}/collaborators`, { user: 'ada', role: 'reader' });
  const found = async (person, query) =>
    (await person.must(`GET /people?${query}`)).map((each) => each.id);
  expect(await ada.must('GET /people?query=ZOE')).toEqual([{ id: 'zoe', name: 'Zoë Bender' }]);
  expect(await found(ada, 'query=ben')).toEqual(['ben', 'zoe']);
  expect(await found(ada, `query=ben&document=${id}`)).toEqual(['ben']);
  expect(await found(cy, '')).toEqual(['ada', 'ben', 'cy', 'sue']);
  expect(await found(cy, 'query=%25')).toEqual([]);
  expect((await cy(`GET /people?document=${other}`)).status).toBe(404);
});
