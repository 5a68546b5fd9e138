// The server's tests import it, so they run on a Node that it runs on.
import { run } from './run.mjs';
import { serverNode } from './server-node.mjs';

const cli = 'node_modules/@playwright/test/cli.js';
run(serverNode(), [cli, 'test', '-c', 'projects/quire-server/tests', ...process.argv.slice(2)], {
  shell: false,
  stdio: 'inherit',
});
