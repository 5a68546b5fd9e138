import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.mjs';

const packagesOf = (file) =>
  existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};

/** Whether `installedIn` has each package of the lock file in `folder`, at its version. */
export function hasPackages(folder, installedIn = folder) {
  const installed = packagesOf(join(installedIn, 'node_modules/.package-lock.json'));
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));
  return Object.entries(packages).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

export function installPackages(folder) {
  if (hasPackages(folder)) return;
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
