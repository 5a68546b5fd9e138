import { createServer } from 'node:http';
import { createQuireServer } from '../dist/index.js';
import { expect, saved, shareDocument, soon, test } from './support/live';
import { clientOf, picture, tokenFor } from './support/test';

test('edits reach the others, and the ordinary route has them once they are acknowledged', async ({
  start,
  join,
}) => {
  const { id, ada, ben, cy, stored } = await shareDocument(await start(), 'bare <b>text</b>');
  // A reader may be the first, and changes nothing by that.
  const reader = await join(cy, id);
  expect(await stored()).toMatchObject({ html: 'bare <b>text</b>', version: 1 });
  const first = await join(ada, id);
  const second = await join(ben, id);
  first.type('1');
  second.edit((html) => html.replace('bare', '2bare'));
  await Promise.all([saved(first), saved(second)]);

  const html = '<p>2bare <strong>text</strong>1</p>';
  expect(await stored()).toMatchObject({ html, version: 2 });
  expect((await stored()).version).toBe(2);
  for (const client of [first, second, reader]) await soon(() => client.html).toBe(html);
  await soon(() => reader.visitors).toEqual(['ada', 'ben']);
  await second.close();
  await soon(() => reader.visitors).toEqual(['ada']);
});

test('a save by the ordinary route is refused if stale, and otherwise is one more edit', async ({
  start,
  join,
}) => {
  const { id, ada, ben, stored } = await shareDocument(await start(), '<p>one</p><p>two</p>');
  const online = await join(ada, id);
  const offline = await join(ben, id);
  offline.session.disconnect();
  offline.type(' offline');
  online.type(' live');
  await saved(online);

  const save = (version) =>
    ada(`PUT /documents/${id}/content`, { html: '<h1>one!</h1>\n<p>two live', version });
  expect(await save(1)).toMatchObject({
    status: 409,
    body: { version: 2, html: '<p>one</p><p>two live</p>' },
  });
  expect(await save(2)).toMatchObject({ status: 200, body: { version: 3 } });
  expect(await stored()).toMatchObject({ html: '<h1>one!</h1><p>two live</p>', version: 3 });
  await soon(() => online.html).toBe('<h1>one!</h1><p>two live</p>');

  offline.session.connect();
  await saved(offline);
  expect((await stored()).html).toMatch(/^<h1>one!<\/h1><p>two( live offline| offline live)<\/p>$/);
});

test('of many who open a new document together, one gives it its content', async ({
  start,
  join,
}) => {
  const { id, ada, ben, cy, stored } = await shareDocument(await start(), '');
  const reader = await join(cy, id, { status: 'waiting', initialHtml: '<p>reader</p>' });
  const clients = await Promise.all(
    [ada, ben, ada, ben].map((person, index) =>
      join(person, id, { initialHtml: `<p>${index}</p>` }),
    ),
  );
  const { html } = await stored();
  expect(html).toMatch(/^<p>\d<\/p>$/);
  for (const client of [...clients, reader]) await soon(() => client.html).toBe(html);

  clients[0].edit(() => '');
  await saved(clients[0]);
  expect((await join(ben, id, { initialHtml: '<p>again</p>' })).html).toBe('<p><br></p>');
  expect((await stored()).html).toBe('');
});

test('after a restart the content stands once, and the log is one entry', async ({
  start,
  join,
  query,
}) => {
  const { id, ada } = await shareDocument(await start(), '');
  const client = await join(ada, id, { initialHtml: '<p>seed</p>' });
  for (const letter of 'abc') {
    client.type(letter);
    await saved(client);
  }
  const { as } = await start();
  expect(await query('select number from live_updates')).toEqual([{ number: 4 }]);
  expect(await query('select html from documents')).toEqual([{ html: '<p>seedabc</p>' }]);
  expect((await join(await as('ada'), id, { initialHtml: '<p>seed</p>' })).html).toBe(
    '<p>seedabc</p>',
  );
});

test('a copy from before the document was started again is not merged into it', async ({
  start,
  join,
  query,
}) => {
  const { id, ada, stored } = await shareDocument(await start());
  const client = await join(ada, id);
  client.session.disconnect();
  // As after a restore from a backup.
  await query('delete from live_documents');
  client.session.connect();
  await soon(() => client.status).toBe('content');
  expect((await stored()).html).toBe('<p>a</p>');
});

test('a file that only a live edit uses is kept', async ({ start, join, query }) => {
  const { id, ada, stored } = await shareDocument(await start());
  const { location } = (await ada.upload('a.png', picture())).body;
  const client = await join(ada, id);
  client.type(`<img src="${location}">\0`);
  await saved(client);
  expect((await stored()).html).toBe(`<p>a<img src="${location}"></p>`);
  expect(await query('select document_id from document_files')).toEqual([{ document_id: id }]);
});

test('a client of another format is told to update', async ({ start }) => {
  const { id, ada } = await shareDocument(await start());
  expect(await ada(`POST /documents/${id}/live`, { format: 2 })).toMatchObject({
    status: 426,
    body: { code: 'update_required' },
  });
});

test("it works inside the app's own server", async ({ options, join }) => {
  const quire = await createQuireServer(options);
  const own = createServer(quire.handle).on('upgrade', quire.upgrade);
  await new Promise((resolve) => own.listen(0, '127.0.0.1', resolve));
  const ada = clientOf(`http://127.0.0.1:${own.address().port}/api`, await tokenFor('ada'));
  const { id } = await ada.must('POST /documents', { title: 'a', html: '<p>a</p>' });
  const client = await join(ada, id);
  expect(client.html).toBe('<p>a</p>');
  await quire.close();
  await soon(() => client.status).toBe('offline');
  own.close().closeAllConnections();
});
