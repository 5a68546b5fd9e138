// Production apps of one form each, from `peers/forms`.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { run } from '../../../scripts/run.mjs';

export const folderOf = (name) => `dist/forms/${name}`;

/** Compiles only what the form imports, so Quire's forms build without the other editors installed. */
export function buildForm(name, entry = `apps/bench/peers/forms/${name}.ts`) {
  const config = `${folderOf(name)}.tsconfig.json`;
  mkdirSync('dist/forms', { recursive: true });
  writeFileSync(
    config,
    JSON.stringify({
      extends: resolve('apps/bench/tsconfig.json'),
      files: [resolve(entry)],
      include: [],
    }),
  );
  const flags = [`--browser=${entry}`, `--ts-config=${config}`, `--output-path=${folderOf(name)}`];
  run('npx', ['ng', 'build', 'bench', ...flags, '--stats-json'], {
    stdio: ['ignore', 'ignore', 2],
  });
}

/** Of files of a built form, each compressed alone. */
export const gzippedSize = (name, files) =>
  [...files].reduce(
    (sum, file) =>
      sum + gzipSync(readFileSync(`${folderOf(name)}/browser/${file}`), { level: 9 }).length,
    0,
  );

/** The set fills with the files that the page fetches. A request to another host fails the run. */
export function watchFetches(page, site) {
  const files = new Set();
  page.on('request', (request) => {
    const { protocol, origin, pathname } = new URL(request.url());
    if (!protocol.startsWith('http')) return;
    if (origin !== site.url) throw new Error(`The page has called ${origin}.`);
    files.add(pathname.slice(1) || 'index.html');
  });
  return files;
}
