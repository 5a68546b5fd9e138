import {
  figure,
  interleave,
  median,
  peerOf,
  printTable,
  quantile,
  ratio,
  LABELS,
} from './report.mjs';

export const LETTERS = [...'we win anyhow'];
export const BURSTS = 2;
export const ENTERS = Array(5).fill('Enter');

export async function placeCaret({ page }) {
  await page.locator('#here').first().click();
  await page.evaluate(() => {
    const text = document.querySelector('#here').lastChild;
    getSelection().collapse(text, text.length);
  });
}

/** A burst of keys and the pause after it. The mean includes what the pause was used for. */
export async function burst(bench, keys) {
  const each = [];
  for (const key of keys) {
    each.push(await bench.cpu(() => bench.page.keyboard.press(key).then(() => bench.painted())));
  }
  const deferred = await bench.cpu(() => bench.settle());
  return { each, mean: each.reduce((sum, time) => sum + time, deferred) / keys.length };
}

/** The same for letters that the second person types. */
async function receive(bench) {
  const each = [];
  for (const letter of 'other people') {
    const type = async () => {
      await bench.page.evaluate(() => void (window.arrived = bench.nextValue()));
      bench.peer.text.insert(5, letter);
      await bench.page.evaluate(() => arrived.then(bench.painted));
    };
    each.push(await bench.cpu(type));
  }
  const deferred = await bench.cpu(() => bench.settle());
  return { each, mean: each.reduce((sum, time) => sum + time, deferred) / each.length };
}

export const countTyped = (text) =>
  text.replace(/\u00a0|&nbsp;/g, ' ').split(LETTERS.join('')).length - 1;

export async function checkTyped(bench, subject, times) {
  const [shown, value] = await bench.page.evaluate(() => [
    (document.querySelector('quire-frame .quire-editable') ?? document.querySelector('main'))
      .textContent,
    bench.controls[0].value,
  ]);
  const isBound = /binding|quire/.test(subject);
  const isRelayed = !bench.peer || countTyped(String(bench.peer.text)) === times;
  if (!isRelayed || countTyped(shown) !== times || (isBound && countTyped(value) !== times)) {
    throw new Error(`${subject} lost keys, so its figures mean nothing.`);
  }
}

function cell(results, subject, peerKind) {
  const typical = (name) => median(results.get(name).map(({ mean }) => mean));
  const p95 = quantile(
    results.get(subject).flatMap(({ each }) => each),
    0.95,
  );
  const peer = peerKind === 'plain' ? peerKind : peerOf(subject, peerKind);
  const compared = results.has(peer) && peer !== subject;
  const times = `${figure(typical(subject))} (${figure(p95)})`;
  return compared ? `${times} **${ratio(typical(subject), typical(peer))}**` : times;
}

/** The same text area for every subject: the browser's share of a key depends on what scrolls and clips. */
export const areaStyle = (height) => `
  main { --quire-height: ${height} }
  main :is(.fr-wrapper, [contenteditable='true']:not(.quire-editable, .fr-element)):not(.quire-viewport) {
    height: ${height};
    overflow: auto;
  }`;

/** One fresh page for each subject, and the bursts that they take turns at. */
async function visit(open, subjects, document, height) {
  const pages = new Map();
  for (const subject of subjects) {
    const bench = await open();
    if (height !== 'auto') await bench.page.addStyleTag({ content: areaStyle(height) });
    await bench.mount(subject, document);
    await placeCaret(bench);
    await burst(bench, LETTERS);
    pages.set(subject, bench);
  }
  const press = (keys) => interleave(subjects, BURSTS, (name) => burst(pages.get(name), keys));
  const letters = await press(LETTERS);
  for (const [subject, bench] of pages) await checkTyped(bench, subject, BURSTS + 1);
  const enters = document.endsWith('B') ? await press(ENTERS) : undefined;
  const shared = subjects.filter((name) => pages.get(name).peer);
  const received = await interleave(shared, BURSTS, (name) => receive(pages.get(name)));
  for (const bench of pages.values()) await bench.close();
  return { letters, enters, received };
}

export async function keys({ open }, { subjects, pages, documents, height }) {
  const [letters, enters, received] = [new Map(), new Map(), new Map()];
  for (const document of documents) {
    // One page can be slow for all its life, so more pages tell more than more bursts.
    const visits = [];
    while (visits.length < pages) visits.push(await visit(open, subjects, document, height));
    const pooled = (kind) =>
      new Map(
        [...visits[0][kind].keys()].map((name) => [
          name,
          visits.flatMap((each) => each[kind].get(name)),
        ]),
      );
    letters.set(document, pooled('letters'));
    const bare = [...letters.get(document)].filter(([name]) => /^plain$|\/bare$/.test(name));
    if (visits[0].received.size > 0)
      received.set(document, new Map([...bare, ...pooled('received')]));
    if (visits[0].enters) enters.set(document, pooled('enters'));
  }

  const print = (title, columns, peerKind) =>
    printTable(
      `${title}: median ms (p95), and the ratio to the ${peerKind === 'bare' ? 'bare engine' : 'plain element'}`,
      ['', ...columns.keys()],
      [...[...columns.values()][0].keys()].map((subject) => [
        LABELS[subject],
        ...[...columns.values()].map((results) => cell(results, subject, peerKind)),
      ]),
    );
  print('A key', letters, 'bare');
  if (received.size > 0)
    print("Someone else's key, beside one's own in the bare engine", received, 'bare');
  if (enters.size > 0) print('Enter', enters, 'plain');
}
