// Quire's own engine beside other editors, each in a production app of its own.
import { installPackages } from '../../../scripts/packages.mjs';
import { serve } from '../../../scripts/serve.mjs';
import { buildForm, folderOf, gzippedSize, watchFetches } from './forms.mjs';
import { BURSTS, ENTERS, LETTERS, areaStyle, burst, countTyped } from './keys.mjs';
import { figure, interleave, median, printTable, ratio } from './report.mjs';

const FORMS = {
  quire: '**Quire**',
  quill: 'ngx-quill',
  tiptap: 'Tiptap (no toolbar)',
  ckeditor: 'CKEditor 5',
  'quire-on-froala': 'Quire on Froala',
  plain: 'Plain',
};
const PEERS = ['quill', 'tiptap', 'ckeditor'];
const PARAGRAPHS = 'main [contenteditable="true"] p';

const mapValues = (map, change) => new Map([...map].map(([key, value]) => [key, change(value)]));

/** Opens a form, and waits for the work that its editor puts off too. */
async function openForm(session, site, document, height) {
  // The thread's clock runs on from page to page of one site.
  const bench = await session.open(`${site.url}/froala.css`);
  const { page } = bench;
  const files = watchFetches(page, site);
  await page.addInitScript((css) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    document.adoptedStyleSheets = [sheet];
  }, areaStyle(height));
  const time = await bench.cpu(async () => {
    await page.goto(`${site.url}/?${new URLSearchParams({ document })}`);
    await page.evaluate(() => bench.editable);
    await bench.settle();
  }, 'ThreadTime');
  return { bench, time, files: [...files] };
}

async function checkShown({ page }, name) {
  const isWhole = await page.evaluate(
    (selector) =>
      document.querySelectorAll(selector).length ===
      bench.controls[0].value.split('</p>').length - 1,
    PARAGRAPHS,
  );
  if (!isWhole) throw new Error(`${name} does not show its value, so its figures mean nothing.`);
}

async function starts(open, names, document, rounds) {
  const results = await interleave(['empty', ...names], rounds, async (name) => {
    const { bench, time, files } = await open(name, document);
    if (name !== 'empty') await checkShown(bench, name);
    await bench.close();
    return { time, size: gzippedSize(name, files) / 1000 };
  });
  const added = (key) => {
    const typical = mapValues(results, (all) => median(all.map((each) => each[key])));
    return mapValues(typical, (value) => value - typical.get('empty'));
  };
  return { time: added('time'), size: added('size') };
}

/** Not by its id, which the other editors drop. */
async function clickInMiddle({ page }) {
  const paragraphs = page.locator(PARAGRAPHS);
  const middle = paragraphs.nth((await paragraphs.count()) >> 1);
  await middle.click();
  await middle.evaluate(({ lastChild }) => getSelection().collapse(lastChild, lastChild.length));
}

async function type(bench, name) {
  const count = () => bench.page.locator(PARAGRAPHS).count();
  const before = await count();
  const press = async (keys) => {
    const means = [];
    while (means.length < BURSTS) means.push((await burst(bench, keys)).mean);
    return means;
  };
  await clickInMiddle(bench);
  await burst(bench, LETTERS);
  const letters = await press(LETTERS);
  const typed = await bench.page.evaluate(
    (isBound) => (isBound ? bench.controls[0].value : document.body.textContent),
    name !== 'plain',
  );
  const enters = await press(ENTERS);
  if (countTyped(typed) !== BURSTS + 1 || (await count()) !== before + BURSTS * ENTERS.length)
    throw new Error(`${name} lost keys, so its figures mean nothing.`);
  return { letters, enters };
}

async function keys(open, names, document, rounds) {
  const results = await interleave(names, rounds, async (name) => {
    const { bench } = await open(name, document);
    return type(bench, name).finally(() => bench.close());
  });
  const typical = (key) => mapValues(results, (all) => median(all.flatMap((each) => each[key])));
  return { letter: typical('letters'), enter: typical('enters') };
}

export async function peers(session, { pattern, pages, height, only, built }) {
  const names = Object.keys(FORMS).filter((name) => pattern.test(name));
  if (names.some((name) => PEERS.includes(name))) installPackages('apps/bench/peers');
  const sites = new Map();
  const open = (name, document) => openForm(session, sites.get(name), document, height);
  const rows = [];
  const addRow = (title, figures) => {
    const best = Math.min(...PEERS.map((name) => figures.get(name) ?? Infinity));
    const share =
      figures.has('quire') && best < Infinity ? `**${ratio(figures.get('quire'), best)}**` : '';
    rows.push([title, ...names.map((name) => figure(figures.get(name))), share]);
  };
  try {
    for (const name of ['empty', ...names]) {
      if (!built) buildForm(name);
      sites.set(name, await serve(`${folderOf(name)}/browser`));
    }
    if (only !== 'keys') {
      const short = await starts(open, names, 'line', pages * 2 + 1);
      addRow('Code until editable, KB gzipped', short.size);
      addRow('Start, one line', short.time);
      addRow('Start, 1 MB', (await starts(open, names, '1 MB', pages)).time);
    }
    if (only !== 'start') {
      const small = await keys(open, names, '100 KB', Math.ceil(pages / 2));
      const large = await keys(open, names, '1 MB', Math.ceil(pages / 3));
      addRow('A key, 100 KB', small.letter);
      addRow('A key, 1 MB', large.letter);
      addRow('Enter, 100 KB', small.enter);
      addRow('Enter, 1 MB', large.enter);
    }
  } finally {
    for (const site of sites.values()) site.close();
  }
  printTable(
    'Beside other editors: median ms',
    ['', ...names.map((name) => FORMS[name]), 'To the best peer'],
    rows,
  );
}
