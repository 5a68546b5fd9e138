import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { figure, interleave, median, printTable, ratio } from './report.mjs';

const MAMMOTH = createRequire(import.meta.url).resolve('mammoth/mammoth.browser.min.js');
const WRITTEN = {
  '30 pages': '100 KB',
  '300 pages': '1 MB',
  '3,000 pages': '10 MB',
  'A table of 5,000 cells': 'table',
  'A list of 2,000 items': 'list',
};

/** In the page: `timed(work)` gives the whole time, and the longest for which the page did not answer. */
function addTimer() {
  window.timed = async (work) => {
    const began = performance.now();
    let [last, longest] = [began, 0];
    const beat = () => {
      longest = Math.max(longest, performance.now() - last);
      last = performance.now();
    };
    const beating = setInterval(beat);
    await work();
    beat();
    clearInterval(beating);
    return { longest, whole: performance.now() - began };
  };
}

function convert([subject, name]) {
  return timed(async () => {
    for (const file of files[name]) {
      if (subject === 'mammoth')
        await mammoth.convertToHtml({ arrayBuffer: await file.arrayBuffer() });
      else await bench.importDocx(file);
    }
  });
}

function corpus() {
  const folder = process.env['CORPORA'];
  const names = folder ? readdirSync(folder, { recursive: true }) : [];
  return names
    .filter((name) => name.endsWith('.docx'))
    .map((name) => readFileSync(join(folder, name), 'base64'));
}

/** The files of the corpus that mammoth can read. */
async function addCorpus(all) {
  files.corpus = [];
  for (const base64 of all) {
    const bytes = Uint8Array.fromBase64(base64);
    const add = () => files.corpus.push(new Blob([bytes]));
    await mammoth.convertToHtml({ arrayBuffer: bytes.buffer }).then(add, () => undefined);
  }
  return files.corpus.length;
}

async function withPage(session, use) {
  const opened = await session.open();
  await opened.page.evaluate(addTimer);
  return use(opened).finally(() => opened.close());
}

const medianOf = (results, key) => median(results.map((each) => each[key]));
const cell = (results) =>
  `${figure(medianOf(results, 'whole'))} (${figure(medianOf(results, 'longest'))})`;

async function conversions({ page }, rounds) {
  await page.addScriptTag({ path: MAMMOTH });
  await page.evaluate(() => (window.files = {}));
  const count = await page.evaluate(addCorpus, corpus());
  const rows = [];
  for (const [label, name] of [
    ...(count ? [[`${count} files of the corpora`, 'corpus']] : []),
    ...Object.entries(WRITTEN),
  ]) {
    const exports = [];
    while (name !== 'corpus' && exports.length < rounds) {
      const write = (name, html = bench.documents[name]()) =>
        timed(async () => (files[name] = [await bench.exportDocx(html)]));
      exports.push(await page.evaluate(write, name));
    }
    const results = await interleave(['quire', 'mammoth'], rounds, (subject) =>
      page.evaluate(convert, [subject, name]),
    );
    const [ours, theirs] = [results.get('quire'), results.get('mammoth')];
    const share = ratio(medianOf(ours, 'whole'), medianOf(theirs, 'whole'));
    rows.push([
      label,
      cell(theirs),
      `${cell(ours)} **${share}**`,
      exports.length > 0 ? cell(exports) : '',
    ]);
  }
  printTable(
    'Word: ms in all (longest pause)',
    ['', 'mammoth', '`importDocx`', '`exportDocx`'],
    rows,
  );
}

/** The same content, by the button or as the control's value. */
async function show(opened, engine, way) {
  const { page } = opened;
  await opened.mount(`${engine}/quire/word`, 'short');
  const base64 = await page.evaluate(async () => {
    // Over text, the button would ask first.
    bench.controls[0].setValue('');
    window.html = bench.documents['1 MB']();
    return new Uint8Array(await (await bench.exportDocx(html)).arrayBuffer()).toBase64();
  });
  if (way === 'value')
    return page.evaluate(() => timed(() => (bench.controls[0].setValue(html), bench.painted())));
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Import from Word' }).click();
  const chooser = await choosing;
  await page.evaluate(() => {
    window.result = timed(async () => {
      await bench.nextValue();
      const last = document.querySelector('quire-frame .quire-editable > p:last-of-type');
      do await bench.painted();
      while (!last.checkVisibility());
    });
  });
  await chooser.setFiles({ name: 'a.docx', mimeType: '', buffer: Buffer.from(base64, 'base64') });
  return page.evaluate(() => result);
}

export async function word(session, { pages }) {
  await withPage(session, (opened) => conversions(opened, pages));
  const rows = [];
  for (const engine of ['own', 'froala', 'tinymce']) {
    const results = await interleave(['button', 'value'], pages, (way) =>
      withPage(session, (opened) => show(opened, engine, way)),
    );
    rows.push([engine, cell(results.get('button')), cell(results.get('value'))]);
  }
  printTable(
    '300 pages, until they show: ms in all (longest pause)',
    ['', 'The button', '`setValue`'],
    rows,
  );
}
