// npm runs `prepare` twice to install from a git URL. The second time, the library is built already.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.mjs';

const SOURCE = 'projects/ngx-quire';
const SETTINGS = ['angular.json', 'package.json', 'package-lock.json', 'tsconfig.json'];
/** Any other build empties the folder, and so removes it. */
const STAMP = 'dist/ngx-quire/built-from';

const sources = readdirSync(SOURCE, { recursive: true }).map((file) => join(SOURCE, file));
const hash = createHash('sha256');
for (const file of [...SETTINGS, 'scripts/build-schematics.mjs', ...sources.sort()])
  if (statSync(file).isFile()) hash.update(file).update(readFileSync(file));
const digest = hash.digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== digest) {
  run('npm', ['run', 'build']);
  writeFileSync(STAMP, digest);
}
