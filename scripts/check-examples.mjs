// Compiles every TypeScript example of the README and the manual, against the built packages.
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { run } from './run.mjs';

const FOLDER = 'dist/examples';
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const write = (name, text) => writeFileSync(join(FOLDER, name), text);

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
for (const page of ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]) {
  const examples = readFileSync(page, 'utf8').matchAll(
    /^```ts\n(?:\/\/ (\S+\.ts)\n)?([^]*?)^```/gm,
  );
  for (const [index, [, name, code]] of [...examples].entries())
    write(name ?? `${basename(page, '.md')}-${index + 1}.ts`, code);
}
// As docs/engines.md asks.
write('plugins.d.ts', "declare module 'tinymce/plugins/*';\ndeclare module 'froala-editor/js/*';");

const paths = Object.entries(exports).flatMap(([entry, { types }]) =>
  types ? [[`ngx-quire${entry.slice(1)}`, [`../../${types}`]]] : [],
);
paths.push(['quire-server', ['../../projects/quire-server/dist/index.d.ts']]);
write(
  'tsconfig.json',
  JSON.stringify({
    extends: '../../tsconfig.json',
    compilerOptions: { types: ['jest', 'node'], paths: Object.fromEntries(paths), noEmit: true },
    include: ['*.ts'],
    exclude: [],
  }),
);
run('npx', ['ngc', '-p', join(FOLDER, 'tsconfig.json')]);
console.log(`${readdirSync(FOLDER).length - 2} examples compile.`);
