import { BURSTS, ENTERS, LETTERS, burst, checkTyped, placeCaret } from './keys.mjs';
import { LABELS, figure, interleave, median, printTable, ratio } from './report.mjs';

/** `variant` names providers in `src/view.ts`. `shows` runs in the page, and proves that there is something to pay for. */
const ROWS = [
  { label: 'Nothing', variant: '', document: '100 KB' },
  {
    label: '5,000 decorations',
    variant: 'decorations',
    document: '100 KB',
    shows: () =>
      [...CSS.highlights.values()].some((ranges) =>
        [...ranges].some((range) => range.intersectsNode(document.querySelector('#here'))),
      ),
  },
  {
    label: '500 widgets',
    variant: 'widgets',
    document: '100 KB',
    shows: () =>
      [...document.querySelectorAll('quire-frame [data-widget]')].filter(({ shadowRoot }) =>
        shadowRoot?.querySelector('b'),
      ).length === 500,
  },
  { label: '5,000 followed ranges', variant: 'ranges', document: '100 KB' },
  {
    label: 'All essentials',
    variant: 'essentials',
    document: '100 KB',
    shows: () => !!document.querySelector('button[aria-label^="Emoji"], button[data-cmd*="emoji"]'),
  },
  { label: 'Markdown as the value', variant: 'markdown', document: '100 KB' },
];

async function measure(session, subject, { label, variant, document, shows }) {
  const bench = await session.open();
  try {
    await bench.mount(`${subject}/${variant}`, document);
    await placeCaret(bench);
    await bench.settle();
    if (shows && !(await bench.page.evaluate(shows))) throw new Error(`${label} do not show.`);
    const letters = [];
    while (letters.length < BURSTS) letters.push((await burst(bench, LETTERS)).mean);
    await checkTyped(bench, subject, BURSTS);
    return { letters, enters: [(await burst(bench, ENTERS)).mean] };
  } finally {
    await bench.close();
  }
}

/** What the view layer and the essentials add to a key. */
export async function view(session, { subjects, pages }) {
  const rows = [];
  for (const subject of subjects.filter((name) => name.endsWith('/quire'))) {
    const results = await interleave(ROWS, pages, (row) => measure(session, subject, row));
    const typical = (row, keys) => median(results.get(row).flatMap((each) => each[keys]));
    const cell = (row, keys) =>
      `${figure(typical(row, keys))} **${ratio(typical(row, keys), typical(ROWS[0], keys))}**`;
    for (const row of ROWS)
      rows.push([LABELS[subject], row.label, cell(row, 'letters'), cell(row, 'enters')]);
  }
  printTable('A key in 100 KB: main-thread ms', ['', 'With', 'A letter', 'Enter'], rows);
}
