// Installs what is missing, so that `npm start`, `npm test` and `npm pack` work on a fresh clone.
import { join } from 'node:path';
import { findBrowser } from './find-browser.mjs';
import { installPackages } from './packages.mjs';
import { run, succeeds } from './run.mjs';
import { serverNode } from './server-node.mjs';

function installBrowser() {
  if (process.getuid?.() === 0 && succeeds('apt-get', ['--version'])) {
    run('apt-get', ['update']);
    succeeds('apt-get', ['install', '--yes', 'chromium-headless-shell']);
    if (succeeds('apt-get', ['install', '--yes', 'chromium']) && findBrowser()) return;
  }
  run('npx', ['playwright', 'install', 'chromium']);
}

// While npm itself installs and runs `prepare`, it has not yet written its record of the packages.
const npmIsInstalling = ['ci', 'install'].includes(process.env.npm_command);
process.chdir(join(import.meta.dirname, '..'));
if (!npmIsInstalling) installPackages('.');
if (process.argv.includes('--server')) {
  installPackages('projects/quire-server');
  serverNode();
}
if (process.argv.includes('--browser') && !findBrowser()) installBrowser();
