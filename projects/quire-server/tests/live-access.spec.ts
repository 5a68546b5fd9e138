import { setTimeout } from 'node:timers/promises';
import { expect, saved, shareDocument, soon, test } from './support/live';
import { newKeys, tokenFor } from './support/test';

const inSeconds = (seconds) => Math.floor(Date.now() / 1000) + seconds;

test('a socket gives nothing for a bad token, to a stranger, or of another document', async ({
  start,
  join,
  bare,
}) => {
  const server = await start();
  const { id, ada } = await shareDocument(server);
  await join(ada, id);
  const stranger = await server.as('stranger');
  const { id: own } = await stranger.must('POST /documents', { title: 'b', html: '<p>b</p>' });
  await join(stranger, own);
  const tokens = [
    '',
    await tokenFor('ada', { exp: 1000 }),
    await tokenFor('ada', {}, { key: newKeys().privateKey }),
  ];
  const tries = [
    ...tokens.map((token) => bare({ url: server.url, token }, id)),
    bare(stranger, id),
    bare(stranger, own, id),
  ];
  for (const { heard, text } of tries) {
    await soon(() => heard.denied).toBe(true);
    expect(text.length).toBe(0);
  }
  await join(stranger, id, { status: 'general' });
  await join({ url: server.url, token: tokens[1] }, id, { status: 'jwt' });
});

test("a reader's edit is neither stored nor relayed", async ({ start, join, bare, query }) => {
  const { id, ada, cy, stored } = await shareDocument(await start());
  const owner = await join(ada, id);
  const early = bare(cy, id);
  const late = bare(cy, id);
  early.text.insert(0, 'before connecting');
  await soon(() => late.provider.synced && early.provider.synced).toBe(true);
  late.text.insert(0, 'after');
  late.text.delete(5, 1);
  // A connection's messages are handled in order.
  for (const { provider } of [early, late]) provider.awareness.setLocalState({ data: '{}' });
  await soon(() => owner.session.wire.presence().length).toBe(2);

  expect(owner.html).toBe('<p>a</p>');
  expect((await stored()).html).toBe('<p>a</p>');
  expect(await query('select number from live_updates')).toEqual([{ number: 1 }]);
  expect(late.provider.hasUnsyncedChanges).toBe(true);
});

test('the loss of access ends the connection before the route answers', async ({
  start,
  join,
  bare,
}) => {
  const { id, ada, ben, cy, stored } = await shareDocument(await start());
  const owner = await join(ada, id);
  const editor = await join(ben, id);
  const reader = await join(cy, id);
  const stubborn = bare(ben, id);
  await soon(() => stubborn.provider.synced).toBe(true);
  await ada.must(`DELETE /documents/${id}/collaborators/ben`);
  owner.type(' secret');
  stubborn.text.insert(0, 'late');

  await soon(() => reader.html).toBe('<p>a secret</p>');
  await soon(() => [stubborn.heard.closed, editor.status]).toEqual([4403, 'general']);
  expect([editor.html, String(stubborn.text)]).toEqual(['<p>a</p>', 'latea']);
  expect((await stored()).html).toBe('<p>a secret</p>');
  await ada.must(`DELETE /documents/${id}`);
  await soon(() => [owner.status, reader.status]).toEqual(['general', 'general']);
});

test('each edit is checked against the database, whatever the connection was granted', async ({
  start,
  join,
  query,
}) => {
  const { id, ben, stored } = await shareDocument(await start());
  const editor = await join(ben, id);
  await query("update collaborators set role = 'reader' where user_id = 'ben'");
  editor.type('b');
  await soon(() => editor.status).toBe('general');
  expect([editor.session.isSaved, (await stored()).html]).toEqual([false, '<p>a</p>']);
});

test('a new role or state takes effect at once, and refused edits wait for it', async ({
  start,
  join,
}) => {
  const { id, ada, ben, cy, stored } = await shareDocument(await start());
  const editor = await join(ben, id);
  const reader = await join(cy, id);
  await ada.must(`POST /documents/${id}/collaborators`, { user: 'cy', role: 'editor' });
  await soon(() => [reader.status, reader.session.mayEdit]).toEqual(['live', true]);

  editor.session.disconnect();
  editor.type('b');
  await ada.must(`PUT /documents/${id}/state`, { state: 'approved' });
  await soon(() => [reader.status, reader.session.mayEdit]).toEqual(['live', false]);
  editor.session.connect();
  await soon(() => editor.session.failure?.message).toContain('may no longer edit');
  expect((await stored()).html).toBe('<p>a</p>');

  await ada.must(`PUT /documents/${id}/state`, { state: 'draft' });
  editor.session.connect();
  await saved(editor);
  expect((await stored()).html).toBe('<p>ab</p>');
});

test('a role that changes between the opening and the socket is not missed', async ({
  start,
  join,
}) => {
  const { id, ada, cy } = await shareDocument(await start());
  await join(ada, id);
  let asked = 0;
  // The second token is the socket's.
  const token = async () => {
    if (++asked === 2)
      await ada.must(`POST /documents/${id}/collaborators`, { user: 'cy', role: 'editor' });
    return cy.token;
  };
  const raised = await join({ url: cy.url, token }, id);
  await soon(() => [raised.status, raised.session.mayEdit]).toEqual(['live', true]);
});

test("a token is renewed on the open connection, and one that ends or is another's ends it", async ({
  start,
  join,
  bare,
}) => {
  const server = await start();
  const { id, stored } = await shareDocument(server);
  const shortLived = (sub) => tokenFor(sub, { exp: inSeconds(4) });
  const renewing = await join({ url: server.url, token: () => shortLived('ada') }, id);
  const { wire } = renewing.session;
  const lapsing = bare({ url: server.url, token: await shortLived('ben') }, id);
  const names = ['ben', 'cy'];
  const swapping = bare(
    { url: server.url, token: () => tokenFor(names.shift(), { exp: inSeconds(5) }) },
    id,
  );

  await soon(() => [lapsing.heard.closed, swapping.heard.closed]).toEqual([4401, 4401]);
  await setTimeout(1000);
  renewing.type('b');
  await saved(renewing);
  expect(renewing.session.wire).toBe(wire);
  expect((await stored()).html).toBe('<p>ab</p>');
});

test('nobody can be present as someone else, or take another away', async ({
  start,
  join,
  bare,
}) => {
  const { id, ada, ben, cy } = await shareDocument(await start());
  const owner = await join(ada, id);
  const editor = await join(ben, id);
  const { provider } = bare(cy, id);
  const { awareness } = provider;
  await soon(() => awareness.getStates().size).toBe(3);
  const editorId = editor.session.outer.clientID;
  for (const state of [{ user: { id: 'x', name: 'x' }, data: '{}' }, undefined]) {
    awareness.meta.get(editorId).clock += 5;
    if (state) awareness.states.set(editorId, state);
    else awareness.states.delete(editorId);
    awareness.emit('update', [{ added: [], updated: [editorId], removed: [] }, 'local']);
  }
  awareness.setLocalState({ user: { id: 'ada', name: 'The owner' }, data: 'no JSON' });
  await soon(() => owner.visitors).toEqual(['ben', 'cy']);
});

test('what is too large, too fast or no update ends that connection alone', async ({
  start,
  join,
  bare,
}) => {
  const limits = { liveMessageBytes: 20_000, liveDocumentBytes: 25_000, liveMessagesPerSecond: 30 };
  const { id, ada, ben, stored } = await shareDocument(await start({ limits }));
  const witness = await join(ada, id);
  const large = await join(ben, id);
  large.type('x'.repeat(21_000));
  await soon(() => large.status).toBe('content');

  const growing = await join(ben, id);
  growing.type('y'.repeat(15_000));
  await saved(growing);
  growing.type('z'.repeat(15_000));
  await soon(() => growing.status).toBe('content');

  const flooding = bare(ben, id);
  const garbling = bare(ben, id);
  await soon(() => flooding.provider.synced && garbling.provider.synced).toBe(true);
  for (let count = 0; count < 400; count++) flooding.provider.sendStateless('x');
  garbling.provider.documentUpdateHandler(Uint8Array.of(9, 9, 9));
  await soon(() => [flooding.heard.closed, garbling.heard.closed]).toEqual([4429, 4400]);

  await soon(() => witness.html.length).toBeGreaterThan(15_000);
  witness.edit(() => '<p>a</p>');
  await saved(witness);
  expect([witness.status, (await stored()).html]).toEqual(['live', '<p>a</p>']);
});
