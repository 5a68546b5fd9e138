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

const MERGED =
  '<table><tbody><tr><td colspan="2">a</td><td>b</td></tr><tr><td rowspan="2">c</td><td>d</td><td>e</td></tr>' +
  '<tr><td>f</td><td>g</td></tr></tbody></table><p>h</p>';
const tableStep = fc.record({
  who: fc.constantFrom('Ada', 'Ben'),
  what: fc.constantFrom('addRow', 'addColumn', 'deleteRow', 'deleteColumn'),
  at: fc.nat(30),
  verdict: fc.constantFrom('accept', 'reject'),
});

/** How many slots the cells cover in each row, and how many columns the table names. */
function widthsOf({ editor }) {
  const [table, widths] = [editor.root.querySelector('table'), []];
  for (const { cells, rowIndex } of table?.rows ?? [])
    for (const { colSpan, rowSpan } of cells)
      for (let row = rowIndex; row < rowIndex + rowSpan; row++)
        widths[row] = (widths[row] ?? 0) + colSpan;
  const named = table?.querySelectorAll('col').length;
  return {
    widths: named ? [...widths, named] : widths,
    extra: widths.length - (table?.rows.length ?? 0),
  };
}

for (let seed = 1; seed <= Number(process.env['SEEDS'] ?? 2); seed++) {
  test(`the engine's rows and columns resolve to a grid: seed ${seed}`, async ({ track }) => {
    const field = await track(MERGED);
    const steps = fc.sample(tableStep, { seed, numRuns: 4 });
    for (const { who, what, at } of steps) {
      await field.run(
        (field, who) => field.set({ review: { user: { id: who, name: who }, sidebar: false } }),
        who,
      );
      const before = await field.value();
      if (before.startsWith('<table data-deleted')) break;
      await EDITS[what](field, { at });
      await expect.poll(() => field.value()).not.toBe(before);
    }
    const value = await field.value();
    await field.run(({ review: { changes } }, steps) => {
      for (let turn = 0; changes.list().length > 0 && turn < 20; turn++) {
        const { at, verdict } = steps[turn % steps.length];
        changes[verdict](changes.list()[at % changes.list().length]);
      }
    }, steps);
    const { widths, extra } = await field.run(widthsOf);
    expect([widths, extra], value).toEqual([widths.map(() => widths[0]), 0]);
    expect(await field.value()).not.toContain('data-');
  });
}
