// Runs quire-server and a WebDAV folder with the samples, and the demo in front of them. Arguments go to `ng serve`.
import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { seed, seedFolder } from '../apps/demo/samples/seed.mjs';
import { serveWebDav } from '../apps/demo/samples/webdav.mjs';
import { startServer } from './start-server.mjs';

const server = await startServer({ dataDir: resolve('.data'), basePath: '/api' });
process.on('exit', () => void server.stop());
await seed(server.url);
console.log(`quire-server keeps its data in .data, and describes itself at ${server.url}/docs`);
await seedFolder(resolve('.data/webdav'));
const webDav = await serveWebDav(resolve('.data/webdav'));

const demo = spawn(
  process.execPath,
  ['node_modules/@angular/cli/bin/ng.js', 'serve', 'demo', ...process.argv.slice(2)],
  {
    stdio: 'inherit',
    env: {
      ...process.env,
      QUIRE_DEMO_SERVER: new URL(server.url).origin,
      QUIRE_DEMO_WEBDAV: webDav.url,
    },
  },
);
demo.on('exit', (code) => process.exit(code ?? 0));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => demo.kill(signal));
