import { placeCaret } from './keys.mjs';
import { LABELS, figure, interleave, median, printTable } from './report.mjs';

const ROWS = [
  { label: 'Alone', variant: 'find' },
  { label: 'Tracking', variant: 'find-tracked' },
  { label: 'Shared', variant: 'find-shared' },
];
const STEPS = ['A key, for scale', 'Find', 'Next', 'Replace all', 'Undo'];
const MATCHES = 10_000;

/** The main thread's CPU milliseconds for an action and the pause after it: its longest task, and all. */
async function tasksOf(bench, action) {
  const { devTools } = bench;
  const events = [];
  const collect = ({ value }) => events.push(...value);
  devTools.on('Tracing.dataCollected', collect);
  await devTools.send('Tracing.start', { categories: 'disabled-by-default-devtools.timeline' });
  const all = await bench.cpu(() => action().then(() => bench.settle()));
  const ended = new Promise((resolve) => devTools.once('Tracing.tracingComplete', resolve));
  await devTools.send('Tracing.end');
  await ended;
  devTools.off('Tracing.dataCollected', collect);
  const threads = events.filter(({ args }) => args?.name === 'CrRendererMain');
  const longest = events
    .filter(({ name }) => name === 'RunTask')
    .filter(({ pid, tid }) => threads.some((main) => main.pid === pid && main.tid === tid))
    .reduce((most, { tdur = 0 }) => Math.max(most, tdur / 1000), 0);
  return { longest, all };
}

/** The rarest three letters that the text has often enough. */
function commonLetters(html) {
  const counts = new Map();
  for (const [, word] of html.replace(/<[^>]*>/g, '').matchAll(/(?=([a-z]{3}))/g))
    counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts].filter(([, count]) => count >= MATCHES).sort((a, b) => a[1] - b[1])[0];
}

async function measure(session, subject, { variant }) {
  const bench = await session.open();
  const { page } = bench;
  const value = () => page.evaluate(() => bench.controls[0].value);
  const shows = (text) =>
    page.waitForFunction(
      (text) => document.querySelector('quire-find').textContent.includes(text),
      text,
      { polling: 200, timeout: 600_000 },
    );
  try {
    await bench.mount(`${subject}/${variant}`, '1 MB');
    await placeCaret(bench);
    await page.keyboard.press('1');
    await bench.settle();
    const steps = [await tasksOf(bench, () => page.keyboard.press('2'))];
    const before = await value();
    const [word, count] = commonLetters(before);
    await page.keyboard.press('Control+f');
    await page.locator('quire-find input:focus').waitFor();
    await bench.settle();
    // Letter by letter, so the first finds many more.
    steps.push(await tasksOf(bench, () => page.keyboard.type(word, { delay: 150 })));
    await shows(`of ${count}`);
    steps.push(await tasksOf(bench, () => page.keyboard.press('Enter')));
    await page.locator('quire-find input').last().fill('something else');
    await bench.settle();
    const replace = () => page.keyboard.press('Control+Enter').then(() => shows('Replaced'));
    steps.push(await tasksOf(bench, replace));
    await shows(`Replaced: ${count}`);
    steps.push(await tasksOf(bench, () => page.keyboard.press('Control+z')));
    if ((await value()) !== before) throw new Error('One undo has not brought the text back.');
    return { steps, count };
  } finally {
    await bench.close();
  }
}

/** How long finding and replacing hold the page up. */
export async function find(session, { subjects, pages }) {
  const rows = [];
  for (const subject of subjects.filter((name) => name.endsWith('/quire'))) {
    const results = await interleave(ROWS, pages, (row) => measure(session, subject, row));
    for (const row of ROWS) {
      const runs = results.get(row);
      const typical = (step, part) => figure(median(runs.map(({ steps }) => steps[step][part])));
      const cells = STEPS.map(
        (_, step) => `**${typical(step, 'longest')}** ${typical(step, 'all')}`,
      );
      rows.push([LABELS[subject], row.label, runs[0].count, ...cells]);
    }
  }
  printTable(
    'In 1 MB: main-thread ms, **longest task** and all',
    ['', '', 'Matches', ...STEPS],
    rows,
  );
}
