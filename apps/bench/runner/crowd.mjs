import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { HocuspocusProvider } from '../../../projects/quire-server/dist/testing/live-client.js';
import { startTrialServer } from '../../../scripts/trial-server.mjs';
import { figure, interleave, median, printTable, quantile, ratio } from './report.mjs';

const CROWDS = [
  { label: '100 clients on one document', documents: 1, each: 100, editsPerSecond: 50 },
  { label: '1,000 clients on 200 documents', documents: 200, each: 5, editsPerSecond: 250 },
];
const [ROUNDS, ROUND_MS] = [5, 4000];
const START = 'word '.repeat(400);

async function startStock() {
  const child = spawn(process.execPath, ['projects/quire-server/tests/support/stock-server.mjs'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [port] = await once(child.stdout, 'data');
  let count = 0;
  return {
    newDocument: async () => ({
      url: `ws://127.0.0.1:${Number(port)}`,
      name: `document-${count++}`,
    }),
    stop: () => child.kill('SIGKILL'),
  };
}

async function startQuire() {
  const { url, call, tokenOf, stop } = await startTrialServer();
  const token = tokenOf('Ada');
  const newDocument = async () => {
    const { id } = await call('POST /documents', { title: 'a' });
    await call(`POST /documents/${id}/live`, { format: 1, content: '' });
    return { url: `${url.replace('http', 'ws')}/documents/${id}/live`, name: id, token };
  };
  return { newDocument, stop };
}

/** Both servers get Hocuspocus's own client. Each letter is timed to each other client of its document. */
async function gather(server, { documents, each, editsPerSecond }) {
  const [clients, sentAt] = [[], new Map()];
  let delays = [];
  while (clients.length < documents * each) {
    const place = await server.newDocument();
    const join = () =>
      new Promise((resolve) => {
        const provider = new HocuspocusProvider({
          ...place,
          awareness: null,
          onSynced: () => resolve(provider),
        });
      });
    const group = await Promise.all(Array.from({ length: each }, join));
    group[0].document.getText('quire-text-1').insert(0, START);
    clients.push(...group);
  }
  await setTimeout(1000);
  for (const { document } of clients) {
    document.on('afterTransaction', ({ local, beforeState, afterState }) => {
      const time = performance.now();
      for (const [author, clock] of local ? [] : afterState)
        for (let at = beforeState.get(author) ?? 0; at < clock; at++)
          delays.push(time - sentAt.get(`${author} ${at}`));
    });
  }

  const clocks = new Map(
    clients.map((client, index) => [client, index % each === 0 ? START.length : 0]),
  );
  let turn = 0;
  const round = async () => {
    delays = [];
    const edits = (editsPerSecond * ROUND_MS) / 1000;
    for (let count = 0, due = performance.now(); count < edits; count++) {
      // At random times, as people who do not wait for each other.
      due -= (Math.log(1 - Math.random()) * 1000) / editsPerSecond;
      const wait = due - performance.now();
      if (wait > 0) await setTimeout(wait);
      const client = clients[(turn += 37) % clients.length];
      sentAt.set(`${client.document.clientID} ${clocks.get(client)}`, performance.now());
      clocks.set(client, clocks.get(client) + 1);
      client.document.getText('quire-text-1').insert(turn % START.length, 'x');
    }
    for (let tries = 0; delays.length < edits * (each - 1); tries++) {
      if (tries > 1000) throw new Error('Edits were lost, so the figures mean nothing.');
      await setTimeout(10);
    }
    return { median: median(delays), p95: quantile(delays, 0.95) };
  };
  await round();
  return { round, leave: () => clients.forEach((client) => client.destroy()) };
}

export async function crowd() {
  const rows = [];
  for (const size of CROWDS) {
    const servers = { stock: await startStock(), quire: await startQuire() };
    try {
      const crowds = {
        stock: await gather(servers.stock, size),
        quire: await gather(servers.quire, size),
      };
      const results = await interleave(['stock', 'quire'], ROUNDS, (name) => crowds[name].round());
      const [stock, quire] = [...results.values()].map((rounds) =>
        ['median', 'p95'].map((key) => median(rounds.map((each) => each[key]))),
      );
      const cell = ([middle, p95]) => `${figure(middle)} (${figure(p95)})`;
      rows.push([size.label, cell(stock), `${cell(quire)} **${ratio(quire[1], stock[1])}**`]);
      Object.values(crowds).forEach(({ leave }) => leave());
    } finally {
      await Promise.all(Object.values(servers).map(({ stop }) => stop()));
    }
  }
  printTable(
    'From an edit to the others: median ms (p95), and the ratio of p95',
    ['', 'Stock Hocuspocus', 'quire-server'],
    rows,
  );
}
