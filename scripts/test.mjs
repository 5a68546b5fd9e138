// The unit tests, the server's tests and the browser tests on Quire's own engine. The server is already built.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { run } from './run.mjs';

/** Shows the output when the command has ended, so that that of several does not mix. Returns whether it passed. */
async function passes(command) {
  console.log(`Started: ${command}`);
  const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (part) => output.push(part));
  const [status] = await once(child, 'close');
  console.log(`\n${Buffer.concat(output)}\n${status === 0 ? 'Passed' : 'Failed'}: ${command}`);
  return status === 0;
}

// The server's tests mostly wait, so the builds and Jest run beside them. The browsers need every core.
const results = await Promise.all([
  passes('npm run test:server --ignore-scripts'),
  passes('ng build e2e && ng build demo').then(
    async (isBuilt) => (await passes('jest')) && isBuilt,
  ),
]);
if (results.includes(false)) process.exitCode = 1;
else run('playwright', ['test', '-c', 'apps/e2e', '--project=quire', '--project=quire-zone']);
