import { expect, test } from '../support/shared-page';

/** Mounts with one extension, whose `initialize` runs in the page. */
const withExtension = (quire, initialize, options = {}) =>
  quire.mount(
    (0, eval)(
      `() => ({ ...${JSON.stringify(options)}, extensions: [{ name: 'test', initialize: ${initialize} }] })`,
    ),
  );

test('every level of injector adds its extensions, and the nearest wins by name', async ({
  quire,
  page,
}) => {
  await quire.open('/levels');
  const field = await quire.start({ host: 'routed' });
  await page.evaluate(() => app.navigate('/levels'));
  await field.ready();
  await expect(field.host.getByRole('button', { name: /^(From|Shared)/ })).toHaveCount(5);
  for (const name of [
    'From root',
    'Shared by route',
    'From module',
    'From parent',
    'From component',
  ]) {
    await field.button(name).click();
    await expect(field.text).toContainText(name);
  }
});

test('a failing extension is reported and taken back, and the others go on', async ({ quire }) => {
  const field = await quire.mount(() => {
    const adds = (name) => (editor) =>
      void editor.addButton({ name, label: name, run: () => app.nothing() });
    const fails = (editor) => {
      adds('half')(editor);
      throw new Error('No account');
    };
    return {
      extensions: [
        { name: 'bad', initialize: fails },
        { name: 'good', initialize: adds('whole') },
      ],
    };
  });
  await expect(field.button('half')).toHaveCount(0);
  await field.button('whole').click();
  expect(await quire.takeErrors()).toEqual([
    'Error: Extension "bad" failed to initialise: No account',
    expect.stringContaining('app.nothing is not a function'),
  ]);
});

test('a missing requirement fails with the fix, and the value is kept', async ({ quire, page }) => {
  const field = await quire.start(() => ({
    value: 'a',
    extensions: [{ name: 'a', requires: ['b'], initialize: () => undefined }],
  }));
  await expect(page.getByRole('alert')).toBeVisible();
  expect(await quire.takeErrors()).toEqual([expect.stringContaining('provideExtensions()')]);
  expect(await field.value()).toBe('a');
});

test('events arrive in order, and clean-up runs with the editor', async ({ quire, page }) => {
  const field = await withExtension(quire, (editor) => {
    window.log = [];
    for (const event of ['ready', 'load', 'change', 'focus', 'blur']) {
      editor.on(event, () => log.push(event));
    }
    editor.listen('keydown', ({ key }) => log.push(key));
    return () => log.push(`end ${editor.getHtml()}`);
  });
  await field.text.click();
  await page.keyboard.type('a');
  await page.getByRole('button', { name: 'After' }).click();
  const log = await field.run(({ editor }) => {
    app.unmount();
    editor.insertText('late');
    return log;
  });
  expect(log).toEqual(['load', 'ready', 'focus', 'a', 'change', 'blur', 'end <p>a</p>']);
});

test('a button follows the selection and signals, and its label stays text', async ({
  quire,
  page,
}) => {
  const field = await withExtension(
    quire,
    (editor) => {
      window.allowed = app.tools.signal(false);
      editor.addButton({
        name: 'loud',
        label: '"Loud" <img src=x onerror="window.ran=1">',
        icon: '<svg viewBox="0 0 20 20" onload="window.ran=1"><circle class="dot" r="5"/></svg>',
        run: () => editor.format('bold'),
        active: () => editor.hasFormat('bold'),
        enabled: () => allowed(),
      });
    },
    { value: '<p>a <b>b</b></p>' },
  );
  const button = field.button('"Loud" <img src=x onerror="window.ran=1">');
  await expect(button.locator('svg .dot')).toBeAttached();
  await expect(button).toBeDisabled();
  await page.evaluate(() => allowed.set(true));
  await expect(button).toBeEnabled();
  await field.select(0);
  await expect(button).toHaveAttribute('aria-pressed', 'false');
  await page.keyboard.press('End');
  await expect(button).toHaveAttribute('aria-pressed', 'true');
  await button.hover();
  await field.settle();
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

test('a menu builds its items each time, and works by keyboard', async ({ quire, page }) => {
  const field = await withExtension(
    quire,
    (editor) => {
      let opened = 0;
      const item = (label) => ({ label, run: () => editor.insertText(label) });
      editor.addMenu({
        name: 'pick',
        label: 'Pick',
        items: () => [item(`<b>${++opened}`), item('z')],
      });
    },
    { toolbar: ['bold', 'pick'], value: '<p>ab</p>' },
  );
  await field.select(1);
  await field.choose('Pick', '<b>1');
  expect(await field.value()).toBe('<p>a&lt;b&gt;1b</p>');

  await page.keyboard.press('Alt+F10');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await expect(field.item('<b>2')).toBeVisible();
  while (!(await field.item('z').evaluate((item) => item.matches(':focus')))) {
    await page.keyboard.press('ArrowDown');
  }
  await page.keyboard.press('Enter');
  await page.keyboard.type('!');
  expect(await field.value()).toBe('<p>a&lt;b&gt;1z!b</p>');
});

test('the context menu shows what is enabled, by mouse and by keyboard', async ({
  quire,
  page,
}) => {
  const field = await withExtension(quire, (editor) => {
    editor.addContextMenuItem({ label: 'Never', enabled: () => false, run: () => undefined });
    editor.addContextMenuItem({ label: 'Stamp', run: () => editor.insertText('*') });
  });
  await field.text.click({ button: 'right' });
  await expect(page.getByRole('menuitem')).toHaveText(['Stamp']);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('menuitem')).toHaveCount(0);
  await page.keyboard.press('ContextMenu');
  await expect(field.item('Stamp')).toBeFocused();
  await page.keyboard.press('Enter');
  expect(await field.state()).toMatchObject({ value: '<p>*</p>', touched: false });
});

test('a shortcut runs a command as one value and one undo step', async ({ quire, page }) => {
  const field = await withExtension(quire, (editor) => {
    editor.addCommand({
      name: 'title',
      run: (text) => {
        editor.insertText(text);
        editor.setSelection('all');
        editor.format('italic');
        editor.format('block', 'h1');
        editor.root.firstElementChild.id = 'top';
      },
    });
    editor.addShortcut({ keys: 'Mod+Shift+7', run: () => void editor.execute('title', 'b') });
  });
  await field.text.click();
  await page.keyboard.type('a');
  await page.keyboard.press('ControlOrMeta+Shift+Digit7');
  expect(await field.run(({ values }) => values)).toEqual([
    '<p>a</p>',
    '<h1 id="top"><em>ab</em></h1>',
  ]);
  await page.keyboard.press('ControlOrMeta+z');
  expect(await field.value()).toBe('<p>a</p>');
});

test('the selection is read and set by offset, and outlives focus', async ({ quire, page }) => {
  const field = await quire.mount({ value: '<p>ab</p><ul><li><b>cd</b>e</li></ul>' });
  await field.select(1, 4);
  await page.keyboard.press('Shift+ArrowRight');
  await page.getByRole('button', { name: 'After' }).click();
  expect(await field.run(({ editor }) => editor.getSelection())).toEqual({ start: 1, end: 5 });
  await field.run(({ editor }) => editor.format('underline'));
  expect(await field.value()).toBe('<p>a<u>b</u></p><ul><li><strong><u>cd</u></strong>e</li></ul>');
});

for (const open of ['openDialog', 'openPanel']) {
  test(`${open} gives its component the editor and the host's providers`, async ({
    quire,
    page,
  }) => {
    const field = await quire.mount({ value: '<p>ab</p>' });
    await field.select(1);
    await field.run(({ editor }, open) => {
      window.result = editor[open](app.tools.Greeter, { title: 'Greet' }).closed;
    }, open);
    const box = page.getByRole(open === 'openDialog' ? 'dialog' : 'region', { name: 'Greet' });
    await box.getByRole('button', { name: 'Insert hello' }).click();
    await expect(box.locator('output')).toHaveText('<p>ahellob</p>');
    await box.getByRole('button', { name: 'Finish' }).click();
    expect(await page.evaluate(() => window.result)).toBe('done');
    await page.keyboard.type('!');
    expect(await field.state()).toMatchObject({ value: '<p>ahello!b</p>', touched: false });

    await field.run(
      ({ editor }, open) => void editor[open](app.tools.Greeter, { title: 'Greet' }),
      open,
    );
    await expect(box).toBeVisible();
    await page.evaluate(() => app.unmount());
    await expect(box).toHaveCount(0);
  });
}

test('paste and value filters shape what goes in and out', async ({ quire }) => {
  const field = await withExtension(
    quire,
    (editor) => {
      editor.addPasteFilter((html) => `${html.toUpperCase()}<script></script>`);
      editor.addValueFilter({
        toEditor: (html) => html.replace('{{name}}', '<code>name</code>'),
        toValue: (html) => html.replace('<code>name</code>', '{{name}}'),
      });
    },
    { value: '<p>{{name}}!</p>' },
  );
  await expect(field.text.locator('code')).toHaveText('name');
  await field.select('end');
  await field.paste({ text: 'hi' });
  expect(await field.value()).toBe('<p>{{name}}!HI</p>');
});

test(
  'a native plugin and button carry over, each for its own editor',
  { tag: '@vendor' },
  async ({ quire }) => {
    const initialize = ({ wrapper }) => {
      const word = `word${(window.editors = (window.editors ?? 0) + 1)}`;
      if (wrapper.engine === 'froala') {
        wrapper.definePlugin('words', (native) => ({ add: () => native.html.insert(word) }));
        wrapper.defineIcon('addWord', { NAME: 'star', SVG_KEY: 'star' });
        wrapper.defineButton('addWord', {
          title: 'Add word',
          undo: true,
          callback() {
            this.words.add();
          },
        });
      } else {
        const plugin = (native) =>
          native.ui.registry.addButton('addWord', {
            text: 'Add word',
            onAction: () => native.insertContent(word),
          });
        wrapper.definePlugin('words', plugin, ['addWord']);
      }
    };
    const fields = [await withExtension(quire, initialize), await withExtension(quire, initialize)];
    for (const [index, field] of fields.entries()) {
      await field.text.click();
      await field.button('Add word').click();
      expect(await field.value()).toBe(`<p>word${index + 1}</p>`);
    }
    const isSameRoot = ({ editor }) =>
      (editor.wrapper.native.el ?? editor.wrapper.native.getBody()) === editor.root;
    expect(await fields[0].run(isSameRoot)).toBe(true);
  },
);

test('an extension replaces a built-in one by its name', async ({ quire }) => {
  const field = await quire.mount(() => {
    const initialize = (editor) =>
      editor.addButton({ name: 'link', label: 'Own link', run: () => undefined });
    return { extensions: [{ name: 'link', initialize }] };
  });
  await expect(field.button('Own link')).toBeVisible();
  await expect(field.button('Link')).toHaveCount(0);
});
