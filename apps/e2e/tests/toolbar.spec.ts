import { axeOn } from '../support/axe';
import { expect, test } from '../support/test';

const LONG_TEXT = '<p>line</p>'.repeat(80);

/** Presses each key, and expects the button or item of that name to have focus. */
async function walk(page, steps) {
  for (const [key, name] of steps) {
    await page.keyboard.press(key);
    await expect(page.locator(':focus'), `${key} to ${name}`).toHaveAccessibleName(name);
  }
}

const withLongMenu = () => {
  const initialize = (editor) => {
    const item = (label) => ({ label, run: () => editor.insertText(label) });
    const many = Array.from({ length: 60 }, (_, index) => item(`Number ${index}`));
    editor.addMenu({
      name: 'pick',
      label: 'Pick',
      items: [
        { ...item('Apple'), shortcut: 'Mod+Alt+1' },
        { ...item('Apricot'), enabled: () => false },
        { label: 'Numbers', items: many },
        item('Avocado'),
      ],
    });
  };
  return { extensions: [{ name: 'pick', initialize }], toolbar: ['undo', 'bold', '|', 'pick'] };
};

const caretBox = (page) =>
  page.evaluate(() => getSelection().getRangeAt(0).getClientRects()[0].toJSON());

test('the keyboard works the toolbar and its menus, in both directions', async ({
  quire,
  page,
}) => {
  const field = await quire.mount(withLongMenu);
  await page.getByRole('button', { name: 'Before' }).focus();
  // prettier-ignore
  await walk(page, [
    ['Tab', 'Bold'], ['ArrowRight', 'Pick'], ['ArrowRight', 'Bold'], ['End', 'Pick'],
    ['Tab', 'Body'], ['Shift+Tab', 'Pick'], ['Home', 'Bold'], ['Escape', 'Body'],
    ['Alt+F10', 'Bold'], ['ArrowLeft', 'Pick'], ['ArrowUp', 'Avocado'], ['Escape', 'Pick'],
    ['Space', 'Apple'], ['a', 'Avocado'], ['a', 'Apple'], ['ArrowDown', 'Numbers'],
    ['ArrowRight', 'Number 0'], ['Escape', 'Numbers'], ['Enter', 'Number 0'], ['End', 'Number 59'],
  ]);
  await expect(field.item('Number 59')).toBeInViewport({ ratio: 1 });
  await expect(field.item('Apple')).toHaveAttribute('aria-keyshortcuts', 'Control+Alt+1');
  await expect(field.button('Pick')).toHaveAttribute('aria-expanded', 'true');
  await walk(page, [['Space', 'Body']]);
  expect(await field.state()).toMatchObject({ value: '<p>Number 59</p>', touched: false });

  await page.evaluate(() => app.speak('ARABIC'));
  await expect(field.button('غامق')).toBeVisible();
  await field.select('end');
  // prettier-ignore
  await walk(page, [
    ['Alt+F10', 'غامق'], ['ArrowLeft', 'Pick'], ['ArrowDown', 'Apple'], ['n', 'Numbers'],
    ['ArrowLeft', 'Number 0'], ['ArrowRight', 'Numbers'], ['Tab', 'Body'],
  ]);
  await expect(page.getByRole('menu')).toHaveCount(0);

  await field.run(({ control }) => control.disable());
  await page.getByRole('button', { name: 'Before' }).focus();
  await walk(page, [['Tab', 'After']]);
});

test('the pointer keeps the selection, and gets tooltips and current values', async ({
  quire,
  page,
}) => {
  const field = await quire.mount({ value: '<h2>a</h2><p>bcd</p>' });
  const style = field.button('Paragraph style');
  await field.select(0);
  await expect(style).toHaveAccessibleDescription('Heading 2');
  await field.selectText('c');
  await expect(style).toHaveAccessibleDescription('Paragraph');

  const tooltip = page.getByRole('tooltip');
  await field.button('Bold').hover();
  await expect(tooltip).toHaveText('BoldCtrl+B');
  await tooltip.hover();
  await field.settle();
  await expect(tooltip).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(tooltip).toHaveCount(0);

  await field.button('Italic').click();
  await field.button('Font').click();
  await field.button('Font').click();
  await expect(page.getByRole('menu')).toHaveCount(0);
  await field.button('Font').click();
  await field.choose('Text colour', 'Red');
  await expect(field.text).toBeFocused();
  await expect(field.text.locator('em')).toHaveText('c');
  await expect(field.text.getByText('c', { exact: true })).toHaveCSS('color', 'rgb(220, 38, 38)');
  await field.button('Text colour').click();
  await expect(page.getByRole('menuitemcheckbox', { checked: true })).toHaveText('Red');
  expect(await field.state()).toMatchObject({ touched: false });
  await page.getByRole('button', { name: 'Before' }).click();
  await expect(page.getByRole('menu')).toHaveCount(0);
  expect(await field.state()).toMatchObject({ touched: true });
});

test('a menu whose code is slow opens once it is here, and says so if it fails', async ({
  quire,
  page,
}) => {
  await quire.open();
  const field = await quire.mount();
  await page.route('**/popups-*.js', (route) => route.abort());
  await field.button('Font').click();
  await expect(field.host.getByRole('alert')).toContainText('could not be loaded');
  expect(await quire.takeErrors()).toHaveLength(1);

  await page.unrouteAll();
  const release = await quire.hold('popups');
  await field.button('Font').dblclick();
  await expect(field.button('Font')).toHaveAttribute('aria-busy', 'true');
  release();
  await expect(field.item('Georgia')).toBeVisible();
  await expect(field.host.getByRole('alert')).toHaveCount(0);
});

test('menus get out of a box that clips them, and flip at the edge of the window', async ({
  quire,
  page,
}) => {
  const field = await quire.mount(withLongMenu);
  await field.host.evaluate(({ style }) => {
    style.cssText = 'position: fixed; right: 0; bottom: 0; width: 150px; height: 60px;';
    style.overflow = 'hidden';
    style.transform = 'translateX(0)';
  });
  await field.button('Pick').click();
  await field.item('Numbers').hover();
  await expect(field.item('Number 0')).toBeVisible();
  const [menu, submenu] = await page
    .getByRole('menu')
    .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  expect(menu.bottom).toBeLessThan((await field.button('Pick').boundingBox()).y);
  expect(menu.right).toBeLessThan(1100);
  expect(submenu.right).toBeLessThan(menu.left + 10);
  expect([submenu.top, submenu.bottom]).toEqual([4, 796]);
  await field.item('Number 40').click();
  expect(await field.value()).toBe('<p>Number 40</p>');
});

test('it sticks under the header of the app, and never hides the caret', async ({
  quire,
  page,
}) => {
  const field = await quire.mount({ value: LONG_TEXT });
  await field.host.evaluate(({ style }) => style.setProperty('--quire-toolbar-top', '50px'));
  await field.text.locator('p').nth(60).click();
  const bar = await field.host.getByRole('toolbar').boundingBox();
  expect(bar.y).toBe(50);
  for (let line = 0; line < 28; line++) await page.keyboard.press('ArrowUp');
  await expect.poll(async () => (await caretBox(page)).top).toBeGreaterThan(bar.y + bar.height);
});

test('on a phone it keeps to one row, unfolds, and docks above the keyboard', async ({
  quire,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  const field = await quire.mount({ value: LONG_TEXT });
  const bar = field.host.getByRole('toolbar');
  expect((await bar.boundingBox()).height).toBe(41);
  await expect(field.button('Source')).not.toBeInViewport();
  await field.button('Show more').click();
  await expect(field.button('Source')).toBeInViewport({ ratio: 1 });
  await field.button('Show less').click();

  // No browser emulates the keyboard itself. This is how one tells the page of it.
  const leaveVisible = (height) =>
    page.evaluate((value) => {
      Object.defineProperty(visualViewport, 'height', { value, configurable: true });
      visualViewport.dispatchEvent(new Event('resize'));
    }, height);
  await field.text.locator('p').nth(10).click();
  await leaveVisible(340);
  const docked = await bar.boundingBox();
  expect([docked.x, docked.width, docked.y + docked.height]).toEqual([0, 360, 340]);
  await expect.poll(async () => (await caretBox(page)).bottom).toBeLessThan(docked.y);
  await field.choose('Paragraph style', 'Heading 1');
  await expect(field.text.locator('h1')).toHaveCount(1);
  await leaveVisible(640);
  expect((await bar.boundingBox()).y).toBeLessThan(100);
});

test('axe finds nothing with a submenu, a tooltip or the overflow button', async ({
  quire,
  page,
}) => {
  const field = await quire.author('<p>a</p>', { formats: { styles: {} } }, { lazy: 'visible' });
  const scan = async () => {
    await page.evaluate(() => Promise.all(document.getAnimations().map((each) => each.finished)));
    const { violations } = await axeOn(page).include('quire-editor').analyze();
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    ).toEqual([]);
  };
  await expect(field.button('Show more')).toBeVisible();
  await field.select(0);
  await page.keyboard.press('Alt+F10');
  await expect(page.getByRole('tooltip')).toBeVisible();
  await scan();
  await field.choose('Styles', 'Headings');
  await expect(field.item('Heading 6')).toBeVisible();
  await scan();
});
