import { expect, test } from '../support/shared-page';

test('the value is current after each key, and empty is an empty string', async ({
  quire,
  page,
}) => {
  const field = await quire.mount();
  await field.text.click();
  const seen = [];
  for (const key of ['a', 'b', 'Enter', 'c', 'Backspace', 'Backspace', 'Backspace', 'Backspace']) {
    await page.keyboard.press(key);
    seen.push(await field.value());
  }
  expect(seen).toEqual([
    '<p>a</p>',
    '<p>ab</p>',
    '<p>ab</p><p><br></p>',
    '<p>ab</p><p>c</p>',
    '<p>ab</p><p><br></p>',
    '<p>ab</p>',
    '<p>a</p>',
    '',
  ]);
  expect(await field.state()).toMatchObject({ dirty: true, touched: false, changes: 8 });
});

test('setValue and patchValue are shown, with no echo', async ({ quire }) => {
  const field = await quire.mount();
  await field.run(({ control }) => control.setValue('<p>one</p>'));
  await expect(field.text).toHaveText('one');
  await field.run(({ form }) => form.patchValue({ body: '<b>two</b>' }));
  await expect(field.text).toHaveText('two');
  await field.settle();
  expect(await field.state()).toEqual({
    value: '<b>two</b>',
    dirty: false,
    touched: false,
    changes: 2,
  });
});

for (const value of [
  '<p><b>a</b> b</p><p>c</p>',
  'bare text',
  '<a href="#"><p>a</p></a><p>b</p>',
  '<div>\n  <p>a</p>\n</div>',
  null,
]) {
  test(`focusing and leaving ${JSON.stringify(value)} touches it and no more`, async ({
    quire,
    page,
  }) => {
    const field = await quire.mount({ value });
    await field.text.click();
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('ControlOrMeta+a');
    await page.getByRole('button', { name: 'After' }).click();
    await field.settle();
    expect(await field.state()).toEqual({ value, dirty: false, touched: true, changes: 0 });
  });
}

test('the last value wins when one is written at every tick of start-up', async ({
  quire,
  page,
}) => {
  const last = await page.evaluate(async () => {
    const field = app.mount();
    let count = 0;
    while (!field.editor) {
      field.control.setValue(`<p>v${++count}</p>`);
      await (count % 3 ? Promise.resolve() : new Promise((resolve) => setTimeout(resolve)));
    }
    return count;
  });
  const field = await quire.field().ready();
  await expect(field.text).toHaveText(`v${last}`);
  await field.settle();
  expect(await field.state()).toMatchObject({
    value: `<p>v${last}</p>`,
    dirty: false,
    changes: last,
  });
});

for (const endsDisabled of [true, false]) {
  test(`flipping disabled through start-up ends ${endsDisabled ? 'off' : 'on'}`, async ({
    quire,
    page,
  }) => {
    await page.evaluate(async (endsDisabled) => {
      const field = app.mount({ value: '<p>a</p>', disabled: true });
      const flip = () =>
        field.control.disabled ? field.control.enable() : field.control.disable();
      for (let after = 0; after < 5; after += field.editor ? 1 : 0) {
        flip();
        await new Promise((resolve) => setTimeout(resolve));
      }
      if (field.control.disabled !== endsDisabled) flip();
    }, endsDisabled);
    const field = await quire.field().ready();
    await field.settle();
    await expect(field.text).toHaveAttribute('contenteditable', String(!endsDisabled));
    await expect(field.button('Bold')).toBeEnabled({ enabled: !endsDisabled });
    expect(await field.state()).toMatchObject({ value: '<p>a</p>', dirty: false, touched: false });

    await field.text.click({ force: true });
    await page.keyboard.type('b');
    expect(await field.value()).toBe(endsDisabled ? '<p>a</p>' : '<p>ab</p>');
  });
}

test('a control that starts disabled takes values, and works once enabled', async ({
  quire,
  page,
}) => {
  const field = await quire.mount({ disabled: true });
  await field.run(({ control }) => control.setValue('<p>a</p>'));
  await expect(field.text).toHaveText('a');
  await expect(field.text).toHaveAttribute('contenteditable', 'false');
  await field.run(({ control }) => control.enable());
  await field.text.click();
  await page.keyboard.press('Backspace');
  await page.keyboard.type('b');
  expect(await field.value()).toBe('<p>b</p>');
});

test('it is touched by leaving, not by its toolbar, menus or dialogs', async ({ quire, page }) => {
  const field = await quire.mount();
  await field.text.click();
  await page.keyboard.type('a');
  await field.button('Bold').click();
  await field.choose('Paragraph style', 'Heading 1');
  await field.button('Link').click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await field.settle();
  expect(await field.state()).toMatchObject({ touched: false });
  await page.getByRole('button', { name: 'After' }).click();
  expect(await field.state()).toMatchObject({ touched: true });
});

for (const [how, leave] of Object.entries({
  Tab: (page) => page.keyboard.press('Tab'),
  'a click on the background': (page) => page.mouse.click(500, 700),
  'blur()': (page) => page.evaluate(() => document.activeElement.blur()),
})) {
  test(`it is touched by ${how}`, async ({ quire, page }) => {
    const field = await quire.mount({ value: '<p>a</p>', toolbar: false });
    await field.text.click();
    await leave(page);
    if (how === 'Tab') await leave(page);
    await expect.poll(() => field.state()).toMatchObject({ touched: true, dirty: false });
  });
}

test('undo after a reset does not bring the last record back', async ({ quire, page }) => {
  const field = await quire.mount({ value: '<p>A</p>' });
  await field.text.click();
  await page.keyboard.type('1');
  await page.keyboard.down('2');
  await field.run(({ control }) => control.reset('<p>B</p>'));
  await page.keyboard.up('2');
  await expect(field.button('Undo')).toBeDisabled();
  await page.keyboard.press('ControlOrMeta+z');
  await field.settle();
  await expect(field.text).toHaveText('B');
  expect(await field.state()).toMatchObject({ value: '<p>B</p>', dirty: false });

  await page.keyboard.type('3');
  expect(await field.value()).toBe('<p>B3</p>');
  for (let i = 0; i < 3; i++) await page.keyboard.press('ControlOrMeta+z');
  expect(await field.value()).toBe('<p>B</p>');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  expect(await field.value()).toBe('<p>B3</p>');
});

test('a reset to the same value starts a fresh history too', async ({ quire, page }) => {
  const field = await quire.mount();
  await field.text.click();
  await page.keyboard.type('a');
  await field.run(({ control }) => control.reset(control.value));
  await page.keyboard.press('ControlOrMeta+z');
  expect(await field.state()).toMatchObject({ value: '<p>a</p>', dirty: false });
});

test('reset() empties it', async ({ quire }) => {
  const field = await quire.mount({ value: '<p>a</p>' });
  await field.run(({ form }) => form.reset());
  await expect(field.text).toHaveText('');
  await field.settle();
  expect(await field.state()).toMatchObject({ value: null, dirty: false, touched: false });
});

test('a store that writes each edit back moves no caret', async ({ quire, page }) => {
  const field = await quire.mount({ value: '<p>ad</p>' });
  await field.run(({ control }) => {
    control.valueChanges.subscribe((value) => control.setValue(value, { emitEvent: false }));
  });
  await field.select(1);
  await page.keyboard.type('bc');
  expect(await field.value()).toBe('<p>abcd</p>');
});

test('an edit in source view is submitted without leaving it', async ({ quire, page }) => {
  const field = await quire.mount({ value: '<p>a</p><p>b</p>' });
  await field.button('Source').click();
  const source = page.getByRole('textbox', { name: 'HTML source' });
  await expect(source).toHaveValue('<p>a</p>\n<p>b</p>');
  await expect(field.button('Bold')).toBeDisabled();
  expect(await field.state()).toMatchObject({ dirty: false });

  await source.fill('<h1>c</h1>');
  await page.keyboard.type('<b>d</b>');
  await page.getByRole('button', { name: 'Send' }).click();
  expect(await field.run(({ submitted }) => submitted)).toEqual([
    '<h1>c</h1><p><strong>d</strong></p>',
  ]);

  await field.button('Source').click();
  await expect(field.text.locator('h1')).toBeVisible();
  await field.button('Undo').click();
  expect(await field.value()).toBe('<p>a</p><p>b</p>');
});

test('source view follows a value that code writes', async ({ quire, page }) => {
  const field = await quire.mount({ value: '<p>a</p>' });
  await field.button('Source').click();
  await field.run(({ control }) => control.reset('<p>b</p>'));
  await expect(page.getByRole('textbox', { name: 'HTML source' })).toHaveValue('<p>b</p>');
  await field.button('Source').click();
  await expect(field.text).toHaveText('b');
  expect(await field.state()).toMatchObject({ dirty: false });
});

test('what a command inserts is in the control at once', async ({ quire }) => {
  const field = await quire.mount();
  const value = await field.run(({ editor, control }) => {
    editor.addCommand({ name: 'greet', run: (name) => editor.insertHtml(`<b>${name}</b>`) });
    editor.execute('greet', 'Ada');
    return control.value;
  });
  expect(value).toBe('<p><strong>Ada</strong></p>');
});

test('an OnPush host follows typing', async ({ quire, page }) => {
  const field = await quire.mount({ required: true, limits: { maxCharacters: 2 } });
  await expect(page.locator('.errors')).toContainText('required');
  await field.text.click();
  // A key at a time, since the second and the fourth change the value but not the status.
  for (const text of ['a', 'ab', 'abc', 'abcd']) {
    await page.keyboard.type(text.at(-1));
    await expect(page.locator('.value')).toHaveText(`<p>${text}</p>`);
  }
  await expect(page.locator('.errors')).toContainText('"actualLength": 4');
});

for (const updateOn of ['blur', 'submit']) {
  test(`updateOn: '${updateOn}' waits, and a click on submit has the text`, async ({
    quire,
    page,
  }) => {
    const field = await quire.mount({ updateOn });
    await field.text.click();
    await page.keyboard.type('a');
    await field.button('Italic').click();
    expect(await field.state()).toMatchObject({ value: '', dirty: false });
    await page.getByRole('button', { name: 'Send' }).click();
    expect(await field.run(({ submitted }) => submitted)).toEqual(['<p>a</p>']);
    expect(await field.state()).toMatchObject({ dirty: true, touched: true, changes: 1 });
  });
}

test('ngModel goes both ways', async ({ quire, page }) => {
  const field = await quire.mount({ host: 'model', value: 'a' });
  await expect(field.text).toHaveText('a');
  await field.run(({ model }) => model.set('<p>b</p>'));
  await expect(field.text).toHaveText('b');
  await expect(page.locator('output')).toHaveText('pristine');

  await field.text.click();
  await page.keyboard.type('cd');
  await page.getByRole('button', { name: 'After' }).click();
  expect(await field.run(({ values }) => values)).toEqual(['<p>bc</p>', '<p>bcd</p>']);
  await expect(page.locator('output')).toHaveText('dirty touched');
  await field.run((field) => field.set({ readonly: true }));
  await expect(field.text).toHaveAttribute('contenteditable', 'false');
});

test('disabling it while it has focus does not touch it', async ({ quire }) => {
  const field = await quire.mount();
  await field.text.click();
  await field.run(({ control }) => control.disable());
  await field.settle();
  await field.run(({ control }) => control.enable());
  await field.settle();
  expect(await field.state()).toMatchObject({ touched: false, dirty: false });
});
