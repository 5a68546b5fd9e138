import { createRequire } from 'node:module';
import fc from 'fast-check';
import { FieldDriver } from '../support/field';
import { actAsAndroid } from '../support/keyboards';
import { expect, test } from '../support/test';

// The library's folder is CommonJS to Node.
const { EVERYDAY_BLOCKS, RARE_BLOCKS, documentOf, faultsIn } = createRequire(import.meta.url)(
  '../../../projects/ngx-quire/editing/documents.spec-helper',
);

const ENGINES = ['quire', 'froala', 'tinymce'];

const TRIALS = Number(process.env['TRIALS'] ?? 300);
const SEED = Number(process.env['SEED'] ?? 1);

const KEYS = ['Enter', 'Shift+Enter', 'Backspace', 'Delete', 'Tab', 'Shift+Tab', 'Y', 'Space'];
const FORMATS = [
  ...'bold italic underline strike code subscript superscript clear'
    .split(' ')
    .map((name) => [name]),
  ...'bulletList numberedList quote indent outdent'.split(' ').map((name) => [name]),
  ...['p', 'h3', 'pre'].map((tag) => ['block', tag]),
  ['color', '#0000ff'],
  ['color', null],
  ['backgroundColor', '#ffff00'],
  ['fontFamily', 'serif'],
  ['fontSize', '24px'],
  ['align', 'center'],
  ['link', '/new'],
  ['link', null],
];
const TABLE_COMMANDS =
  'addRowAbove addRowBelow addColumnBefore addColumnAfter deleteRow deleteColumn delete merge split headerRow headerColumn';

const widget = (tag, name, fallback) =>
  `<${tag} contenteditable="false" data-quire-atom="1" data-value='{"name":"${fallback}","count":1}' data-widget="${name}">${fallback}</${tag}>`;

/** In every second trial, components take the place of rules and atoms. */
const withWidgets = (trial) =>
  trial.from % 2
    ? trial
    : {
        ...trial,
        html: trial.html
          .replace(/<span contenteditable="false">(\w+)<\/span>/g, (_all, text) =>
            widget('span', 'chip', text),
          )
          .replace(/<hr>|<div contenteditable="false">W<\/div>/g, widget('div', 'card', 'W')),
      };

const trials = fc
  .record({
    html: fc.oneof(
      { weight: 3, arbitrary: documentOf(EVERYDAY_BLOCKS) },
      { weight: 1, arbitrary: documentOf([...EVERYDAY_BLOCKS, ...RARE_BLOCKS]) },
    ),
    from: fc.nat(999),
    length: fc.oneof(fc.constant(0), fc.constant(0), fc.nat(5), fc.nat(40)),
    gesture: fc.oneof(
      { weight: 5, arbitrary: fc.record({ key: fc.constantFrom(...KEYS) }) },
      { weight: 4, arbitrary: fc.record({ format: fc.constantFrom(...FORMATS) }) },
      { weight: 1, arbitrary: fc.record({ table: fc.constantFrom(...TABLE_COMMANDS.split(' ')) }) },
    ),
  })
  .filter(({ html, gesture }) => !gesture.table || html.includes('<table'))
  .map(withWidgets);

const ENGINE_MARKUP = /fr-|mce|data-quire(?!-atom)|<font|initial|[\u200b\ufeff]|(?:class|style)=""/;

// These four run in the page.

const mountOn = (engine) =>
  starting.then(() => {
    const { engineProviders, provideWidgets, widgets } = app.tools;
    app.mount({ providers: [engineProviders(engine), provideWidgets(widgets.chip, widgets.card)] });
  });

function start({ editor, control }, { html, from, length, gesture }) {
  control.setValue('');
  control.setValue(html);
  editor.setSelection('end');
  const places = Array.from({ length: editor.getSelection().end + 1 }, (_each, place) => place);
  const isInCell = (start) => {
    const node = editor.rangeAt({ start, end: start }).startContainer;
    return (node.closest ? node : node.parentElement).closest('td');
  };
  const starts = gesture.table ? places.filter(isInCell) : places;
  const start = starts[from % starts.length];
  editor.setSelection({ start, end: start + length });
  const before = { html: editor.getHtml(), selection: editor.getSelection() };
  if (gesture.format) editor.format(...gesture.format);
  if (gesture.table) editor.execute(`table.${gesture.table}`);
  return before;
}

/** Tab may have left the field. */
function readAndRefocus({ editor }, selection) {
  const hasFocus = editor.root.matches(':focus');
  if (!hasFocus) editor.setSelection(selection);
  return { html: editor.getHtml(), selection: editor.getSelection(), hasFocus };
}

function readAndTravel({ editor, control }, faultsIn) {
  const { value } = control;
  for (let steps = 0; steps < 2; steps++) editor.undo();
  const undone = { html: editor.getHtml(), selection: editor.getSelection() };
  for (let steps = 0; steps < 2; steps++) editor.redo();
  const redone = control.value;
  control.setValue('');
  control.setValue(value);
  const { body } = new DOMParser().parseFromString(value, 'text/html');
  const faults = (0, eval)(`(${faultsIn})`)(body);
  return { value, undone, redone, reloaded: editor.getHtml(), faults };
}

async function perform(field, trial) {
  const { keyboard } = field.page;
  const before = await field.run(start, trial);
  if (trial.gesture.key) await keyboard.press(trial.gesture.key);
  const between = await field.run(readAndRefocus, before.selection);
  await keyboard.press('X');
  return { before, between, ...(await field.run(readAndTravel, faultsIn.toString())) };
}

function faultsOf({ before, between, value, undone, redone, reloaded, faults }, first) {
  // A gesture that changed nothing is no undo step.
  const { selection } = between.html === before.html ? between : before;
  const isSame = (one, other) => JSON.stringify(one) === JSON.stringify(other);
  const restoresSelection = [before.selection, selection].some((each) =>
    isSame(undone.selection, each),
  );
  return [
    value !== first.value && 'differs from the first',
    between.hasFocus !== first.between.hasFocus && `${between.hasFocus ? 'keeps' : 'loses'} focus`,
    !value.includes('X') && 'lost the letter',
    ENGINE_MARKUP.test(value) && 'has engine markup',
    reloaded !== value && `loads as ${reloaded}`,
    undone.html !== before.html && `undo gives ${undone.html}`,
    !restoresSelection && `undo selects ${JSON.stringify(undone.selection)}`,
    redone !== value && `redo gives ${redone}`,
    ...faults,
  ].filter(Boolean);
}

async function onEachEngine(quire, page) {
  await quire.open();
  const fields = {};
  for (const [index, engine] of ENGINES.entries()) {
    await page.evaluate(mountOn, engine);
    fields[engine] = await new FieldDriver(page, engine, index).ready();
  }
  await page.evaluate(mountOn, 'quire');
  fields.android = await new FieldDriver(page, 'quire', ENGINES.length).ready();
  await fields.android.run(actAsAndroid);
  return fields;
}

test('any gesture and a letter give one well-formed value on all engines and in all browsers, which undo and redo restore', async ({
  quire,
  page,
  browser,
  otherBrowser,
}) => {
  test.setTimeout(60_000 + TRIALS * 3000);
  const onOwnEngine = async (own) => {
    await own.evaluate(mountOn, 'quire');
    return new FieldDriver(own, 'quire').ready();
  };
  const inChromium = async () => {
    const own = await browser.newPage();
    await own.goto(page.url());
    return onOwnEngine(own);
  };
  const fields = otherBrowser
    ? { chromium: await inChromium(), [otherBrowser]: await onOwnEngine(page) }
    : await onEachEngine(quire, page);
  const names = Object.keys(fields);

  const failures = [];
  for (const [index, trial] of fc.sample(trials, { seed: SEED, numRuns: TRIALS }).entries()) {
    const results = [];
    for (const field of Object.values(fields)) results.push(await perform(field, trial));
    const faults = results.map((result) => faultsOf(result, results[0]));
    if (faults.flat().length === 0) continue;
    const { start, end } = results[0].before.selection;
    failures.push(
      `Trial ${index} of SEED=${SEED}: ${JSON.stringify(trial.gesture)} at ${start}-${end} in`,
      `  ${trial.html}`,
      ...results.map(({ value }, at) => `  ${names[at]}: ${[value, ...faults[at]].join('\n    ')}`),
    );
  }
  if (otherBrowser) await fields.chromium.page.close();
  expect(failures.length, failures.join('\n')).toBe(0);
});
