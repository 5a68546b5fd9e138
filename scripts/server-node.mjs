import { existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findOnPath } from './find-on-path.mjs';
import { run } from './run.mjs';

const HOME = resolve(import.meta.dirname, '../.node');
const { platform, arch } = process;
const isWindows = platform === 'win32';
const [major, minor] = process.versions.node.split('.').map(Number);

const CONDA_PREFIX = join(HOME, 'conda-forge');
const CONDA_NODE = join(CONDA_PREFIX, isWindows ? 'node.exe' : 'bin/node');
const NPM_PACKAGE = `${platform === 'darwin' && arch === 'arm64' ? 'node-bin' : 'node'}-${isWindows ? 'win' : platform}-${arch}`;
const NPM_NODE = join(HOME, 'node_modules', NPM_PACKAGE, 'bin', isWindows ? 'node.exe' : 'node');

function fromCondaForge() {
  const from = ['--override-channels', '--channel', 'conda-forge'];
  run('micromamba', ['create', '--yes', '--quiet', '--prefix', CONDA_PREFIX, ...from, 'nodejs=24']);
  return CONDA_NODE;
}

/** The last choice, as the Node project does not publish these packages. */
function fromNpm() {
  mkdirSync(HOME, { recursive: true });
  const flags = ['--no-package-lock', '--dry-run=false'];
  run('npm', ['install', '--prefix', HOME, ...flags, `${NPM_PACKAGE}@24`]);
  return NPM_NODE;
}

/** The path of a Node 24, which is installed into the workspace on first use. */
export function node24() {
  if (existsSync(CONDA_NODE)) return CONDA_NODE;
  if (findOnPath(['micromamba', 'micromamba.exe'])) return fromCondaForge();
  return existsSync(NPM_NODE) ? NPM_NODE : fromNpm();
}

/** This Node if quire-server runs on it, and otherwise the workspace's own. */
export function serverNode() {
  return major > 23 || (major === 22 && minor >= 16) ? process.execPath : node24();
}
