import { expect, test } from '../support/shared-page';

const BOLD = 'ControlOrMeta+b';
const MENTION = '<span class="quire-mention" contenteditable="false" data-mention="1">@Ada</span>';
const table = (cells) => `<table style="width: 100%;"><tbody><tr>${cells}</tr></tbody></table>`;
const has = (field, ...format) => field.run(({ editor }, all) => editor.hasFormat(...all), format);
const expectPressed = (field, name, isOn) =>
  expect(field.button(name)).toHaveAttribute('aria-pressed', String(isOn));

// prettier-ignore
const SPELLINGS = [
  ['bold', '<p><span style="font-weight: 700;">ab</span></p>', '<p><span style="font-weight: 700;">a</span>b</p>'],
  ['bold', '<p><span style="font-weight: bolder;">b</span></p>', '<p>b</p>'],
  ['bold', '<p><span style="font: bold 12px Arial;">b</span></p>', '<p><span style="font-family: Arial; font-size: 12px;">b</span></p>'],
  ['bold', '<p style="font-weight: 600;">ab</p>', '<p><strong>a</strong>b</p>'],
  ['bold', '<ul><li style="font-weight: bold;"><strong>ab</strong></li></ul>', '<ul><li><strong>a</strong>b</li></ul>'],
  ['italic', table('<td style="font-style: italic;">ab</td>'), table('<td><em>a</em>b</td>')],
  ['underline', '<p><span style="text-decoration: underline line-through;">b</span></p>', '<p><span style="text-decoration: line-through;">b</span></p>'],
  ['strike', '<p><span style="text-decoration: line-through wavy red;">b</span></p>', '<p>b</p>'],
  ['strike', '<p style="text-decoration-line: line-through;">ab</p>', '<p><s>a</s>b</p>'],
  ['subscript', '<p><span style="vertical-align: sub;">b</span></p>', '<p>b</p>'],
  ['color', '<p><font color="red">ab</font></p>', '<p><font color="red">a</font>b</p>'],
  ['fontFamily', '<p><font face="Arial" size="5">b</font></p>', '<p><font size="5">b</font></p>'],
  ['backgroundColor', '<p><span style="background: yellow;">b</span></p>', '<p>b</p>'],
];
test('a format that shows as on is turned off, however it is spelt', async ({ quire }) => {
  const field = await quire.mount();
  for (const [name, before, after] of SPELLINGS) {
    await field.run(({ control }, html) => control.setValue(html), before);
    await field.selectText('b');
    expect(await has(field, name), before).toBe(true);
    await field.format(name);
    expect(await has(field, name), before).toBe(false);
    await field.expectOneStep(before, after);
  }
});

test('a partly formatted selection shows as off, and is first made all on', async ({ quire }) => {
  const field = await quire.mount({ value: '<p><strong>a</strong>b</p>' });
  await field.select('all');
  await expectPressed(field, 'Bold', false);
  await field.button('Bold').click();
  expect(await field.value()).toBe('<p><strong>ab</strong></p>');
  await expectPressed(field, 'Bold', true);
  await field.format('subscript');
  await field.format('superscript');
  expect(await field.value()).toBe('<p><sup><strong>ab</strong></sup></p>');
  await expect(field.format('color', 'loud')).rejects.toThrow('"loud" cannot be the value');
});

test('selected cells are formatted, and stay selected', async ({ quire, page }) => {
  const field = await quire.mount({ value: table('<td>a</td><td>b</td><td>c</td>') });
  await field.text.locator('td').first().hover();
  await page.mouse.down();
  await field.text.locator('td').nth(1).hover();
  await page.mouse.up();
  await field.button('Italic').click();
  expect(await field.value()).toBe(table('<td><em>a</em></td><td><em>b</em></td><td>c</td>'));
  await expectPressed(field, 'Italic', true);
  await field.button('Clear formatting').click();
  expect(await field.value()).toBe(table('<td>a</td><td>b</td><td>c</td>'));
});

test('bold covers an atom from outside, and clearing keeps it whole', async ({ quire }) => {
  const value = `<p>${MENTION} b</p>`;
  const field = await quire.mount({ value });
  await field.select('all');
  await field.button('Bold').click();
  expect(await field.value()).toBe(`<p><strong>${MENTION} b</strong></p>`);
  await field.button('Clear formatting').click();
  expect(await field.value()).toBe(value);
});

test('nothing shows as on until something is selected', async ({ quire }) => {
  const field = await quire.mount({ value: '<ul><li><strong>a</strong></li></ul>' });
  for (const name of ['Bold', 'Bullet list']) await expectPressed(field, name, false);
  expect(await has(field, 'bold')).toBe(false);
  await field.text.getByText('a').click();
  for (const name of ['Bold', 'Bullet list']) await expectPressed(field, name, true);
});

test('a caret in a word formats the word, and one in a link the link', async ({ quire, page }) => {
  const field = await quire.mount({ value: '<p>one <a href="/a" title="t">b c</a></p>' });
  await field.select(1);
  await page.keyboard.press(BOLD);
  await page.keyboard.type('x');
  await field.select(6);
  await field.format('link', '/b');
  expect(await field.value()).toBe('<p><strong>oxne</strong> <a href="/b" title="t">b c</a></p>');
  await field.format('link', null);
  expect(await field.value()).toBe('<p><strong>oxne</strong> b c</p>');
});

test.describe('a format at a bare caret', () => {
  test('is in neither the DOM nor the value until text comes, and is undone with it', async ({
    quire,
    page,
  }) => {
    const field = await quire.mount({ value: '<p>a</p>' });
    await field.select('end');
    await field.button('Bold').click();
    await field.choose('Text colour', 'Red');
    await expectPressed(field, 'Bold', true);
    expect(await field.text.innerHTML()).toBe('<p>a</p>');
    expect(await field.state()).toMatchObject({ dirty: false });
    await page.keyboard.type('bc');
    const typed = (text) => `<p>a<span style="color: #dc2626;"><strong>${text}</strong></span></p>`;
    expect(await field.run(({ values }) => values)).toEqual([typed('b'), typed('bc')]);
    await field.expectOneStep('<p>a</p>', typed('bc'));
  });

  test('survives Enter, and ends when the caret moves', async ({ quire, page }) => {
    const field = await quire.mount({ value: '<p><strong>a</strong></p>' });
    await field.select('end');
    await page.keyboard.press(BOLD);
    await page.keyboard.press('ControlOrMeta+i');
    await page.keyboard.press('Enter');
    await expectPressed(field, 'Bold', false);
    await page.keyboard.type('b');
    await page.keyboard.press(BOLD);
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('ArrowRight');
    await expectPressed(field, 'Bold', false);
    await page.keyboard.type('c');
    expect(await field.value()).toBe('<p><strong>a</strong></p><p><em>bc</em></p>');
  });

  test('goes to composed text, to text without a key, and to insertText', async ({
    quire,
    page,
  }) => {
    const field = await quire.mount({ value: '<p>a</p>' });
    const devTools = await page.context().newCDPSession(page);
    await field.select('end');
    await field.format('bold');
    for (const text of ['ㅎ', '하'])
      await devTools.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
    await devTools.send('Input.insertText', { text: '한' });
    await field.format('clear');
    await expectPressed(field, 'Bold', false);
    await page.keyboard.insertText('bc');
    await field.format('code');
    await field.run(({ editor }) => editor.insertText('d'));
    expect(await field.value()).toBe('<p>a<strong>한</strong>bc<code>d</code></p>');
  });

  test("takes only the new letters of a word that Android's keyboard composes again", async ({
    quire,
    page,
  }) => {
    const field = await quire.mount({ value: '<p>ab</p>' });
    const devTools = await page.context().newCDPSession(page);
    await field.select('end');
    await field.format('bold');
    const compose = (text, more = {}) =>
      devTools.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
        ...more,
      });
    await compose('abc', { replacementStart: 0, replacementEnd: 2 });
    await compose('abcd');
    await devTools.send('Input.insertText', { text: 'abcd' });
    expect(await field.value()).toBe('<p>ab<strong>cd</strong></p>');
  });

  test('makes a link of all that is typed', async ({ quire, page }) => {
    const field = await quire.mount({ value: '<p>a</p>' });
    await field.select('end');
    await field.format('link', '/x');
    await page.keyboard.type('bc');
    await page.keyboard.press('Enter');
    await page.keyboard.type('d');
    expect(await field.value()).toBe('<p>a<a href="/x">bc</a></p><p>d</p>');
  });
});

test.describe("the engine's own commands", { tag: '@vendor' }, () => {
  const value = '<p><span style="font-weight: 700;">a</span></p>';
  const exec = (field, command) =>
    field.run(({ editor }, command) => {
      const { native, engine } = editor.wrapper;
      if (engine === 'froala') native.commands.exec(command.froala[0], command.froala.slice(1));
      else native.execCommand(command.tinymce[0], false, command.tinymce[1]);
    }, command);
  const bold = { froala: ['bold'], tinymce: ['mceToggleFormat', 'bold'] };

  test("run Quire's, with their events, unless a handler cancels them", async ({ quire }) => {
    const field = await quire.mount({ value });
    await field.select('all');
    await field.run((field) => {
      const { native, engine } = field.editor.wrapper;
      Object.assign(field, { heard: [], cancels: true });
      const isBold = (event) => (event.value ?? event) === 'bold';
      const after = (event) => void (isBold(event) && field.heard.push('after'));
      const before = (event) => {
        if (!isBold(event)) return undefined;
        field.heard.push('before');
        if (field.cancels) event.preventDefault?.();
        return field.cancels ? false : undefined;
      };
      if (engine === 'froala') native.events.on('commands.before', before);
      else native.on('BeforeExecCommand', before);
      if (engine === 'froala') native.events.on('commands.after', after);
      else native.on('ExecCommand', after);
    });
    await exec(field, bold);
    expect(await field.value()).toBe(value);
    await field.run((field) => void (field.cancels = false));
    await exec(field, bold);
    expect(await field.run(({ heard }) => heard)).toEqual(['before', 'before', 'after']);
    await field.expectOneStep(value, '<p>a</p>');
  });

  test("reach an extension's handler, as the wrapper's and the browser's do", async ({ quire }) => {
    const field = await quire.mount({ value });
    await field.select('all');
    await field.run((field) => {
      field.heard = [];
      for (const name of 'strike clear bulletList indent quote align block fontSize italic'.split(
        ' ',
      ))
        field.editor.addFormat({ name, apply: (to) => void field.heard.push(`${name} ${to}`) });
    });
    for (const [froala, tinymce] of [
      [['strikeThrough'], ['Strikethrough']],
      [['clearFormatting'], ['RemoveFormat']],
      [['formatUL'], ['InsertUnorderedList']],
      [['indent'], ['Indent']],
      [['quote', 'increase'], ['mceBlockQuote']],
      [['align', 'justify'], ['JustifyFull']],
      [
        ['paragraphFormat', 'H2'],
        ['FormatBlock', 'h2'],
      ],
      [
        ['fontSize', '9pt'],
        ['FontSize', '9pt'],
      ],
    ])
      await exec(field, { froala, tinymce });
    await field.run(({ editor }) => {
      editor.wrapper.format('block', 'pre');
      const init = { inputType: 'formatItalic', bubbles: true, cancelable: true };
      editor.root.dispatchEvent(new InputEvent('beforeinput', init));
    });
    expect((await field.run(({ heard }) => heard)).join()).toBe(
      'strike null,clear null,bulletList null,indent null,quote null,align justify,block h2,fontSize 9pt,block pre,italic null',
    );
    expect(await field.value()).toBe(value);
  });

  test('keep what native options make of them', async ({ quire }) => {
    const nativeOptions = {
      froala: { indentMargin: 10 },
      tinymce: { indentation: '10px', formats: { bold: { inline: 'span', classes: 'b' } } },
    };
    const field = await quire.mount({ value: '<p>a</p>', nativeOptions });
    await field.select('all');
    await exec(field, { froala: ['indent'], tinymce: ['Indent'] });
    await exec(field, bold);
    const text = field.engine === 'froala' ? '<strong>a</strong>' : '<span class="b">a</span>';
    await expect.poll(() => field.value()).toBe(`<p style="margin-left: 10px;">${text}</p>`);
  });
});

test('a format waits for text though the app captures `input` on the page', async ({
  quire,
  page,
}) => {
  const field = await quire.mount({ value: '<p>a</p>' });
  await field.run(({ editor }) =>
    editor.root.ownerDocument.addEventListener('input', () => undefined, {
      capture: true,
      once: true,
    }),
  );
  await field.select('end');
  await field.format('bold');
  await page.keyboard.type('bc');
  await field.expectOneStep('<p>a</p>', '<p>a<strong>bc</strong></p>');
});
