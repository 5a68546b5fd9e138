// Compiles every TypeScript example of the README and the manual, against the built packages.
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compileAgainstBuild } from './compile-against-build.mjs';

const FOLDER = 'dist/examples';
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

compileAgainstBuild(FOLDER, { include: ['*.ts'], types: ['jest', 'node'] });
console.log(`${readdirSync(FOLDER).length - 2} examples compile.`);
