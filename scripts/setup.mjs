// Installs what is missing, so that `npm start`, `npm test` and `npm pack` work on a fresh clone.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findBrowser } from './find-browser.mjs';
import { run, succeeds } from './run.mjs';
import { serverNode } from './server-node.mjs';

function installPackages(folder) {
  const read = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8')).packages;
  const record = 'node_modules/.package-lock.json';
  const installed = existsSync(join(folder, record)) ? read(record) : {};
  const areCurrent = Object.entries(read('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
  if (areCurrent) return;
  run('npm', [
    'ci',
    '--prefix',
    folder,
    '--include=dev',
    '--ignore-scripts',
    '--dry-run=false',
    '--json=false',
  ]);
}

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
