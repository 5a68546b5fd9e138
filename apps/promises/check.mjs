// Checks today's code against the released commit. `--built` takes today's builds as they are.
// Other arguments go to Playwright.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../scripts/run.mjs';
import { serverNode } from '../../scripts/server-node.mjs';
import { TODAY, build, buildRelease, serverOf } from './release.mjs';

const args = process.argv.slice(2).filter((each) => each !== '--built');

try {
  buildRelease();
  if (!process.argv.includes('--built')) build(TODAY);
  // The server's tests build it again without its types.
  else if (!existsSync(join(serverOf(TODAY), 'dist/index.d.ts')))
    run('npm', ['run', 'build:server'], { cwd: TODAY });
  const playwright = ['node_modules/@playwright/test/cli.js', 'test', '-c', import.meta.dirname];
  run(serverNode(), [...playwright, ...args], { cwd: TODAY, shell: false, stdio: 'inherit' });
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
