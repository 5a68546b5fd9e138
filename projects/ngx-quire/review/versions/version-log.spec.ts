import fc from 'fast-check';
import { anyHtml, check } from '../../document/html.spec-helper';
import { applyDelta, deltaOf } from './delta';
import { sectionsOf } from './sections';
import { VersionLog } from './version-log';

function newStore() {
  const rows = [];
  const chainOf = (id) => (id === undefined ? [] : [...chainOf(rows[id].base), rows[id].data]);
  return {
    rows,
    list: async () => rows.map(({ name }, id) => ({ id: String(id), name })),
    read: async (_document, id) => chainOf(id),
    add: async (_document, version) => ({ id: String(rows.push(version) - 1) }),
  };
}
const logOf = (store) => new VersionLog(store, { documentId: 'a' });

it('makes any text of any other with a delta', () => {
  const text = fc.oneof(anyHtml, fc.string({ unit: fc.constantFrom('<', '>', 'a', '😀', '😁') }));
  check(
    fc.property(
      text,
      text,
      (a, b) => void expect(applyDelta(a, JSON.parse(JSON.stringify(deltaOf(a, b))))).toBe(b),
    ),
  );
});

it('keeps the address of a changed picture whole', () => {
  expect(deltaOf('<p><img src="/files/a1/x"></p>', '<p><img src="/files/a2/x"></p>')).toEqual([
    [3, 23, '<img src="/files/a2/x">'],
  ]);
});

it('stores 1,000 small edits of 100 KB in under 5% of full copies, and gives each back', async () => {
  const lines = Array.from(
    { length: 400 },
    (_, at) => `Line ${at} ${'of <em>some</em> words '.repeat(11)}`,
  );
  const store = newStore();
  const samples = new Map();
  const logs = [logOf(store), logOf(store)];
  let full = 0;
  for (const [id, at] of fc.sample(fc.nat(399), { seed: 1, numRuns: 1000 }).entries()) {
    lines[at] += `edit ${id}.`;
    const html = `<p>${lines.join('</p><p>')}</p>`;
    // Two people take turns, and neither knows of the other's versions.
    await logs[Math.floor(id / 30) % 2].add(html);
    full += html.length;
    if (id % 111 === 0) samples.set(String(id), html);
  }
  expect(full).toBeGreaterThan(1000 * 100_000);
  expect(store.rows.reduce((sum, { data }) => sum + data.length, 0) / full).toBeLessThan(0.05);
  for (const [id, html] of samples) expect(await logOf(store).read(id)).toBe(html);
});

it('reads format 1, names a later one, and goes on past a damaged version', async () => {
  const store = newStore();
  store.rows.push(
    { data: '{"format":1,"html":"<p>ab</p>"}', name: '{"format":1,"name":"First"}' },
    { base: '0', data: '{"format":1,"delta":[[4,1,"cd"]],"length":10}' },
    { data: '{"format":2}' },
    { base: '0', data: '{"format":1,"delta":[[4,1,"cd"]],"length":3}' },
  );
  const log = logOf(store);
  expect([(await log.list())[0].name, await log.read('1')]).toEqual(['First', '<p>acd</p>']);
  await expect(log.read('2')).rejects.toThrow('needs an update');
  await expect(log.read('3')).rejects.toThrow('could not be read');
  await log.add('<p>e</p>');
  expect(await log.read('4')).toBe('<p>e</p>');
});

it('leaves out of a comparison what is far from a difference', () => {
  const htmlOf = (text) => [...text].map((letter) => `<p>${letter}</p>`).join('');
  const sections = [...sectionsOf(htmlOf('abcdefghijkl'), htmlOf('abCdefghIjkl'), true)].flat();
  expect(sections.map((html) => html.replace(/<[^>]*>/g, '') || '…').join('')).toBe('…bcCd…hiIj');
});
