import { axeOn } from '../support/axe';
import { expect, test } from '../support/shared-page';

test('a label names and focuses it, and its state reaches the text', async ({ quire, page }) => {
  const field = await quire.mount({ host: 'labelled', required: true });
  await expect(field.text).toHaveAccessibleName('Notes');
  await expect(field.text).toHaveAccessibleDescription('Keep it short');
  await expect(field.text).toHaveAttribute('aria-required', 'true');
  await expect(field.text).not.toHaveAttribute('aria-invalid');
  await field.run(({ control }) => control.markAsTouched());
  await expect(field.text).toHaveAttribute('aria-invalid', 'true');

  await page.getByText('Notes').click();
  await page.keyboard.type('a');
  expect(await field.value()).toBe('<p>a</p>');
  await expect(field.text).not.toHaveAttribute('aria-invalid');

  const wrapped = await quire.field(1).ready();
  await expect(wrapped.text).toHaveAccessibleName('Around');
  // Forced, as Playwright takes the label for that of the toolbar's first, disabled button.
  await page.getByText('Around').click({ force: true });
  await page.keyboard.type('b');
  await wrapped.text.click();
  await expect(wrapped.text).toHaveText('b');
});

test('a label focuses a lazy field', async ({ quire, page }) => {
  const field = await quire.start({ host: 'labelled', lazy: 'interaction' });
  await expect(field.preview).toHaveAccessibleName('Notes');
  await page.getByText('Notes').click();
  await page.keyboard.type('a');
  await field.ready();
  await page.keyboard.type('b');
  expect(await field.value()).toBe('<p>ab</p>');
});

test('the locale changes on a live editor, and reaches the engine', async ({
  quire,
  page,
  engine,
}) => {
  const value = '<table width="300"><tbody><tr><td>a</td></tr></tbody></table>';
  const field = await quire.mount({ value, counter: 'characters' });
  for (const [locale, bold, count, removeTable] of [
    ['GERMAN', 'Fett', 'Zeichen: 1', /Tabelle (löschen|entfernen)/],
    ['CHINESE', '加粗', '字符数：1', /删除表格/],
  ]) {
    await page.evaluate((locale) => app.speak(locale), locale);
    await expect(field.button(bold)).toBeVisible();
    await expect(field.host.locator('quire-counter')).toHaveText(count);
    await field.text.getByText('a').click();
    // Quire's own engine has its table commands in a menu.
    const hasMenu = engine === 'quire';
    if (hasMenu) await field.host.locator('quire-table-tools button').click();
    await expect(
      page.getByRole(hasMenu ? 'menuitem' : 'button', { name: removeTable }),
    ).toBeVisible();
    if (hasMenu) await page.keyboard.press('Escape');
  }
  expect(await field.state()).toMatchObject({ value, dirty: false });
});

test('the text has the direction of the page, whatever the interface has', async ({
  quire,
  page,
}) => {
  const value = '<p>a</p><p dir="rtl">ب</p>';
  const field = await quire.mount({ value });
  const directions = async (bold) => {
    await expect(field.button(bold)).toBeVisible();
    const of = (elements) => elements.map((element) => getComputedStyle(element).direction);
    return [
      ...(await field.button(bold).evaluateAll(of)),
      ...(await field.text.locator('p').evaluateAll(of)),
    ];
  };
  expect(await directions('Bold')).toEqual(['ltr', 'ltr', 'rtl']);
  await page.evaluate(() => app.speak('ARABIC'));
  expect(await directions('غامق')).toEqual(['rtl', 'ltr', 'rtl']);
  await field.host.evaluate((host) => (host.dir = 'rtl'));
  await page.evaluate(() => app.speak('GERMAN'));
  expect(await directions('Fett')).toEqual(['ltr', 'rtl', 'rtl']);
  await field.select('end');
  await page.keyboard.insertText('ت');
  expect(await field.value()).toBe(value.replace('ب', 'بت'));
});

for (const [place, value] of Object.entries({
  'a list': '<ul><li>a</li><li>b</li></ul>',
  'a table': '<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>',
})) {
  test(`Tab and Shift+Tab get out of ${place}`, async ({ quire, page }) => {
    const field = await quire.mount({ value });
    for (const [key, name] of [
      ['Tab', 'After'],
      ['Shift+Tab', 'Before'],
    ]) {
      const target = page.getByRole('button', { name, exact: true });
      await field.select(name === 'After' ? 1 : 3);
      // In the last cell, Tab alone adds a row.
      if (place === 'a table' && key === 'Tab') await page.keyboard.press('Escape');
      for (let presses = 0; presses < 6; presses++) {
        if (!(await target.evaluate((button) => button.matches(':focus'))))
          await page.keyboard.press(key);
      }
      await expect(target).toBeFocused();
    }
    expect(await field.state()).toMatchObject({ value, touched: true });
  });
}

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in the ${colorScheme} interface`, async ({ quire, page }) => {
    test.slow();
    await page.addStyleTag({ content: `:root { color-scheme: ${colorScheme} }` });
    const value = '<p><a href="/">link</a></p>';
    const field = await quire.mount({ value, counter: 'characters', counterLimit: 1 });
    // The text and the logo of TinyMCE's status bar are dark in both schemes.
    for (const bar of await field.host.locator('.tox-statusbar').all())
      await expect(bar).toHaveCSS('background-color', 'rgb(255, 255, 255)');
    const scan = async (state) => {
      await field.settle();
      const { violations } = await axeOn(page)
        .include('quire-editor, .quire-overlay')
        // The engines' branding is not ours to change, and the page's landmarks are the app's.
        .exclude('#fr-logo, .tox-statusbar__branding')
        .disableRules(['region', 'landmark-one-main', 'page-has-heading-one'])
        .analyze();
      const found = violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`),
      );
      // An iframe's body has to be the text box, to carry its name and state.
      const unexpected = found.filter((each) => !each.startsWith('aria-allowed-role: <body'));
      expect.soft(unexpected, state).toEqual([]);
    };
    await scan('at rest');
    await field.button('Text colour').click();
    await scan('a menu');
    await page.keyboard.press('Escape');
    await field.text.getByText('link').click({ button: 'right' });
    await scan('the context menu');
    await page.keyboard.press('Escape');
    await field.button('Table').click();
    await page.getByLabel('Rows').fill('0');
    await page.keyboard.press('Enter');
    await scan('a dialog with an error');
    await page.keyboard.press('Escape');
    await field.run(({ editor }) => {
      editor.openPanel(app.tools.Greeter, { title: 'Greet' });
      editor.notify('Note');
    });
    await field.button('Source').click();
    await scan('a panel, a message and source view');
  });
}

test('in a read-only editor, the keyboard reaches the buttons and menus that work', async ({
  quire,
  page,
}) => {
  const field = await quire.mount(() => {
    const initialize = (editor) => {
      const action = (label) => ({
        label,
        allowReadonly: true,
        run: () => editor.notify(`Ran ${label}`),
      });
      editor.addButton({ ...action('Look'), name: 'look' });
      editor.addMenu({
        name: 'more',
        label: 'More',
        allowReadonly: true,
        items: ['A', 'B'].map(action),
      });
    };
    const extensions = [{ name: 'look', initialize }];
    return { extensions, readonly: true, toolbar: ['look', 'more'], value: '<p>a</p>' };
  });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await field.text.focus();
  await press('Alt+F10');
  await expect(field.button('Look')).toBeFocused();
  await press('Enter');
  await expect(field.host.getByText('Ran Look')).toBeVisible();
  await field.text.focus();
  await press('Alt+F10', 'ArrowRight', 'Enter');
  await expect(field.item('A')).toBeFocused();
  await press('ArrowDown', 'Enter');
  await expect(field.host.getByText('Ran B')).toBeVisible();
  await field.text.focus();
  await press('Alt+F10', 'Escape');
  await expect(field.text).toBeFocused();
});
