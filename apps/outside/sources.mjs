import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from '../../scripts/run.mjs';

export function tarball(scratch) {
  run('npm', ['pack', '--silent', '--pack-destination', scratch]);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
}

/** A repository of the working tree, so that changes not yet committed are checked too. */
export function gitUrl(scratch) {
  const folder = join(scratch, 'repository');
  const files = execFileSync('git', ['ls-files', '-co', '--exclude-standard'], {
    encoding: 'utf8',
  });
  for (const file of files.split('\n').filter(existsSync)) cpSync(file, join(folder, file));
  const git = (...args) => run('git', args, { cwd: folder, stdio: 'ignore' });
  git('init');
  git('add', '.');
  git('-c', 'user.name=Check', '-c', 'user.email=check@example.org', 'commit', '-m', 'Check');
  return `git+${pathToFileURL(folder)}`;
}
