import { existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { run } from './run.mjs';

const HOME = resolve(import.meta.dirname, '../.node');
const { platform, arch } = process;
const PACKAGE = `${platform === 'darwin' && arch === 'arm64' ? 'node-bin' : 'node'}-${platform === 'win32' ? 'win' : platform}-${arch}`;

/** The path of a Node 24, which is installed into the workspace on first use. */
export function node24() {
  const binary = join(
    HOME,
    'node_modules',
    PACKAGE,
    'bin',
    platform === 'win32' ? 'node.exe' : 'node',
  );
  if (!existsSync(binary)) {
    mkdirSync(HOME, { recursive: true });
    run('npm', [
      'install',
      '--prefix',
      HOME,
      '--no-package-lock',
      '--dry-run=false',
      `${PACKAGE}@24`,
    ]);
  }
  return binary;
}

/** This Node if quire-server runs on it, and otherwise the workspace's own. */
export function serverNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  return major > 23 || (major === 22 && minor >= 16) ? process.execPath : node24();
}
