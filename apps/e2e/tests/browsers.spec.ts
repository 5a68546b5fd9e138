// The own engine's input, where browsers differ. It runs in Chromium, Firefox and WebKit.
import { actAsAndroid } from '../support/keyboards';
import { expect, test } from '../support/shared-page';

test('keys, formats and undo find the selection in a shadow root', async ({ quire, page }) => {
  const field = await quire.mount({ host: 'shadow', value: '<p>abc</p>' });
  await field.text.click();
  for (const key of ['ArrowLeft', 'Enter', 'x', 'Shift+ArrowRight']) await page.keyboard.press(key);
  await field.button('Bold').click();
  expect(await field.value()).toBe('<p>ab</p><p>x<strong>c</strong></p>');
  for (const key of ['ControlOrMeta+z', 'y', 'Home', 'Backspace']) await page.keyboard.press(key);
  expect(await field.value()).toBe('<p>abxy</p>');
});

test('input that cannot be cancelled gives the values of the commands, and no others', async ({
  quire,
  page,
}) => {
  const field = await quire.author(
    '<p>z</p><ul><li><span style="color: red;">a</span></li></ul><h2>b</h2>',
  );
  await field.run(actAsAndroid);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await field.select(2);
  await press('Backspace');
  await field.select(4);
  await press('Backspace', 'Backspace', 'ControlOrMeta+a', 'Backspace', 'Backspace', 'c', 'Enter');
  expect(await field.run(({ values }) => values)).toEqual([
    '<p>z</p><p><span style="color: red;">a</span></p><h2>b</h2>',
    '<p>z</p><p><span style="color: red;">a</span>b</p>',
    '<p>z</p><p>b</p>',
    '',
    '<p>c</p>',
    '<p>c</p><p><br></p>',
  ]);

  await field.run((field) => field.control.setValue(''));
  await press('-', 'Space', 'd');
  expect(await field.value()).toBe('<ul><li>d</li></ul>');
});

test("what the system's menus and autocorrect ask for is done by commands", async ({ quire }) => {
  const field = await quire.mount();
  // A paste waits for the clipboard's readers, which the first focus fetches.
  await field.select(0);
  await field.settle();
  const value = '<p>a <em>teh</em> b</p>';
  for (const [inputType, data, expected] of [
    ['insertReplacementText', 'three', '<p>a <em>three</em> |b</p>'],
    ['insertTranspose', 'the', '<p>a <em>the</em> |b</p>'],
    ['insertText', 'x\ny\n', '<p>a <em>teh</em> x</p><p>y</p><p>|b</p>'],
    ['insertFromYank', '<x>', '<p>a <em>teh</em> &lt;x&gt;|b</p>'],
    ['insertFromPaste', '<b onclick="a">x</b>', '<p>a <em>teh</em> <strong>x|</strong>b</p>'],
    ['insertHorizontalRule', null, '<p>a <em>teh</em>&nbsp;</p><hr><p>|b</p>'],
    ['insertLink', '/x', '<p>a <em>teh</em> <a href="/x">|</a>b</p>'],
    ['insertOrderedList', null, '<ol><li>a <em>teh</em> |b</li></ol>'],
    ['deleteWordBackward', null, '<p>a | b</p>'],
    ['formatSetBlockTextDirection', 'rtl', '<p dir="rtl">a <em>teh</em> |b</p>'],
    ['formatSetInlineTextDirection', 'rtl', '<p>a <em>teh</em> |b</p>'],
  ]) {
    const result = await field.run(
      ({ editor, control }, [value, inputType, data]) => {
        control.reset(value);
        editor.setSelection({ start: 6, end: 6 });
        const word = document.createRange();
        word.selectNodeContents(editor.root.querySelector('em').firstChild);
        const event = new InputEvent('beforeinput', { data, bubbles: true, cancelable: true });
        const transfer = { files: [], getData: () => data };
        Object.defineProperties(event, {
          inputType: { value: inputType },
          dataTransfer: { value: inputType === 'insertFromPaste' ? transfer : null },
          getTargetRanges: { value: () => [new StaticRange(word)] },
        });
        const isCancelled = !editor.root.dispatchEvent(event);
        editor.insertText('|');
        return isCancelled && control.value;
      },
      [value, inputType, data],
    );
    expect.soft(result, inputType).toBe(expected);
  }
});

test('WebKit, which deletes composed text before it confirms it, keeps cells, items and formats', async ({
  quire,
  page,
  otherBrowser,
}) => {
  test.skip(otherBrowser !== 'webkit', "It uses GTK's input method.");
  const field = await quire.mount();
  const red = (text) => `<p>a<span style="color: red;">${text}</span>b</p>`;
  const cells = (html) => `<table><tbody><tr><td>${html}</td><td>b</td></tr></tbody></table>`;
  for (const [value, start, end, expected] of [
    [cells('<br>'), 0, 0, cells('é')],
    ['<ul><li>a</li><li>x</li></ul>', 2, 3, '<ul><li>a</li><li>é</li></ul>'],
    [red('x'), 1, 2, red('é')],
    ['<h1>ab</h1><p>cd</p>', 1, 4, '<h1>aéd</h1>'],
  ]) {
    await field.run(({ control }, value) => control.reset(value), value);
    await field.select(start, end);
    for (const key of ['Control+Shift+u', 'e', '9', 'Enter']) await page.keyboard.press(key);
    expect(await field.value()).toBe(expected);
    expect(await field.run(({ editor }) => editor.root.textContent)).not.toContain('\u200b');
  }
});

test('a widget has its styles and its keys, beside a decoration and a suggestion list', async ({
  quire,
  page,
}) => {
  const field = await quire.mount(() => {
    const { provideWidgets, widgetHtml, widgets } = app.tools;
    const chip = widgetHtml(widgets.chip, { name: 'tea', count: 1 });
    return { value: `<p>a${chip}b</p>`, providers: provideWidgets(widgets.chip) };
  });
  await field.run(({ editor }) => {
    editor.decorate([{ range: { start: 0, end: 1 }, underline: 'wavy', ghostText: 'ghost' }]);
    editor.addSuggestions({
      trigger: '/',
      title: 'Words',
      search: () => [{ label: 'Word', text: 'word' }],
    });
  });
  const shown = () =>
    field.run(({ editor: { root } }) => {
      const title = root.querySelector('[data-widget]').shadowRoot?.querySelector('h2');
      return [title && getComputedStyle(title).fontSize, !!root.querySelector('quire-ghost')];
    });
  await expect.poll(shown).toEqual(['14px', true]);

  await field.select(3);
  await page.keyboard.type(' /');
  await expect
    .poll(() => page.evaluate(() => !!document.querySelector('[role=option]')))
    .toBe(true);
  await page.keyboard.press('Enter');
  await field.run(({ editor }) => {
    const count = editor.root.querySelector('[data-widget]').shadowRoot.querySelector('input');
    count.focus();
    count.select();
  });
  for (const key of ['2', '9', 'Backspace', '7']) await page.keyboard.press(key);
  await expect
    .poll(() => field.value())
    .toMatch(/^<p>a<span [^>]+>27 tea<\/span>b(?: |&nbsp;)word/);
});
