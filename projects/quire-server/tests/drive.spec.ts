import { ROOT_CLAIM, expect, picture, test } from './support/test';

const names = async (client, query = '') =>
  (await client.must(`GET /drive?${query}`)).entries.map(({ name }) => name);
const folder = async (client, name, parent?) =>
  (await client.must('POST /drive/folders', { name, folder: parent })).id;

test('it pages with folders first, searches below, and filters pictures', async ({ start }) => {
  const ada = await (await start()).as('ada');
  const inner = await folder(ada, 'z');
  await folder(ada, 'Y');
  for (const [at, name] of ['b.txt', 'A.txt', '100%_.txt'].entries())
    await ada.upload(name, String(at));
  await ada.upload('Ärger.png', picture(), inner);
  const first = await ada.must('GET /drive?limit=3');
  expect(first.entries.map(({ name }) => name)).toEqual(['Y', 'z', '100%_.txt']);
  await ada.must(`DELETE /drive/${first.entries[0].id}`);
  expect(await names(ada, `limit=3&cursor=${first.next}`)).toEqual(['A.txt', 'b.txt']);
  expect(await names(ada, `search=${encodeURIComponent('äR'.normalize('NFD'))}`)).toEqual([
    'Ärger.png',
  ]);
  expect(await names(ada, 'search=%25')).toEqual(['100%_.txt']);
  expect(await names(ada, 'pictures=true')).toEqual(['z']);
});

test('a folder is renamed, moved and deleted with all in it, and addresses last', async ({
  start,
}) => {
  const ada = await (await start()).as('ada');
  const a = await folder(ada, '😀a');
  const sibling = await folder(ada, '😀a b');
  const target = await folder(ada, 'c');
  const deep = await folder(ada, 'deep', a);
  const { location, entry } = (await ada.upload('x.txt', 'x', deep)).body;
  await ada.upload('y.txt', 'y', sibling);

  await ada.must(`PATCH /drive/${a}`, { name: 'moved', folder: target });
  expect((await ada.must(`PATCH /drive/${entry.id}`, { name: 'new.html' })).name).toBe(
    'new.html.txt',
  );
  expect(await names(ada, `folder=${target}&search=.txt`)).toEqual(['new.html.txt']);
  expect(String(await ada.must(`GET ${location}`))).toBe('x');
  await ada.must(`PATCH /drive/${deep}`, { folder: '' });
  expect(await names(ada)).toEqual(['c', 'deep', '😀a b']);
  await ada.must(`DELETE /drive/${deep}`);
  expect(await names(ada, 'search=.txt')).toEqual(['y.txt']);
});

test('a bad name or move says why', async ({ start }) => {
  const ada = await (await start()).as('ada');
  const a = await folder(ada, 'a');
  let inner = await folder(ada, 'inner', a);
  for (const name of ['', '..', 'a/b', 'a\\b', 'a\nb', 'x'.repeat(201)]) {
    expect((await ada('POST /drive/folders', { name })).body.code, name).toBe('bad_name');
  }
  expect((await ada('POST /drive/folders', { name: 'A' })).body.code).toBe('name_taken');
  for (const target of [a, inner])
    expect((await ada(`PATCH /drive/${a}`, { folder: target })).body.code).toBe('into_itself');
  for (let depth = 0; depth < 7; depth++) inner = await folder(ada, 'x'.repeat(200), inner);
  expect(
    (await ada('POST /drive/folders', { name: 'x'.repeat(200), folder: inner })).body.code,
  ).toBe('too_deep');
  expect((await ada(`PATCH /drive/${a}`, { name: 'x'.repeat(200) })).body.code).toBe('too_deep');
});

test('each token sees what is under its root, and no more', async ({ start }) => {
  const { as } = await start();
  const rooted = (sub, root) => as(sub, { [ROOT_CLAIM]: root });
  const team = await rooted('t', '/team');
  const ada = await rooted('a', '/team/ada');
  const adam = await rooted('b', '/team/adam');
  const odd = await as('../team');
  await ada.upload('a.txt', 'a');
  const { entry } = (await adam.upload('b.txt', 'b')).body;
  expect([
    await names(ada, 'search=txt'),
    await names(team),
    await names(team, 'search=txt'),
    await names(odd, 'search=t'),
  ]).toEqual([['a.txt'], ['ada', 'adam'], ['a.txt', 'b.txt'], []]);
  const [own] = (await team.must('GET /drive')).entries;
  for (const { id } of [entry, own]) expect((await ada(`DELETE /drive/${id}`)).status).toBe(404);
});
