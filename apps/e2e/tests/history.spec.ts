import { expect, test } from '../support/shared-page';

const record = (field) =>
  field.run((field) => {
    field.heard = [];
    for (const event of ['change', 'load'])
      field.editor.on(event, ({ origin, replacements }) =>
        field.heard.push([
          origin,
          ...replacements.map(({ start, end, text }) => `${start}-${end}:${text}`),
        ]),
      );
  });
const heard = (field) => field.run(({ heard }) => heard.splice(0));
const state = (field) => field.run(({ editor, control }) => [control.value, editor.getSelection()]);

test('each edit hands over what it replaced, and where it came from', async ({ quire, page }) => {
  const field = await quire.mount({ value: '<p>aa</p><ul><li>b</li><li>b</li></ul>' });
  await record(field);
  await field.select(1);
  await page.keyboard.press('a');
  await field.select(5);
  await page.keyboard.press('Enter');
  await field.select(0, 2);
  await field.format('bold');
  await page.keyboard.press('x');
  expect(await heard(field)).toEqual([
    ['local', '1-1:a'],
    ['local', '5-5:\n'],
    ['local'],
    ['local', '0-2:x'],
  ]);
  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.press('ControlOrMeta+y');
  await field.run(({ control }) => control.setValue('<p>xa c</p>'));
  expect((await heard(field)).map(([origin]) => origin)).toEqual(['undo', 'redo', 'form']);
});

test('a position keeps to its text through typing, a table and undo', async ({ quire, page }) => {
  const field = await quire.mount({ value: '<p>one two</p><p>three</p>' });
  await field.run((field) => {
    field.at = 8;
    field.editor.on('change', (change) => (field.at = change.map(field.at)));
  });
  const word = () =>
    field.run(({ editor, at }) => String(editor.rangeAt({ start: at, end: at + 5 })));
  await field.select(3);
  await page.keyboard.type(' more\n');
  await field.run(({ editor }) => editor.insertHtml('<table><tr><td>a</td><td></td></tr></table>'));
  expect(await word()).toBe('three');
  for (let step = 0; step < 3; step++) {
    await page.keyboard.press('ControlOrMeta+z');
    expect(await word()).toBe('three');
  }
  expect(await field.value()).toBe('<p>one two</p><p>three</p>');
});

test('typing, deleting and Enter are steps, and undo restores each selection', async ({
  quire,
  page,
}) => {
  const field = await quire.mount({ value: '<p>one two</p>' });
  // With a still clock no step ends for a rest, however slow the machine is.
  await page.evaluate(() => {
    const { now } = Date;
    const time = now();
    Date.now = () => time;
    window.restoreClock = () => (Date.now = now);
  });
  await field.select(4, 7);
  await page.keyboard.type('four');
  for (const key of ['Backspace', 'Backspace', 'Enter']) await page.keyboard.press(key);
  await page.evaluate(() => window.restoreClock());
  const seen = [];
  while (await field.run(({ editor }) => editor.canUndo())) {
    await page.keyboard.press('ControlOrMeta+z');
    seen.push(await state(field));
  }
  expect(seen).toEqual([
    ['<p>one fo</p>', { start: 6, end: 6 }],
    ['<p>one four</p>', { start: 8, end: 8 }],
    ['<p>one two</p>', { start: 4, end: 7 }],
  ]);
});

test('undo touches only the item that the edit did', async ({ quire, page }) => {
  const field = await quire.mount({ value: `<ul>${'<li>item</li>'.repeat(50)}</ul>` });
  await field.select(102);
  await page.keyboard.press('Enter');
  const touched = await field.run(({ editor }) => {
    const items = [...editor.root.querySelectorAll('li')];
    editor.undo();
    return items.filter((item) => !item.isConnected).length;
  });
  expect(touched).toBe(1);
  expect(await field.value()).toBe(`<ul>${'<li>item</li>'.repeat(50)}</ul>`);
});

test(
  "the engine's own undo, edits and change events go through Quire's history",
  { tag: '@vendor' },
  async ({ quire, page }) => {
    const field = await quire.mount({ value: '<p>a</p>' });
    await field.run((field) => {
      const { native } = field.editor.wrapper;
      field.events = 0;
      if (native.execCommand) native.on('change', () => field.events++);
      else native.events.on('contentChanged', () => void field.events++);
    });
    await field.select('end');
    await page.keyboard.press('Enter');
    await expect.poll(() => field.run(({ events }) => events)).toBe(1);
    await field.run(
      ({
        editor: {
          wrapper: { native },
        },
      }) => {
        if (native.execCommand) return void native.insertContent('b');
        native.html.insert('b');
        native.undo.saveStep();
      },
    );
    await expect.poll(() => field.run(({ events }) => events)).toBe(2);
    const undo = () =>
      field.run(
        ({
          editor: {
            wrapper: { native },
          },
        }) => void (native.execCommand ? native.execCommand('Undo') : native.commands.undo()),
      );
    await undo();
    expect(await field.value()).toBe('<p>a</p><p><br></p>');
    await undo();
    expect(await field.value()).toBe('<p>a</p>');
  },
);

test("the app's native option for Enter wins", { tag: '@vendor' }, async ({ quire, page }) => {
  const nativeOptions = { froala: { enter: 1 }, tinymce: { forced_root_block: 'div' } };
  const field = await quire.mount({ value: '<h1>a</h1>', nativeOptions });
  await field.select(1);
  await page.keyboard.type('\nb');
  expect(await field.value()).toBe('<h1>a</h1><div>b</div>');
});

test(
  "the app's native key handlers hear Quire's keys, and can cancel them",
  { tag: '@vendor' },
  async ({ quire, page }) => {
    const field = await quire.mount(() => {
      window.keys = [];
      const hear = ({ key }) => void window.keys.push(key);
      const cancel = (event) => {
        if (event.key !== 'Enter') return undefined;
        event.preventDefault();
        return false;
      };
      const froala = {
        events: {
          keydown: hear,
          initialized() {
            this.events.on('keydown', cancel, true);
          },
        },
      };
      const tinymce = {
        setup(editor) {
          editor.on('keydown', cancel);
          editor.on('init', () =>
            editor.on('keydown', (event) => event.key === 'Enter' || hear(event)),
          );
        },
      };
      return { value: '<p>ab</p>', nativeOptions: { froala, tinymce } };
    });
    await field.select(1);
    for (const key of ['Enter', 'Backspace', 'c']) await page.keyboard.press(key);
    expect(await field.value()).toBe('<p>cb</p>');
    expect(await page.evaluate(() => window.keys)).toEqual(['Backspace', 'c']);
  },
);
