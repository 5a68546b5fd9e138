import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, test } from '../support/test';

// The library's folder is CommonJS to Node.
const { EVERYDAY_BLOCKS, RARE_BLOCKS, documentOf, faultsIn } = createRequire(import.meta.url)(
  '../../../projects/ngx-quire/editing/documents.spec-helper',
);

const RUNS = Number(process.env['RUNS'] ?? 40);
const SEED = Number(process.env['SEED'] ?? 1);

const MOVES = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End'];
const KEYS = [
  ...MOVES.flatMap((key) => [key, key, `Shift+${key}`]),
  ...'ArrowLeft ArrowRight Home End a Backspace Delete b i'
    .split(' ')
    .map((key) => `Control+${key}`),
  ...'Enter Enter Shift+Enter Backspace Backspace Backspace Delete Delete Space Space'.split(' '),
];

const step = fc.oneof(
  { weight: 7, arbitrary: fc.record({ key: fc.constantFrom(...KEYS) }) },
  { weight: 3, arbitrary: fc.constant({ key: 'X' }) },
  {
    weight: 1,
    arbitrary: fc.record({ x: fc.nat(120), y: fc.nat(99), clicks: fc.constantFrom(1, 1, 2, 3) }),
  },
);
const runs = fc.record({
  html: documentOf([...EVERYDAY_BLOCKS, ...RARE_BLOCKS]),
  steps: fc.array(step, { minLength: 20, maxLength: 20 }),
});

/** What a browser's own editing leaves behind. */
const BROWSER_MARKUP =
  /<(?:font|b|i|div|span)>|<font|font-|background|initial|data-quire|[\u200b\ufeff]/;

// These two run in the page.

function inspect({ editor, control }, faultsIn) {
  const { body } = new DOMParser().parseFromString(control.value, 'text/html');
  const { start } = editor.getSelection();
  return {
    value: control.value,
    hasFocus: editor.root.matches(':focus'),
    beforeCaret: editor.rangeAt({ start: start - 1, end: start }).toString(),
    faults: (0, eval)(`(${faultsIn})`)(body),
  };
}

function undoAndRedoAll({ editor }) {
  while (editor.canUndo()) editor.undo();
  const undone = editor.getHtml();
  while (editor.canRedo()) editor.redo();
  return { undone, redone: editor.getHtml() };
}

test('wherever keys and clicks put the caret, a letter lands there, the value stays clean, and all can be undone', async ({
  quire,
  page,
}) => {
  test.setTimeout(60_000 + RUNS * 5000);
  const field = await quire.mount();
  const failures = [];
  for (const { html, steps } of fc.sample(runs, { seed: SEED, numRuns: RUNS })) {
    const loaded = await field.run(({ editor, control }, html) => {
      control.setValue(html);
      editor.setSelection('start');
      return editor.getHtml();
    }, html);
    const story = [loaded];
    let value = html;
    let faults = [];
    for (const { key, x, y, clicks } of steps) {
      if (key) {
        await page.keyboard.press(key);
      } else {
        const box = await field.text.boundingBox();
        // Further left stands the button of a table's menu.
        await page.mouse.click(box.x + 30 + x, box.y + 2 + ((box.height - 4) * y) / 100, {
          clickCount: clicks,
        });
      }
      const now = await field.run(inspect, faultsIn.toString());
      story.push(
        `${key ?? `${clicks} clicks at ${x}, ${y}%`} ${now.value === value ? '' : now.value}`,
      );
      faults = [
        ...now.faults,
        !now.hasFocus && 'lost focus',
        key === 'X' && now.beforeCaret !== 'X' && 'the letter is not before the caret',
        // An item's own style is Quire's, for its marker.
        BROWSER_MARKUP.test(now.value.replace(/<li [^>]*>/g, '')) && "has the browser's markup",
      ].filter(Boolean);
      value = now.value;
      if (faults.length > 0) break;
    }
    const { undone, redone } = await field.run(undoAndRedoAll);
    if (undone !== loaded) faults.push(`undo gives ${undone}`);
    if (redone !== (value === html ? loaded : value)) faults.push(`redo gives ${redone}`);
    if (faults.length > 0) failures.push([faults.join(), ...story].join('\n  '));
  }
  expect(failures.length, failures.join('\n')).toBe(0);
});
