import { expect, serverTest, sketch, test } from '../support/review';
import { test as onOwnPage } from '../support/test';

const MARKDOWN = '# Plan\n\nSee **this**.\n\n- one\n- two';
const PLAIN = '<p># Plan</p><p><br></p><p>See **this**.</p><p><br></p><p>- one</p><p>- two</p>';
const FORMATTED = '<h1>Plan</h1><p>See <strong>this</strong>.</p><ul><li>one</li><li>two</li></ul>';
const CELLS = 'a\tb\r\n"c\nd"\te\r\n';
const CELLS_AS_TEXT = /^<p>a(?:&nbsp;)+ b<\/p>/;

const table = (...rows) =>
  `<table><tbody>${rows.map((row) => `<tr><td>${row.join('</td><td>')}</td></tr>`).join('')}</tbody></table>`;
const expectValue = (field, value) =>
  expect.poll(() => field.value(), { intervals: [25] }).toBe(value);
const undo = (field) => field.page.keyboard.press('ControlOrMeta+z');

/** Pastes into a value, and waits until the paste has had its second step, if it gets one. */
async function paste(field, data, value = '', [start, end] = ['end']) {
  await field.run(({ control }, value) => control.setValue(value), value);
  await field.run(({ editor }) => editor.focus());
  await field.select(start, end);
  await field.paste(typeof data === 'string' ? { text: data } : data);
  await field.page.evaluate(() => app.ref.whenStable());
  return field.value();
}

const withExtension = (quire, initialize) =>
  quire.mount((0, eval)(`() => ({ extensions: [{ name: 'own', initialize: ${initialize} }] })`));

test('text with tabs and lines becomes cells on an empty line and in a cell', async ({ quire }) => {
  const field = await quire.mount();
  const pasted = table(['a', 'b'], ['c<br>d', 'e']);
  expect(await paste(field, CELLS)).toBe(`${pasted}<p><br></p>`);
  await undo(field);
  await expectValue(field, '');

  const before = table(['1', '2'], ['3', '4']);
  const filled = table(['1', '2', '<br>'], ['3', 'a', 'b'], ['<br>', 'c<br>d', 'e']);
  expect(await paste(field, CELLS, before, [7])).toBe(filled);
  await field.expectOneStep(before, filled);
  expect(await paste(field, 'x\ty\n', before, [0])).toBe(table(['x', 'y'], ['3', '4']));

  expect(await paste(field, CELLS, '<p>x</p>')).not.toContain('<table');
  expect(await paste(field, 'if (a) {\n\tb();\n}')).not.toContain('<table');
});

test('Markdown pastes formatted, and undo gives the text and then takes it out', async ({
  quire,
}) => {
  const field = await quire.mount();
  expect(await paste(field, MARKDOWN)).toBe(FORMATTED);
  await undo(field);
  await expectValue(field, PLAIN);
  await undo(field);
  await expectValue(field, '');

  const vscode = { 'vscode-editor-data': '{"version":1,"mode":"markdown"}' };
  for (const [data, value, selection, expected] of [
    [' **b** ', '<p>ac</p>', [1], '<p>a <strong>b</strong> !c</p>'],
    ['**b**', '<h2>axc</h2>', [1, 2], '<h2>a<strong>b!</strong>c</h2>'],
    ['**a**\n', '<p>b</p>', [0], '<p><strong>a</strong></p><p>!b</p>'],
    [
      '**To:** a\n**From:** b',
      '',
      [0],
      '<p><strong>To:</strong> a<br><strong>From:</strong> b!</p>',
    ],
    [
      '- b\n- c',
      '<ul><li>a</li><li><br></li></ul>',
      [2],
      '<ul><li>a</li><li>b</li><li>c!</li></ul>',
    ],
    ['- b\n- c', table(['<br>', 'x']), [0], table(['<ul><li>b</li><li>c!</li></ul>', 'x'])],
    ['|a|\n|-|\n|b|', table(['<br>', 'x']), [0], table(['a', 'x'], ['b!', '<br>'])],
    ['```sh\nls\n```', '<p>a</p>', [1], '<p>a</p><pre class="language-sh">ls!</pre>'],
    [
      { text: '**a**', html: '<div>**a**</div>', types: vscode },
      '',
      [0],
      '<p><strong>a!</strong></p>',
    ],
    [{ text: '**a**', html: '<p>**a**</p>' }, '', [0], '<p>**a**!</p>'],
    ['**b**', '<pre>a</pre>', [1], '<pre>a**b**!</pre>'],
    ['**b**', '<p><code>ac</code></p>', [1], '<p><code>a**b**!c</code></p>'],
  ]) {
    await paste(field, data, value, selection);
    await field.page.keyboard.type('!');
    expect.soft(await field.value(), JSON.stringify(data)).toBe(expected);
  }
});

test('the keys for plain text, a single line and the settings keep text plain', async ({
  quire,
  page,
}) => {
  const field = await quire.mount();
  for (const text of [MARKDOWN, CELLS]) {
    await paste(field, text);
    await field.run(({ control }) => control.setValue(''));
    await field.select('end');
    await page.keyboard.press('ControlOrMeta+Shift+v');
    await page.evaluate(() => app.ref.whenStable());
    expect(await field.value()).toMatch(text === CELLS ? CELLS_AS_TEXT : PLAIN);
  }
  expect(await paste(field, MARKDOWN)).toBe(FORMATTED);

  expect(await paste(await quire.mount({ singleLine: true }), '**a**')).toContain('**a**');
  const off = await withExtension(quire, (editor) =>
    editor.configure({ pasteMarkdown: false, pasteCells: false }),
  );
  expect(await paste(off, MARKDOWN)).toBe(PLAIN);
  expect(await paste(off, CELLS)).toMatch(CELLS_AS_TEXT);
});

test("an app's paste filters and permissions have their say", async ({ quire }) => {
  const field = await withExtension(quire, (editor) => {
    editor.addPasteFilter((html, data) => window.filter(html, data.getData('text/plain')));
    editor.addCommand({ name: 'table.insert', permission: 'tables', run: () => undefined });
    editor.addGuard((permission) => permission !== 'tables' || !window.hasNoTables);
  });
  // For plain text, this gives just what it is given.
  await field.run(() => {
    window.hasNoTables = false;
    window.filter = (_html, text) => `<p>${text.split('\n').join('</p><p>')}</p>`;
  });
  expect(await paste(field, '- a\n- b')).toBe('<p>- a</p><p>- b</p>');
  expect(await paste(field, 'a\tb\nc\td')).toBe('<p>a b</p><p>c d</p>');

  await field.run(() => {
    window.hasNoTables = true;
    window.filter = (html) => html.replaceAll('h1>', 'h2>');
  });
  expect(await paste(field, MARKDOWN)).toBe(FORMATTED.replaceAll('h1>', 'h2>'));
  expect(await paste(field, CELLS)).toMatch(CELLS_AS_TEXT);
});

test('text stays plain if content rules would take its cells or addresses', async ({ quire }) => {
  const field = await quire.mount(() => ({
    providers: [app.tools.provideContentRules({ validElements: 'p,br,strong,ul,li' })],
  }));
  expect(await paste(field, MARKDOWN)).toBe(FORMATTED.replaceAll('h1>', 'p>'));
  expect(await paste(field, '**a** [b](/c)')).toBe('<p>**a** [b](/c)</p>');
  expect(await paste(field, CELLS)).toMatch(CELLS_AS_TEXT);
});

test('the linking of addresses adds no undo step to Markdown', async ({ quire }) => {
  const field = await quire.mount(() => ({ providers: app.tools.provideEssentials() }));
  await paste(field, 'www.example.org');
  await expect.poll(() => field.value()).toContain('<a ');
  expect(await paste(field, '**a** https://example.org')).toContain('</strong> <a ');
  await undo(field);
  await expectValue(field, '<p>**a** https://example.org</p>');
  await undo(field);
  await expectValue(field, '');
});

test('Markdown and cells are tracked as insertions', async ({ track }) => {
  const field = await track('');
  const before = '<p>old</p><p>end</p>';
  await paste(field, MARKDOWN, before, [0, 3]);
  expect(await field.resolved()).toEqual([before, `${FORMATTED}<p>end</p>`]);
  expect(await field.value()).not.toContain('**');
  await undo(field);
  expect(await field.resolved()).toEqual([before, `${PLAIN}<p>end</p>`]);
  await undo(field);
  await expectValue(field, before);

  expect(sketch(await paste(field, 'x\ty\n', table(['1', '2']), [0]))).toContain('[2]{y}');
});

serverTest('in a live document, both people see each step', async ({ live }) => {
  serverTest.slow();
  const people = await (await live('<p><br></p>')).pair();
  const [ada] = people;
  await ada.text.click();
  await ada.paste({ text: MARKDOWN });
  for (const value of [FORMATTED, PLAIN, '']) {
    for (const person of people) await person.expectValue(value);
    await undo(ada);
  }
});

onOwnPage(
  'nothing waits for the parser, and nothing is lost without it',
  async ({ quire, page }) => {
    const release = await quire.hold('markdown-parser');
    const field = await quire.mount();
    await field.text.click();
    await field.paste({ text: '**a**' });
    await page.keyboard.type(' b\n');
    await field.paste({ text: '**cd**' });
    await page.keyboard.press('Backspace');
    await expectValue(field, '<p>**a** b</p><p>**cd*</p>');
    release();
    await expectValue(field, '<p><strong>a</strong> b</p><p>**cd*</p>');
    await page.keyboard.type('!');
    await expectValue(field, '<p><strong>a</strong> b</p><p>**cd*!</p>');

    let fetches = 0;
    await page.route('**/markdown-parser-*.js', (route) => (fetches++, route.abort()));
    await quire.open();
    const offline = await quire.mount();
    await paste(offline, 'Plain words.');
    expect(fetches).toBe(0);
    expect(await paste(offline, MARKDOWN)).toBe(PLAIN);
    expect(fetches).toBe(1);
  },
);
