// What Quire adds to an app: its first bundle, and on its own engine all code until editable. Fails past a budget.
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { BROWSER_ARGS, findBrowser } from '../../../scripts/find-browser.mjs';
import { serve } from '../../../scripts/serve.mjs';
import { buildForm, folderOf, gzippedSize, watchFetches } from './forms.mjs';

const FIRST_BUNDLE = 29_000;
const UNTIL_EDITABLE = 135_000;
const LAZY_ONLY =
  /node_modules\/(froala-editor|tinymce|@tinymce|@angular\/cdk|dompurify)\/|-(runtime|engine)-/;
const ON_FIRST_USE = /node_modules\/@angular\/cdk\/|ngx-quire-tools-/;

const outputsOf = (name) =>
  JSON.parse(readFileSync(`${folderOf(name)}/stats.json`, 'utf8')).outputs;

function firstBundle(name) {
  buildForm(name, `apps/bench/size/${name}.ts`);
  const outputs = outputsOf(name);
  const files = new Set(['main.js']);
  for (const file of files) {
    for (const { path, kind } of outputs[file].imports) {
      if (kind === 'import-statement') files.add(path);
    }
  }
  return [...files];
}

/** In a browser, as only that tells which of the lazy parts a start asks for. */
async function untilEditable(name) {
  const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_ARGS });
  const site = await serve(`${folderOf(name)}/browser`);
  try {
    const page = await browser.newPage();
    const files = watchFetches(page, site);
    // The page is the benchmark's, which has no element for the form.
    await page.addInitScript(() =>
      document.addEventListener(
        'readystatechange',
        () => document.body.append(document.createElement('bench-root')),
        { once: true },
      ),
    );
    await page.goto(site.url, { waitUntil: 'networkidle' });
    await page.getByRole('button', { name: 'Bold' }).waitFor();
    await page.locator('quire-frame [contenteditable="true"]').waitFor();
    return [...files].filter((file) => file.endsWith('.js'));
  } finally {
    site.close();
    await browser.close();
  }
}

const baseline = gzippedSize('baseline', firstBundle('baseline'));

function hold(title, name, files, budget, forbidden) {
  const added = gzippedSize(name, files) - baseline;
  console.log(`${title} (${name}): ${added} bytes gzipped, of ${budget} allowed.`);
  const outputs = outputsOf(name);
  const strays = files
    .flatMap((file) => Object.keys(outputs[file].inputs))
    .filter((source) => forbidden.test(source));
  if (strays.length > 0) console.error(`These must load later: ${strays.join(', ')}`);
  if (added > budget || strays.length > 0) process.exitCode = 1;
}

for (const engine of ['own', 'froala', 'tinymce'])
  hold('First bundle', engine, firstBundle(engine), FIRST_BUNDLE, LAZY_ONLY);
hold('Until editable', 'own', await untilEditable('own'), UNTIL_EDITABLE, ON_FIRST_USE);
