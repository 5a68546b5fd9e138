import { cpSync } from 'node:fs';
import { run } from './run.mjs';

const SOURCE = 'projects/ngx-quire/schematics';

run('npx', ['tsc', '-p', SOURCE]);
cpSync(SOURCE, 'dist/ngx-quire/schematics', {
  recursive: true,
  filter: (path) => !/\.ts$|tsconfig/.test(path),
});
