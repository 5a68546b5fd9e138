// Installs what is missing, so that `npm start`, `npm test` and `npm pack` work on a fresh clone.
import { existsSync, readFileSync } from 'node:fs';
import { findBrowser } from './find-browser.mjs';
import { run, succeeds } from './run.mjs';

function packagesAreCurrent() {
  if (!existsSync('node_modules/.package-lock.json')) return false;
  const read = (path) => JSON.parse(readFileSync(path, 'utf8')).packages;
  const installed = read('node_modules/.package-lock.json');
  return Object.entries(read('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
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
if (!npmIsInstalling && !packagesAreCurrent()) {
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--dry-run=false', '--json=false']);
}
if (process.argv.includes('--browser') && !findBrowser()) installBrowser();
