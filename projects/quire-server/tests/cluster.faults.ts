import { join as joinPath } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { startServer } from '../../../scripts/start-server.mjs';
import { LiveClient } from '../dist/testing/live-client.js';
import { test as base, expect, saved, shareDocument, soon } from './support/live';
import { freePort } from './support/free-port.mjs';
import { startRedis } from './support/redis';
import { clientOf, tokenFor } from './support/test';

const EDITS = 2000;
const SEED = Number(process.env['SEED'] ?? 1);
const KEY = new Uint8Array(32).fill(7);

const test = base.extend({
  cluster: async ({ options }, use) => {
    const redis = await startRedis();
    const nodes = [];
    for (const name of ['a', 'b']) {
      const settings = {
        ...options,
        redisUrl: redis.url,
        dataDir: joinPath(options.dataDir, name),
      };
      const port = await freePort();
      let process = await startServer(settings, { port });
      const as = async (sub) => {
        const client = clientOf(process.url, await tokenFor(sub));
        await client.must('GET /me');
        return client;
      };
      nodes.push({
        as,
        kill: () => process.stop('SIGKILL'),
        start: async () => (process = await startServer(settings, { port })),
      });
    }
    await use({ redis, nodes });
    await Promise.all([...nodes, redis].map((each) => each.kill()));
  },
});

const markersIn = (text) => String(text).match(/[\u4e00-\u9fff]/g) ?? [];

for (const isEncrypted of [false, true]) {
  test(`no acknowledged edit of ${isEncrypted ? 'an encrypted' : 'a plain'} document is lost as servers and Redis are killed`, async ({
    cluster: { redis, nodes },
    join,
  }) => {
    const random = fc.sample(fc.noBias(fc.nat()), { seed: SEED, numRuns: EDITS * 4 });
    const below = (limit) => random.pop() % limit;
    const options = {
      initialHtml: '<p>a</p>',
      encryption: isEncrypted ? () => ({ key: KEY }) : undefined,
    };
    const { id } = await shareDocument(nodes[0], '');
    const people = await Promise.all(
      [0, 1, 0, 1, 0, 1].map((node, index) => nodes[node].as(index < 3 ? 'ada' : 'ben')),
    );

    const acknowledged = new Set();
    const open = (seat) => {
      const client = Object.assign(new LiveClient(people[seat], id, options), { unsure: [] });
      client.onChanged = () =>
        client.session.isSaved && client.unsure.splice(0).forEach((each) => acknowledged.add(each));
      return client;
    };
    const clients = people.map((_person, seat) => open(seat));
    /** As a newcomer finds it, who brings nothing. */
    const expectNothingLost = async (node) => {
      const due = [...acknowledged];
      const newcomer = await join(await node.as('cy'), id, options);
      const found = markersIn(newcomer.text);
      await newcomer.close();
      expect(due.filter((marker) => !found.includes(marker))).toEqual([]);
      expect(new Set(found).size).toBe(found.length);
    };

    const faults = { kills: 0, restartsOfRedis: 0 };
    const killNode = async (index) => {
      await nodes[index].kill();
      // Its clients crash too, or they would send again whatever it had lost.
      for (let seat = index; seat < clients.length; seat += 2) {
        clients[seat].onChanged = () => undefined;
        await clients[seat].close();
        clients[seat] = open(seat);
      }
      await expectNothingLost(nodes[1 - index]);
      await nodes[index].start();
      faults.kills++;
    };
    const restartRedis = async () => {
      await redis.kill();
      await setTimeout(below(1500));
      await redis.start();
      faults.restartsOfRedis++;
    };

    let typed = 0;
    const typing = (async () => {
      while (typed < EDITS) {
        await setTimeout(8);
        const ready = clients.filter(({ status }) => status === 'live');
        if (ready.length === 0) continue;
        const client = ready[below(ready.length)];
        const marker = String.fromCharCode(0x4e00 + typed++);
        client.text.insert(below(client.text.length), marker);
        client.unsure.push(marker);
      }
    })();
    try {
      for (let round = 0; typed < EDITS; round++) {
        await setTimeout(200 + below(600));
        await Promise.all([killNode(below(2)), round % 2 === 1 && restartRedis()]);
      }
      await typing;
      for (const client of clients) {
        await soon(() => client.status).toBe('live');
        await saved(client);
      }
      await soon(() => new Set(clients.map(({ html }) => html)).size).toBe(1);
    } finally {
      typed = EDITS;
      await Promise.all([...nodes, redis].map((each) => each.kill()));
      await Promise.all(clients.map((client) => client.close()));
    }

    await nodes[0].start();
    await expectNothingLost(nodes[0]);
    const { html } = await people[0].must(`GET /documents/${id}`);
    expect(html).toBe(isEncrypted ? '' : clients[0].html);
    console.log({ edits: EDITS, acknowledged: acknowledged.size, ...faults });
    expect(acknowledged.size).toBeGreaterThan(EDITS / 2);
    expect(Math.min(faults.kills, faults.restartsOfRedis)).toBeGreaterThan(0);
  });
}

test('servers share presence, saves and the loss of access, and edits even without Redis', async ({
  cluster: { redis, nodes },
  join,
}) => {
  const { id, ada, stored } = await shareDocument(nodes[0]);
  const here = await join(ada, id);
  const there = await join(await nodes[1].as('ben'), id);
  await soon(() => [here.visitors, there.visitors]).toEqual([['ben'], ['ada']]);

  await redis.kill();
  there.type('b');
  await soon(() => here.html).toBe('<p>ab</p>');
  await ada.must(`PUT /documents/${id}/content`, {
    html: '<p>abc</p>',
    version: (await stored()).version,
  });
  await soon(() => there.html).toBe('<p>abc</p>');
  const { id: other } = await ada.must('POST /documents', { title: 'b', html: '<p>new</p>' });
  expect((await join(ada, other)).html).toBe('<p>new</p>');

  await redis.start();
  await ada.must(`DELETE /documents/${id}/collaborators/ben`);
  await soon(() => there.status).toBe('general');
});
