// The released commit, taken from git history and built with its own scripts.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { hasPackages, installPackages } from '../../scripts/packages.mjs';
import { run, succeeds } from '../../scripts/run.mjs';

/** The commit that the promises are kept to. */
export const RELEASED_COMMIT = 'cb94852';

export const TODAY = resolve(import.meta.dirname, '../..');
export const RELEASED = join(TODAY, 'dist/promises/released');

const PACKAGES = ['.', 'projects/quire-server'];

export const serverOf = (root) => join(root, 'projects/quire-server');
export const commandOf = (root) => join(serverOf(root), 'dist/cli.js');
export const testPageOf = (root) => join(root, 'dist/e2e/browser');

/** Writes the commit's files into an emptied folder, and leaves the repository as it is. */
export function extract(commit, folder, { paths = [], repository = TODAY } = {}) {
  const git = (...args) => execFileSync('git', args, { cwd: repository, maxBuffer: Infinity });
  const quietly = { cwd: repository, stdio: 'ignore' };
  if (!succeeds('git', ['cat-file', '-e', `${commit}^{commit}`], quietly)) {
    const isClone = succeeds('git', ['rev-parse'], quietly);
    const isShallow = isClone && String(git('rev-parse', '--is-shallow-repository')) === 'true\n';
    throw new Error(
      isShallow
        ? `The released commit ${commit} is not in this shallow clone. Run: git fetch --unshallow`
        : `The released commit ${commit} is not here. The checks need a clone with its history.`,
    );
  }
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x'], { cwd: folder, input: git('archive', commit, ...paths) });
}

/** The library, the server with its types, and the test page. */
export function build(root) {
  run('npm', ['run', 'build'], { cwd: root });
  run('npm', ['run', 'build:server'], { cwd: root });
  run('npx', ['ng', 'build', 'e2e'], { cwd: root });
}

/** Does nothing if the last build is of the same commit, and its packages are still there. */
export function buildRelease() {
  const stamp = join(RELEASED, 'built-from');
  const isBuilt = existsSync(stamp) && readFileSync(stamp, 'utf8') === RELEASED_COMMIT;
  if (isBuilt && PACKAGES.every((folder) => hasPackages(join(RELEASED, folder)))) return;

  extract(RELEASED_COMMIT, RELEASED);
  for (const folder of PACKAGES) {
    const [released, today] = [join(RELEASED, folder), join(TODAY, folder)];
    if (hasPackages(released, today)) {
      symlinkSync(join(today, 'node_modules'), join(released, 'node_modules'), 'junction');
    } else installPackages(released);
  }
  build(RELEASED);
  writeFileSync(stamp, RELEASED_COMMIT);
}
