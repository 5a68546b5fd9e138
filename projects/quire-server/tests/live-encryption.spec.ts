import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join as joinPath } from 'node:path';
import * as Y from 'yjs';
import { expect, saved, shareDocument, soon, test } from './support/live';

const KEYS = { old: randomBytes(32), new: randomBytes(32) };
const keysUpTo =
  (current, keys = KEYS) =>
  ({ keyHint = current }) => ({ key: keys[keyHint], keyHint });
const encryption = keysUpTo('old');

/** The bytes of WebSocket frames, without the mask that clients put on them. */
function unmask(stream) {
  const payloads = [];
  for (let at = stream.indexOf('\r\n\r\n') + 4; at < stream.length;) {
    const short = stream[at + 1] & 127;
    const length =
      short < 126
        ? short
        : short === 126
          ? stream.readUInt16BE(at + 2)
          : stream.readUInt32BE(at + 6);
    at += short < 126 ? 2 : short === 126 ? 4 : 10;
    const mask = stream.subarray(at, at + 4);
    payloads.push(
      stream.subarray(at + 4, (at += 4 + length)).map((byte, index) => byte ^ mask[index % 4]),
    );
  }
  return Buffer.concat(payloads);
}

/** Stands between clients and the server, and keeps every byte. */
async function tap(url) {
  const sent = [];
  const received = [];
  const sockets = [];
  const proxy = createServer((near) => {
    const far = connect(Number(new URL(url).port), '127.0.0.1');
    for (const [from, to, log] of [
      [near, far, sent],
      [far, near, received],
    ]) {
      const chunks = [];
      log.push(chunks);
      sockets.push(from);
      from
        .on('data', (chunk) => chunks.push(chunk))
        .on('error', () => to.destroy())
        .pipe(to);
    }
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const end = () => {
    proxy.close();
    sockets.forEach((socket) => socket.destroy());
    const streams = sent.map((chunks) => Buffer.concat(chunks));
    const frames = streams.flatMap((each) => {
      // The socket may have served ordinary requests first.
      const start = each.indexOf('GET /api/documents/');
      return start < 0 ? [] : unmask(Buffer.from(each.subarray(start)));
    });
    return {
      sent: Buffer.concat([...streams, ...frames]),
      frames: Buffer.concat(frames),
      received: Buffer.concat(received.flat()),
    };
  };
  return { url: `http://127.0.0.1:${proxy.address().port}/api`, end };
}

/** As text, and in base64 at each of its three alignments. */
const holds = (bytes, word) =>
  bytes.includes(word) ||
  [0, 1, 2].some((skip) =>
    bytes.includes(Buffer.from(word.slice(skip)).toString('base64').slice(0, -4)),
  );

for (const isEncrypted of [true, false]) {
  test(`a search of the traffic and the database ${isEncrypted ? 'finds nothing of an encrypted' : 'does find a plain'} document`, async ({
    start,
    join,
    query,
    options,
  }) => {
    const server = await start();
    const { id, ada, ben, stored } = await shareDocument(server, '');
    const wire = await tap(server.url);
    const settings = {
      initialHtml: '<p>firstsecretword</p>',
      encryption: isEncrypted ? encryption : undefined,
    };
    const first = await join({ url: wire.url, token: ada.token }, id, settings);
    const second = await join({ url: wire.url, token: ben.token }, id, settings);
    first.type('<a href="/linkedsecretword">typedsecretword</a>');
    const caret = first.session.replica.text.anchorAt(0, 'before');
    first.session.presence.setInfo('presentsecretword');
    first.session.presence.setSelection({ start: caret, end: caret });
    await soon(() => second.html).toContain('typedsecretword');
    await soon(() => second.session.presence.visitors[0]?.selection).toBeDefined();
    expect(await stored()).toMatchObject({ isEncrypted, ...(isEncrypted && { html: '' }) });

    const tables = ['documents', 'live_documents', 'live_updates', 'document_files'];
    const rows = (await Promise.all(tables.map((name) => query(`select * from ${name}`)))).flat();
    const files = readdirSync(options.dataDir).filter(
      (name) => name.startsWith('quire.sqlite') && !name.endsWith('shm'),
    );
    const database = Buffer.concat([
      ...rows
        .flatMap(Object.values)
        .map((value) => Buffer.from(value instanceof Uint8Array ? value : String(value))),
      ...files.map((name) => readFileSync(joinPath(options.dataDir, name))),
    ]);
    const { sent, frames, received } = wire.end();
    const words = ['firstsecretword', 'linkedsecretword', 'typedsecretword'];
    const presence = ['presentsecretword', 'selection'];
    const found = (bytes, all) => all.filter((word) => holds(bytes, word));
    expect(found(database, words)).toEqual(isEncrypted ? [] : words);
    for (const bytes of [sent, received])
      expect(found(bytes, [...words, ...presence])).toEqual(
        isEncrypted ? [] : [...words, ...presence],
      );
    expect(frames.includes(id)).toBe(true);
  });
}

test('a wrong key, no key and the ordinary route are refused, and change nothing', async ({
  start,
  join,
  query,
}) => {
  const server = await start();
  const { id, ada, ben, stored } = await shareDocument(server, '');
  const passphrase = (key) => ({ encryption: () => ({ key }), initialHtml: '<p>a</p>' });
  const first = await join(ada, id, passphrase('caf\u00e9 at noon'));
  const log = await query('select * from live_updates');

  let key = 'wrong';
  const mistaken = await join(ben, id, { encryption: () => ({ key }), status: 'encryption' });
  await join(ben, id, {
    encryption: keysUpTo('new', { '': KEYS.old, ...KEYS }),
    status: 'encryption',
  });
  await join(ben, id, {
    encryption: () => Promise.reject(new Error('no vault')),
    status: 'encryption',
  });
  await join(ben, id, { status: 'encryption' });
  const { version } = await stored();
  expect(await ben(`PUT /documents/${id}/content`, { html: 'x', version })).toMatchObject({
    status: 409,
    body: { code: 'encrypted' },
  });
  expect([mistaken.session.isLoaded, first.status]).toEqual([false, 'live']);
  expect(await query('select * from live_updates')).toEqual(log);

  key = 'cafe\u0301 at noon';
  mistaken.session.connect();
  await soon(() => [mistaken.status, mistaken.html]).toEqual(['live', '<p>a</p>']);
  const plain = await ada.must('POST /documents', { title: 'b', html: '<p>b</p>' });
  await join(ada, plain.id, { encryption, status: 'encryption' });
});

test("a server cannot pass one document's content off as another's", async ({
  start,
  join,
  query,
}) => {
  const { id, ada } = await shareDocument(await start(), '');
  const other = await ada.must('POST /documents', { title: 'b' });
  for (const each of [id, other.id]) await (await join(ada, each, { encryption })).close();
  await query(
    `insert into live_updates select '${other.id}', 2, data from live_updates where document_id = '${id}'`,
  );
  await join(ada, other.id, { encryption, status: 'encryption' });
});

const storedEntries = async (query) => {
  const doc = new Y.Doc();
  for (const { data } of await query('select data from live_updates')) Y.applyUpdate(doc, data);
  return doc.getArray('quire-sealed-1').toArray();
};

test('after a change of key the old one is not needed, and does not open the document', async ({
  start,
  join,
  query,
}) => {
  const { id, ada, ben } = await shareDocument(await start(), '');
  const staying = await join(ben, id, { encryption, initialHtml: '<p>a</p>' });
  const offline = await join(ben, id, { encryption });
  offline.session.disconnect();
  offline.type('c');
  const rotating = await join(ada, id, { encryption: keysUpTo('new') });
  rotating.edit((html) => html.replace('a', 'Aa'));
  await soon(() => staying.html).toBe('<p>Aa</p>');
  // It was opened with the old key, and must not go back to it.
  staying.edit((html) => html.replace('A', 'BA'));
  await saved(staying);
  expect((await join(ada, id, { encryption: keysUpTo('new', { new: KEYS.new }) })).html).toBe(
    '<p>BAa</p>',
  );
  await join(ada, id, { encryption: keysUpTo('old', { old: KEYS.old }), status: 'encryption' });

  const hintsOf = async () => [
    ...new Set(
      (await storedEntries(query)).map((entry) => Buffer.from(entry).toString('utf8', 4, 7)),
    ),
  ];
  expect(await hintsOf()).toEqual(['new']);
  offline.session.connect();
  await soon(() => rotating.html).toBe('<p>BAac</p>');
  // Its app still names the old key as the current one.
  await soon(hintsOf).toEqual(['new']);
});

test('the log of an encrypted document stays short, and loses nothing', async ({
  start,
  join,
  query,
}) => {
  const { id, ada, ben, cy, stored } = await shareDocument(await start(), '');
  const writers = [await join(ada, id, { encryption }), await join(ben, id, { encryption })];
  for (let round = 0; round < 330; round++) {
    writers.forEach((writer, index) => writer.text.insert(0, 'ab'[index]));
    await Promise.all(
      writers.map(
        (writer) =>
          new Promise((resolve) => (writer.onChanged = () => writer.session.isSaved && resolve())),
      ),
    );
  }
  await stored();
  expect((await storedEntries(query)).length).toBeLessThanOrEqual(205);
  const [{ bytes, count }] = await query(
    'select sum(length(data)) as bytes, count(*) as count from live_updates',
  );
  expect(count).toBe(1);
  expect(bytes).toBeLessThan(25_000);
  const reader = await join(cy, id, { encryption });
  expect([...String(reader.text)].sort().join('')).toBe('a'.repeat(330) + 'b'.repeat(330));
});
