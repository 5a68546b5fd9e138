// Writes documents in each real editor, and records what it stores and what it shows.
//   node apps/legacy-editors/capture.mjs [editor…]
// Screenshots go to dist/legacy-editors.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import { format, resolveConfig } from 'prettier';
import { BROWSER_ARGS, findTestBrowser } from '../../scripts/find-browser.mjs';
import { installPackages } from '../../scripts/packages.mjs';
import { PICTURE, lookOf } from './look.mjs';

const FOLDER = fileURLToPath(new URL('.', import.meta.url));
const FIXTURE = join(FOLDER, 'captures.json');
const TYPES = { '.css': 'text/css', '.js': 'text/javascript' };
const PAGE =
  '<!doctype html><meta charset="utf-8"><body style="font-family: sans-serif"><div id="host"></div>';

installPackages(FOLDER);
const all = readdirSync(join(FOLDER, 'editors')).map((file) => file.replace('.mjs', ''));
const editors = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = editors.filter((editor) => !all.includes(editor));
if (unknown.length > 0) throw new Error(`No such editor: ${unknown}. There are ${all.join(', ')}.`);

let bundle;
const server = createServer(async (request, response) => {
  const { pathname } = new URL(request.url, 'http://localhost');
  const send = (type, body) =>
    response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body);
  if (pathname === '/') return send('text/html', PAGE);
  if (pathname === '/editor.js') return send(TYPES['.js'], bundle);
  if (pathname === '/picture.svg') return send(PICTURE.contentType, PICTURE.body);
  const file = await readFile(join(FOLDER, 'node_modules', pathname)).catch(() => undefined);
  send(TYPES[extname(pathname)] ?? 'application/octet-stream', file);
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const origin = `http://localhost:${server.address().port}`;
const browser = await chromium.launch({ executablePath: findTestBrowser(), args: BROWSER_ARGS });

async function capture(editor) {
  const entryPoints = [join(FOLDER, 'editors', `${editor}.mjs`)];
  const built = await build({
    entryPoints,
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
    tsconfigRaw: {},
  });
  bundle = built.outputFiles[0].text;
  const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  await page.route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );
  await page.goto(origin);
  const driver = await page.evaluateHandle(() => import('/editor.js'));
  const { names, root, frame } = await driver.evaluate(({ documents, root, frame }) => ({
    names: Object.keys(documents),
    root,
    frame,
  }));
  const captures = {};
  for (const name of names) {
    const stored = await driver.evaluate(
      ({ write, documents }, name) => write(documents[name]),
      name,
    );
    const shown = (frame ? page.frameLocator(frame) : page).locator(root);
    captures[name] = { stored, look: await lookOf(shown) };
    await shown.screenshot({
      path: join(FOLDER, `../../dist/legacy-editors/${editor}-${name}.png`),
    });
  }
  await page.close();
  return captures;
}

try {
  const fixture = JSON.parse(readFileSync(FIXTURE, 'utf8'));
  for (const editor of editors) fixture[editor] = await capture(editor);
  const style = { ...(await resolveConfig(FIXTURE)), filepath: FIXTURE };
  writeFileSync(FIXTURE, await format(JSON.stringify(fixture), style));
} finally {
  await browser.close();
  server.close();
}
