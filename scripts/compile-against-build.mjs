import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { run } from './run.mjs';

const ROOT = resolve(import.meta.dirname, '..');

/** Checks the types and templates of `include` in a folder, against the built packages. */
export function compileAgainstBuild(folder, { include, types = [], base = ROOT }) {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const paths = Object.entries(exports).flatMap(([entry, { types }]) =>
    types ? [[`ngx-quire${entry.slice(1)}`, [join(ROOT, types)]]] : [],
  );
  paths.push(['quire-server', [join(ROOT, 'projects/quire-server/dist/index.d.ts')]]);
  const config = join(folder, 'tsconfig.json');
  writeFileSync(
    config,
    JSON.stringify({
      extends: join(base, 'tsconfig.json'),
      compilerOptions: { types, paths: Object.fromEntries(paths), noEmit: true },
      include,
      exclude: [],
    }),
  );
  run('npx', ['ngc', '-p', config]);
}
