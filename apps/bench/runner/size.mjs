// What Quire adds to an app's first bundle. Fails past the budget.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { run } from '../../../scripts/run.mjs';

const BUDGET = 28_000;
const LAZY_ONLY =
  /node_modules\/(froala-editor|tinymce|@tinymce|@angular\/cdk|dompurify)\/|-(runtime|engine)-/;

function firstBundle(name) {
  const folder = `dist/size/${name}`;
  const flags = [`--browser=apps/bench/size/${name}.ts`, `--output-path=${folder}`, '--stats-json'];
  run('npx', ['ng', 'build', 'bench', ...flags], { stdio: ['ignore', 'ignore', 2] });
  const { outputs } = JSON.parse(readFileSync(`${folder}/stats.json`, 'utf8'));
  const files = new Set(['main.js']);
  for (const file of files) {
    for (const { path, kind } of outputs[file].imports) {
      if (kind === 'import-statement') files.add(path);
    }
  }
  const sizeOf = (file) => gzipSync(readFileSync(`${folder}/browser/${file}`), { level: 9 }).length;
  return {
    bytes: [...files].reduce((sum, file) => sum + sizeOf(file), 0),
    sources: [...files].flatMap((file) => Object.keys(outputs[file].inputs)),
  };
}

const baseline = firstBundle('baseline').bytes;
for (const engine of ['froala', 'tinymce']) {
  const { bytes, sources } = firstBundle(engine);
  const added = bytes - baseline;
  console.log(`Core and the ${engine} wrapper add ${added} bytes gzipped, of ${BUDGET} allowed.`);
  const strays = sources.filter((source) => LAZY_ONLY.test(source));
  if (strays.length > 0) console.error(`These must load lazily: ${strays.join(', ')}`);
  if (added > BUDGET || strays.length > 0) process.exitCode = 1;
}
