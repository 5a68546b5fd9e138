// Runs the engine contract on the oldest engines that Quire supports. Arguments go to Playwright.
import { readFileSync } from 'node:fs';
import { installPackages } from '../../../scripts/packages.mjs';
import { run } from '../../../scripts/run.mjs';

const FOLDER = 'apps/e2e/older-engines';
const DIST = 'dist/older-engines';

installPackages(FOLDER);
const flags = [`--ts-config=${FOLDER}/tsconfig.json`, `--output-path=${DIST}/e2e`, '--stats-json'];
run('npx', ['ng', 'build', 'e2e', ...flags], { stdio: ['ignore', 'ignore', 2] });

// Otherwise the contract could pass on today's engines.
const { inputs } = JSON.parse(readFileSync(`${DIST}/e2e/stats.json`, 'utf8'));
const strays = Object.keys(inputs).filter(
  (file) => /node_modules\/(?:froala-editor|tinymce)\//.test(file) && !file.includes(FOLDER),
);
if (strays.length > 0) throw new Error(`The build has today's engines: ${strays.join(', ')}`);

run('npx', ['playwright', 'test', '-c', FOLDER, ...process.argv.slice(2)], {
  env: { ...process.env, QUIRE_DIST: DIST },
});
