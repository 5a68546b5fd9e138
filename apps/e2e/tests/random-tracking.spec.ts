import fc from 'fast-check';
import { EDITS, START } from '../support/random-edits';
import { expect, test } from '../support/review';

const step = fc.record({
  who: fc.constantFrom('Ada', 'Ben'),
  what: fc.constantFrom(
    ...Object.keys(EDITS).filter((name) => !/^(?:undo|typeOn)$/.test(name)),
    'cut',
    'type',
    'backspace',
  ),
  start: fc.nat(30),
  length: fc.constantFrom(0, 0, 0, 1, 3, 6),
});
const ALL_EDITS = { ...EDITS, cut: ({ page }) => page.keyboard.press('ControlOrMeta+x') };

/**
 * Without what does not show. Which of two spaces is the no-break one depends on the order in which
 * they met, and an engine can leave a table without rows, where tracking deletes it.
 */
const loosely = (html) =>
  html.replaceAll('&nbsp;', ' ').replace(/<table>(?:<\/?(?:col|tbody)[^>]*>)*<\/table>/g, '');

/** Selects in the tracked text what has these positions in the final one. */
function selectFinal({ editor }, { start, end }) {
  const find = (position) =>
    app.tools.fromFinal(app.tools.readItems(editor.getHtml()), position, 'after');
  editor.setSelection({ start: find(start), end: find(end) });
}

for (let seed = 1; seed <= Number(process.env['SEEDS'] ?? 2); seed++) {
  test(`after any edits, rejecting gives the original and accepting the untracked result: seed ${seed}`, async ({
    track,
    quire,
  }) => {
    test.slow();
    const tracked = await track(START);
    const plain = await quire.mount({ value: START });
    const original = await tracked.run(({ editor }) => editor.getHtml());
    const steps = fc.sample(step, { seed, numRuns: 30 });
    for (const [index, { who, what, start, length }] of steps.entries()) {
      const before = await tracked.value();
      const details = { at: start, marker: String.fromCharCode(0x4e00 + index) };
      await plain.select(start, start + length);
      const selection = await plain.run(({ editor }) => editor.getSelection());
      // At a caret it would wait for a later step's text.
      if (what === 'bold' && selection.start === selection.end) continue;
      await ALL_EDITS[what](plain, details);
      // Loaded anew, as an engine's leftovers can change what it does next.
      await plain.run(({ control, editor }) =>
        ['', editor.getHtml()].forEach((value) => control.setValue(value)),
      );
      await tracked.run(
        (field, who) => field.set({ review: { user: { id: who, name: who }, sidebar: false } }),
        who,
      );
      await tracked.run(selectFinal, selection);
      await ALL_EDITS[what](tracked, details);
      const expected = [original, loosely(await plain.run(({ editor }) => editor.getHtml()))];
      const found = async () =>
        (await tracked.resolved()).map((html, at) => (at ? loosely(html) : html));
      const label = `${what} at ${selection.start}-${selection.end} in ${before}`;
      await expect.poll(found, { message: label, intervals: [10] }).toEqual(expected);
    }
  });
}
