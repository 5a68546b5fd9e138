// Runs quire-server with the samples, and the demo in front of it. Arguments go to `ng serve`.
import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { seed } from '../apps/demo/samples/seed.mjs';
import { startServer } from './start-server.mjs';

const server = await startServer({ dataDir: resolve('.data'), basePath: '/api' });
process.on('exit', () => void server.stop());
await seed(server.url);
console.log(`quire-server keeps its data in .data, and describes itself at ${server.url}/docs`);

const demo = spawn(
  process.execPath,
  ['node_modules/@angular/cli/bin/ng.js', 'serve', 'demo', ...process.argv.slice(2)],
  {
    stdio: 'inherit',
    env: { ...process.env, QUIRE_DEMO_SERVER: new URL(server.url).origin },
  },
);
demo.on('exit', (code) => process.exit(code ?? 0));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => demo.kill(signal));
