import { expect, test } from './support/test';

test('of saves from one version, one wins and the others get its text', async ({ start }) => {
  const ada = await (await start()).as('ada');
  const { id } = await ada.must('POST /documents', { title: 'a' });
  const saves = await Promise.all(
    Array.from({ length: 10 }, (_, at) =>
      ada(`PUT /documents/${id}/content`, { html: `<p>${at}</p>`, version: 1 }),
    ),
  );
  const winner = saves.findIndex(({ status }) => status === 200);
  const stored = { html: `<p>${winner}</p>`, version: 2 };
  expect(saves.toSpliced(winner, 1)).toMatchObject(
    Array(9).fill({ status: 409, body: { code: 'conflict', ...stored } }),
  );
  expect(await ada.must(`GET /documents/${id}`)).toMatchObject(stored);
});

test('text comes back as it was sent, after a restart too', async ({ start }) => {
  const title = `Robert'); drop table documents; -- 日本語 😀`;
  const html = `<p>${title} \\u0000 ${'é'.repeat(3_000_000)}</p>`;
  const { id } = await (await (await start()).as('ada')).must('POST /documents', { title, html });
  const read = await (await (await start()).as('ada')).must(`GET /documents/${id}`);
  expect(read.title).toBe(title);
  expect(read.html === html).toBe(true);
});

test('bad input is refused with its cause, and changes nothing', async ({ start }) => {
  const ada = await (await start()).as('ada');
  const { id } = await ada.must('POST /documents', { title: 'a', html: 'a' });
  const save = `PUT /documents/${id}/content`;
  const cases = [
    [save, { html: 'b' }, 400, 'version'],
    [save, { html: 'b\0', version: 1 }, 400, 'NUL'],
    [save, { html: '<div>'.repeat(201), version: 1 }, 413, '200 levels'],
    [save, { html: 'b'.repeat(25_000_001), version: 1 }, 413, '25000000 characters'],
    [`PUT /documents/${id}/title`, { title: ' ' }, 400, 'title'],
    [`PUT /documents/${id}/state`, { state: 'done' }, 400, 'draft, approved'],
    [
      `POST /documents/${id}/collaborators`,
      { user: 'ada', role: 'constructor' },
      400,
      'owner, editor, suggester, commenter, reader',
    ],
    ['GET /documents?cursor=x', undefined, 400, 'cursor'],
    ['GET /documents/%00', undefined, 400, 'NUL'],
  ];
  for (const [route, body, status, cause] of cases) {
    expect(await ada(route, body), route).toMatchObject({
      status,
      body: { message: expect.stringContaining(cause) },
    });
  }
  expect(await ada.must(`GET /documents/${id}`)).toMatchObject({
    title: 'a',
    html: 'a',
    version: 1,
    state: 'draft',
  });
});

test('the list pages through all documents, the last changed first', async ({ start }) => {
  const ada = await (await start()).as('ada');
  const ids = [];
  for (let count = 0; count < 7; count++)
    ids.push((await ada.must('POST /documents', { title: 'a' })).id);
  await new Promise((resolve) => setTimeout(resolve, 5));
  await ada.must(`PUT /documents/${ids[0]}/content`, { html: 'b', version: 1 });
  const seen = [];
  for (let cursor = ''; cursor !== undefined;) {
    const { documents, next } = await ada.must(`GET /documents?limit=3&cursor=${cursor}`);
    seen.push(...documents.map(({ id }) => id));
    cursor = next;
  }
  expect(seen[0]).toBe(ids[0]);
  expect(seen.sort()).toEqual(ids.sort());
});

test('sharing goes by a verified address, ends at once, and always leaves an owner', async ({
  start,
}) => {
  const { as } = await start();
  const ada = await as('ada');
  const ben = await as('ben');
  await as('eve', { email: 'ben@example.org', email_verified: false });
  const { id } = await ada.must('POST /documents', { title: 'a' });
  const people = `/documents/${id}/collaborators`;
  expect(
    (await ada(`POST ${people}`, { user: 'nobody@example.org', role: 'reader' })).body.code,
  ).toBe('unknown_user');
  expect(
    await ada.must(`POST ${people}`, { user: ' Ben@example.org', role: 'reader' }),
  ).toMatchObject({ id: 'ben' });
  expect((await ben.must('GET /documents')).documents).toMatchObject([{ id, role: 'reader' }]);
  await ben.must(`DELETE ${people}/ben`);
  expect((await ben(`GET /documents/${id}`)).status).toBe(404);

  expect((await ada(`POST ${people}`, { user: 'ada', role: 'editor' })).body.code).toBe(
    'last_owner',
  );
  await ada.must(`POST ${people}`, { user: 'ben', role: 'owner' });
  const leaving = await Promise.all([ada(`DELETE ${people}/ada`), ben(`DELETE ${people}/ben`)]);
  expect(leaving.map(({ status }) => status).sort()).toEqual([204, 409]);
});
