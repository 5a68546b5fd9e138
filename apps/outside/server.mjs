import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect } from '@playwright/test';
import { run } from '../../scripts/run.mjs';
import { serverNode } from '../../scripts/server-node.mjs';
import { startServer } from '../../scripts/start-server.mjs';
import { seed } from '../demo/samples/seed.mjs';

const EMBEDDING = `
import { createServer } from 'node:http';
import { createQuireServer } from 'quire-server';

const quire = await createQuireServer({ dataDir: 'data', basePath: '/quire' });
const own = createServer((request, response) =>
  request.url?.startsWith('/quire/') ? quire.handle(request, response) : response.end('own'),
);
await new Promise((done) => own.listen(0, '127.0.0.1', () => done(0)));
const { port } = /** @type {import('node:net').AddressInfo} */ (own.address());
for (const path of ['/', '/quire/me']) console.log(await (await fetch('http://127.0.0.1:' + port + path)).text());
own.close();
await quire.close();
`;

/** Once `checkServer` has installed it. */
export const startPackedServer = (scratch, options) =>
  startServer(
    { dataDir: join(scratch, 'server/data'), ...options },
    { command: join(scratch, 'server/node_modules/.bin/quire-server') },
  );

/** The packed server, installed away from the checkout: as a command, embedded, and by its types. */
export async function checkServer(scratch) {
  const cwd = join(scratch, 'server');
  mkdirSync(cwd);
  run('npm', ['pack', '--silent', '--pack-destination', cwd], { cwd: 'projects/quire-server' });
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  run(
    'npm',
    ['install', `./${readdirSync(cwd).find((name) => name.endsWith('.tgz'))}`, '@types/node@24'],
    { cwd },
  );

  const server = await startPackedServer(scratch);
  try {
    await seed(server.url);
    expect((await fetch(`${server.url}/docs`)).status).toBe(200);
  } finally {
    await server.stop();
  }

  writeFileSync(join(cwd, 'embed.js'), EMBEDDING);
  const flags = ['--checkJs', '--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022'];
  run('node', [resolve('node_modules/typescript/bin/tsc'), ...flags, 'embed.js'], { cwd });
  const printed = execFileSync(serverNode(), ['embed.js'], {
    cwd,
    encoding: 'utf8',
    timeout: 30_000,
  });
  expect(printed).toMatch(/^own\n\{"code":"no_token"/);
}
