import { setTimeout } from 'node:timers/promises';
import { startServer } from '../../../scripts/start-server.mjs';
import { clientOf, expect, test, tokenFor } from './support/test';

/** How many more answers each life of the server gives before it is killed. */
const LIVES = [7, 23, 41, 13, 31];

test('nothing that was acknowledged is lost when the server is killed', async ({ options }) => {
  test.setTimeout(120_000);
  const token = await tokenFor('ada');
  const documents = [];
  const files = new Map();
  let serial = 0;

  for (const answers of [...LIVES, 0]) {
    const server = await startServer(options);
    const ada = clientOf(server.url, token);
    try {
      while (documents.length < 3)
        documents.push(await ada.must('POST /documents', { title: 'a', html: '1' }));
      for (const document of documents) {
        const { version, html } = await ada.must(`GET /documents/${document.id}`);
        // One more save may have been stored, but not acknowledged.
        expect([document.version, document.version + 1]).toContain(version);
        expect(html.trim()).toBe(String(version));
        document.version = version;
      }
      for (const [location, text] of files)
        expect(String(await ada.must(`GET ${location}`)) === text).toBe(true);
      const { entries } = await ada.must('GET /drive?limit=200');
      for (const { address, size } of entries)
        expect((await ada.must(`GET ${address}`)).length).toBe(size);
      expect(entries.map(({ address }) => address)).toEqual(
        expect.arrayContaining([...files.keys()]),
      );

      let acknowledged = 0;
      const untilKilled = async (write) => {
        for (let answer; (answer = await write().catch(() => undefined)); acknowledged++)
          expect(answer.status).toBe(200);
      };
      const save = (document) => async () => {
        const { id, version } = document;
        const answer = await ada(`PUT /documents/${id}/content`, {
          html: String(version + 1).padEnd(50_000),
          version,
        });
        document.version = answer.body.version;
        return answer;
      };
      const upload = async () => {
        const text = String(serial++).padEnd(100_000);
        const answer = await ada.upload(`${serial}.txt`, text);
        files.set(answer.body.location, text);
        return answer;
      };
      if (answers === 0) break;
      const filesBefore = files.size;
      const writers = Promise.all([...documents.map(save), upload, upload].map(untilKilled));
      await expect
        .poll(() => acknowledged >= answers && files.size > filesBefore, {
          intervals: [3],
          timeout: 20_000,
        })
        .toBe(true);
      await setTimeout(answers % 7);
      await server.stop('SIGKILL');
      await writers;
    } finally {
      await server.stop('SIGKILL');
    }
  }
  expect(files.size).toBeGreaterThanOrEqual(LIVES.length);
});
