import { figure, interleave, median, peerOf, printTable, ratio, LABELS } from './report.mjs';

const WRITES = 3;

const inNewPage = (open, measure) => async (subject) => {
  const bench = await open();
  return measure(bench, subject).finally(() => bench.close());
};

function cell(results, subject, pick) {
  const typical = (name) => median(results.get(name).map(pick));
  const peer = peerOf(subject, 'binding');
  const compared = subject.includes('quire') && results.has(peer);
  return (
    figure(typical(subject)) + (compared ? ` **${ratio(typical(subject), typical(peer))}**` : '')
  );
}

async function write(bench) {
  await bench.page.evaluate(() => {
    bench.controls[0].setValue('');
    window.next = `<p>Next</p>${bench.documents['1 MB']()}`;
  });
  await bench.settle();
  return bench.cpu(async () => {
    await bench.page.evaluate(() => bench.controls[0].setValue(window.next));
    await bench.settle();
  });
}

export async function load({ open }, { subjects, pages }) {
  const compared = subjects.filter((subject) => /binding$|quire$/.test(subject));
  const measure = async (bench, subject) => {
    const first = await bench.cpu(() => bench.mount(subject, '1 MB').then(() => bench.settle()));
    // The mean of several, as each may pay for collecting what the one before has left.
    let later = 0;
    for (let round = 0; round < WRITES; round++) later += (await write(bench)) / WRITES;
    return { first, later };
  };
  const results = await interleave(compared, pages, inNewPage(open, measure));
  printTable(
    'Loading 1 MB: median ms, and the ratio to the binding',
    ['', 'As the first value, with start-up', 'By `setValue`'],
    compared.map((subject) => [
      LABELS[subject],
      cell(results, subject, ({ first }) => first),
      cell(results, subject, ({ later }) => later),
    ]),
  );
}

export async function many({ open }, { subjects, pages }) {
  const compared = subjects
    .filter((subject) => /binding$|quire$/.test(subject))
    .flatMap((name) =>
      name.endsWith('quire') ? [`${name}/interaction`, `${name}/visible`] : name,
    );
  const measure = async (bench, subject) => {
    const { page } = bench;
    const usable = await bench.cpu(() => bench.mount(subject, 'short', 50));
    if (subject === 'least') return { usable };
    const rest = await bench.cpu(async () => {
      await page.locator('main [contenteditable] p').first().click();
      await page.keyboard.press('Z');
      await page.waitForFunction(() => bench.controls[0].value.includes('Z'), null, {
        polling: 100,
      });
      if (subject.includes('quire')) await page.locator('.quire-started').first().waitFor();
      await bench.settle();
    });
    return { usable, running: usable + rest };
  };
  const results = await interleave([...compared, 'least'], pages, inNewPage(open, measure));
  const usableOf = (subject) => median(results.get(subject).map(({ usable }) => usable));
  const floor = results.has('froala/binding')
    ? ` ${ratio(usableOf('least'), usableOf('froala/binding'))} of Froala's binding`
    : '';
  printTable(
    'A form of 50 editors: median ms, and the ratio to the binding',
    ['', 'Until every field takes keys', 'Until the first has its engine, and a key'],
    compared
      .map((subject) => {
        const [engine, kind, lazy] = subject.split('/');
        return [
          LABELS[`${engine}/${kind}`] + (lazy ? `, \`lazy="${lazy}"\`` : ''),
          cell(results, subject, ({ usable }) => usable),
          cell(results, subject, ({ running }) => running),
        ];
      })
      .concat([['Fifty fields that only show their value', figure(usableOf('least')) + floor, '']]),
  );
}

/** The editor is hidden, so that the browser's layout does not drown Quire's own work. */
export async function scale({ open }, { subjects, pages }) {
  const measure = async (bench, run) => {
    const [subject, size] = run.split('|');
    const { page } = bench;
    await bench.mount(subject, 'short');
    await page.evaluate(() => (document.querySelector('main').hidden = true));
    const heapBefore = await bench.heap();
    await page.evaluate((size) => void (window.next = bench.documents[size]()), size);
    const load = await bench.cpu(() =>
      page.evaluate(() => bench.controls[0].setValue(window.next)),
    );
    const edit = () =>
      page.evaluate(async () => {
        for (let count = 0; count < 20; count++) {
          document.getElementById('here').lastChild.appendData('x');
          await bench.painted();
        }
      });
    await edit();
    const key = (await bench.cpu(edit)) / 20;
    await page.evaluate(() => delete window.next);
    return { load, key, heap: ((await bench.heap()) - heapBefore) / 1e6 };
  };
  const quires = subjects.filter((subject) => subject.endsWith('quire'));
  const runs = quires.flatMap((subject) => [`${subject}|1 MB`, `${subject}|10 MB`]);
  const results = await interleave(runs, pages, inNewPage(open, measure));
  const growth = (subject, key) => {
    const [small, large] = ['1 MB', '10 MB'].map((size) =>
      median(results.get(`${subject}|${size}`).map((result) => result[key])),
    );
    return `${figure(small)} → ${figure(large)} **${ratio(large, small)}**`;
  };
  printTable(
    "Quire's own cost, from 1 MB to 10 MB",
    ['', 'Load, ms', 'An edit, ms', 'Script heap, MB'],
    quires.map((name) => [
      LABELS[name],
      ...['load', 'key', 'heap'].map((key) => growth(name, key)),
    ]),
  );
}
