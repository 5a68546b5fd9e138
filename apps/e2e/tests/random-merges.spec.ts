import fc from 'fast-check';
import { expect, test } from '../support/live';
import { EDITS, START } from '../support/random-edits';

const markersIn = (html) => html.match(/[\u4e00-\u9fff]/g) ?? [];
const NETWORK = {
  cut: ({ network }) => network.cut(),
  mend: ({ network }) => network.mend(),
  slow: ({ network }, start) => (network.delay = start * 20),
};
const step = fc.record({
  who: fc.nat(2),
  what: fc.constantFrom(
    ...Object.keys(EDITS),
    ...Object.keys(NETWORK),
    'type',
    'type',
    'mend',
    'mend',
  ),
  start: fc.nat(24),
  length: fc.constantFrom(0, 0, 0, 1, 3),
});

/** Notes what each of this person's own edits adds and deletes. Others' do not dirty the control. */
function watchEdits({ editor, control }) {
  const markers = () => editor.getHtml().match(/[\u4e00-\u9fff]/g) ?? [];
  let before = markers();
  window.edits = { typed: [], deleted: [] };
  editor.on('change', () => {
    const after = markers();
    if (control.dirty) {
      edits.typed.push(...after.filter((marker) => !before.includes(marker)));
      edits.deleted.push(...before.filter((marker) => !after.includes(marker)));
    }
    control.markAsPristine();
    before = after;
  });
}

for (let seed = 1; seed <= Number(process.env['SEEDS'] ?? 4); seed++) {
  test(`the three engines edit over a bad network, and converge with each marker once: seed ${seed}`, async ({
    live,
  }) => {
    test.slow();
    const isEncrypted = seed % 2 === 0;
    const { open, stored } = await live('');
    const key = isEncrypted ? 'encryption: () => ({ key: new Uint8Array(32) })' : '';
    const settings = `initialContent: () => '${START}', ${key}`;
    const people = await Promise.all(
      Object.entries({ Ada: 'tinymce', Ben: 'froala', Di: 'quire' }).map(([name, on]) =>
        open(name, { settings, on }),
      ),
    );
    const steps = fc
      .sample(step, { seed, numRuns: 120 })
      .map((each, index) => ({ ...each, index }));
    await Promise.all(
      people.map(async (person, seat) => {
        await person.run(watchEdits);
        for (const { what, start, length, index } of steps.filter(({ who }) => who === seat)) {
          if (what in NETWORK) {
            NETWORK[what](person, start);
            continue;
          }
          if (what !== 'typeOn') await person.select(start, start + length);
          await EDITS[what](person, { at: start, marker: String.fromCharCode(0x4e00 + index) });
        }
        person.network.delay = 0;
        await person.goOnline();
        await person.expectSaved();
      }),
    );

    const values = () => Promise.all(people.map((person) => person.value()));
    // Each edit is stored by now, so one more that is stored after them shows that they have arrived.
    for (const person of people)
      await person.run(({ editor }) => (editor.setSelection('end'), editor.insertText('§')));
    await expect
      .poll(async () => (await values()).map((value) => value.split('§').length))
      .toEqual([4, 4, 4]);
    const [value, ...others] = await values();
    expect(others).toEqual([value, value]);
    if (!isEncrypted) expect(markersIn((await stored()).html)).toEqual(markersIn(value));
    const edits = await Promise.all(people.map(({ page }) => page.evaluate(() => edits)));
    const [typed, deleted] = ['typed', 'deleted'].map(
      (kind) => new Set(edits.flatMap((each) => each[kind])),
    );
    expect(typed.size).toBeGreaterThan(0);
    const isKept = (marker) => !deleted.has(marker);
    expect(markersIn(value).filter(isKept).sort()).toEqual([...typed].filter(isKept).sort());
  });
}

test('a row from one engine and a column from the other make one square table', async ({
  live,
}) => {
  const people = await (await live(START)).pair();
  const apart = async (...edits) => {
    const releases = people.map(({ network }) => network.hold());
    for (const [seat, [name, at]] of edits.entries()) await EDITS[name](people[seat], { at });
    releases.forEach((release) => release());
  };
  await apart(['addRow', 0], ['addColumn', 1]);
  for (const { text } of people)
    await expect(text.locator('td')).toHaveText(['a', '', 'b', '', '', '', '', '', 'a']);
  await apart(['deleteColumn', 0], ['deleteRow', 3]);
  for (const { text } of people) await expect(text.locator('td')).toHaveText(['', 'b', '', 'a']);
});
