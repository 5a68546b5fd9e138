import { axeOn } from '../support/axe';
import { pull, touchScreen } from '../support/pointer';
import { expect, test } from '../support/review';
import { cell, selectCells, table } from '../support/tables';

const START = table('a b / c d');
const YELLOW = 'style="background-color: #fef08a; color: #010204;"';
const FIXED = '<table style="table-layout: fixed; width: 401px;">';
const EVEN = `${FIXED}<tbody><tr><td>a</td><td>b</td></tr></tbody></table>`;
const shares = (first) =>
  EVEN.replace(
    FIXED,
    `$&<colgroup><col style="width: ${first}%;"><col style="width: ${100 - first}%;"></colgroup>`,
  );
const styled = (attributes, letters, html = START) =>
  html.replace(new RegExp(`<td>(?=[${letters}]<)`, 'g'), `<td ${attributes}>`);

const mount = (quire, value, { more = '', providers = '', options = '' } = {}) =>
  quire.mount(
    (0, eval)(
      `() => ({ value: '${value}', providers: [app.tools.provideTables(${options}), ${providers}], ${more} })`,
    ),
  );
const bubble = ({ page }) => page.getByRole('toolbar', { name: 'Table tools' });
const expectValue = (field, value) => expect.poll(() => field.value()).toBe(value);
const expectCells = (field, letters) =>
  expect
    .poll(() =>
      field.run(({ editor }) =>
        editor
          .getSelectedCells()
          .map((each) => each.textContent)
          .join(''),
      ),
    )
    .toBe(letters);
const execute = (field, ...call) => field.run(({ editor }, call) => editor.execute(...call), call);
const press = async ({ page }, ...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};
const expectAccessible = async (page) =>
  expect((await axeOn(page).include('quire-popover').analyze()).violations).toEqual([]);

test('the size picker inserts by mouse, by arrows and by numbers', async ({ quire, page }) => {
  const field = await mount(quire, '');
  const inserted = (...rows) =>
    expect
      .poll(() => field.value())
      .toContain(
        table(...rows).replace(' width="400"', ' style="table-layout: fixed; width: 100%;"'),
      );
  const picker = page.getByRole('dialog', { name: 'Table' });
  await field.button('Table').click();
  await expect(picker).toBeVisible();
  await expectAccessible(page);
  await field.button('Table').click();
  await expect(picker).toHaveCount(0);
  await field.button('Table').click();
  await field.button('Rows: 2, columns: 2').click();
  await page.keyboard.type('a');
  await inserted('_ _', 'a _');

  await field.run(({ control }) => control.reset(''));
  await execute(field, 'table');
  await expect(field.button('Rows: 3, columns: 3')).toBeFocused();
  await press(field, 'ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowRight', 'Enter');
  await inserted('_ _ _ _');

  await field.run(({ control }) => control.reset(''));
  await execute(field, 'table');
  await picker.getByLabel('Header row').uncheck();
  await picker.getByLabel('Columns', { exact: true }).fill('101');
  await press(field, 'Enter');
  await expect(picker.getByRole('alert')).toHaveText('Enter a whole number from 1 to 100.');
  await picker.getByLabel('Columns', { exact: true }).fill('1');
  await press(field, 'Enter');
  await inserted('_ / _ / _');
});

test('the bubble is the only tool, and acts on the selected cells', async ({ quire, page }) => {
  const field = await mount(quire, START, { providers: 'app.tools.provideBehaviour()' });
  await selectCells(field, 'a', 'b');
  await expect(bubble(field)).toBeVisible();
  const others =
    '.fr-popup, .fr-table-resizer, .tox-pop, .mce-resizehandle, .ephox-snooker-resizer-bar, quire-table-tools button';
  await expect(page.locator(others).filter({ visible: true })).toHaveCount(0);
  await expect(field.text.locator('..').locator(others).filter({ visible: true })).toHaveCount(0);
  // At the top of the text it would cover the toolbar.
  const { y } = await cell(field, 'c').boundingBox();
  await expect.poll(async () => (await bubble(field).boundingBox()).y).toBeGreaterThan(y);

  await field.button('Cell colour').click();
  await field.button('Yellow').click();
  await expectValue(field, styled(YELLOW, 'ab'));
  await field.button('Cell colour').click();
  await expect(field.button('Yellow')).toHaveAttribute('aria-pressed', 'true');
  await expectAccessible(page);
  await field.button('None').click();
  await expectValue(field, START);
  await field.button('Merge cells').click();
  await expect(field.text.locator('td')).toHaveCount(3);
  await field.button('Split cell').click();
  await expectValue(field, table('a<br>b _ / c d'));
  expect((await field.state()).touched).toBe(false);
});

test('its menus select, align, add and delete', async ({ quire }) => {
  const field = await mount(quire, START.replace('>d<', '><p style="text-align: center;">d</p><'));
  await cell(field, 'b').click();
  await field.choose('Column', 'Select column');
  await expectCells(field, 'bd');
  await field.choose('Cell alignment', 'Align right');
  await field.choose('Cell alignment', 'Align top');
  const aligned = styled('style="text-align: right; vertical-align: top;"', 'bd');
  await expectValue(field, aligned.replace('>d<', '><p>d</p><'));
  await field.choose('Column', 'Delete column');
  await field.choose('Row', 'Insert row after');
  await field.choose('Table options', 'Header row');
  await expectValue(field, table('_ / c', 'a'));
  await field.choose('Table options', 'Delete table');
  await expect(bubble(field)).toHaveCount(0);
});

test('keys alone select cells, merge them and set a width', async ({ quire, page }) => {
  const field = await mount(quire, table('a b c / d e f'));
  await field.select(0);
  await expect(bubble(field)).toBeVisible();
  await press(field, 'Shift+ArrowRight');
  expect(await field.run(({ editor }) => editor.getSelection())).toEqual({ start: 0, end: 1 });
  await press(field, 'Shift+ArrowDown');
  await expectCells(field, 'ad');
  await press(field, 'Shift+ArrowRight');
  await expectCells(field, 'abde');
  await expect(field.button('Merge cells')).toBeEnabled();
  await press(field, 'F6');
  await expect(field.button('Row')).toBeFocused();
  await press(field, 'ArrowRight', 'ArrowRight', 'Enter');
  await expect(field.text.locator('td')).toHaveCount(3);
  await page.keyboard.type('!');
  await expect.poll(() => field.value()).toContain('a<br>b<br>d<br>e!');

  await field.run(({ control }, value) => control.reset(value), EVEN);
  await field.select(0);
  await expect(field.button('Split cell')).toHaveCount(0);
  await expect(bubble(field)).toBeVisible();
  await press(field, 'F6', 'ArrowRight', 'Enter');
  await expect(field.item('Insert column before')).toBeFocused();
  await press(field, 'ArrowDown', 'ArrowDown', 'Enter');
  await expect(page.getByRole('slider', { name: 'Column width' })).toBeFocused();
  await press(field, 'ArrowRight', 'ArrowRight', 'Enter');
  await field.expectOneStep(EVEN, shares(55));
});

test('a finger selects, resizes and merges, and a mouse drags an edge', async ({ quire, page }) => {
  const field = await mount(quire, EVEN);
  await cell(field, 'a').click();
  await expect(bubble(field)).toBeVisible();
  await cell(field, 'a').hover({ position: { x: 197, y: 12 }, force: true });
  await pull(field.host.locator('.quire-edge'), -100);
  await page.mouse.up();
  await expectValue(field, shares(25));
  await field.choose('Column', 'Equal column widths');
  await expectValue(field, shares(50));

  const touch = await touchScreen(page);
  await touch.tap(cell(field, 'a'));
  await touch.drag(field.host.locator('.quire-grip'), 100);
  await expectValue(field, shares(75));
  await touch.drag(field.host.locator('quire-table-tools i'), 60);
  await expectCells(field, 'ab');
  await expect(field.button('Merge cells')).toBeEnabled();
  await touch.tap(field.button('Merge cells'));
  await expect(field.text.locator('td')).toHaveCount(1);
  await touch.end();
});

test('over a tall table, the bubble keeps off the toolbar and the caret', async ({ quire }) => {
  const rows = Array.from({ length: 60 }, (_, row) => `r${row}x`);
  const field = await mount(quire, table(rows.join(' / ')));
  const middle = cell(field, 'r30x');
  await middle.click();
  for (const block of ['center', 'end']) {
    await middle.evaluate((each, block) => each.scrollIntoView({ block }), block);
    const isClear = () =>
      field.run(({ editor }) => {
        const box = editor.element.querySelector('quire-bubble')?.getBoundingClientRect();
        const bar = editor.element.querySelector('quire-toolbar')?.getBoundingClientRect();
        const caret = editor.rectAt(editor.getSelection());
        const isInWindow = box?.top >= Math.max(bar?.bottom ?? 0, 0) && box.bottom <= innerHeight;
        return isInWindow && (box.bottom <= caret.top || box.top >= caret.bottom);
      });
    await expect.poll(isClear).toBe(true);
  }
});

test('a caption is typed in place, and the context menu stays', async ({ quire, page }) => {
  const providers = 'app.tools.provideSlashMenu()';
  const field = await mount(quire, START, { options: '{ resize: false }', providers });
  await cell(field, 'a').click();
  await field.choose('Table options', 'Caption');
  const placeholder = () =>
    field.text.locator('caption').evaluate((each) => getComputedStyle(each, '::before').content);
  await expect.poll(placeholder).toBe('"Caption"');
  await expect(field.button('Table')).toBeDisabled();
  await page.keyboard.type('/');
  await expect(page.getByRole('option', { name: /^Link/ })).toBeVisible();
  await expect(page.getByRole('option', { name: /^(Table|Heading)/ })).toHaveCount(0);
  await page.keyboard.press('Backspace');
  await page.keyboard.type('Sales');
  await expect.poll(placeholder).toBe('none');
  const captioned = START.replace('<tbody>', '<caption>Sales</caption>$&');
  await expectValue(field, captioned);
  await field.choose('Table options', 'Caption');
  await field.expectOneStep(captioned, START);

  await cell(field, 'd').click();
  await press(field, 'Shift+F10');
  await expect(field.item('Delete row')).toBeVisible();
  await expect(field.item('Column width')).toHaveCount(0);
  await field.item('Cell colour').click();
  await field.button('Yellow').click();
  await expectValue(field, styled(YELLOW, 'd'));
  await field.run((field) => field.set({ readonly: true }));
  await expect(bubble(field)).toHaveCount(0);
  await expect(field.host.locator('quire-table-tools')).toHaveCount(0);
});

test('the bubble keeps away while the find bar has focus', async ({ quire, page }) => {
  const field = await mount(quire, START, { providers: 'app.tools.provideFind()' });
  await cell(field, 'a').click();
  await expect(bubble(field)).toBeVisible();
  await press(field, 'ControlOrMeta+f');
  await expect(page.getByRole('textbox', { name: 'Find' })).toBeFocused();
  await expect(bubble(field)).toHaveCount(0);
  await press(field, 'Escape');
  await expect(bubble(field)).toBeVisible();
});

test('colours, alignment and a caption are tracked', async ({ track, page }) => {
  const field = await track(START, { providers: 'app.tools.provideTables()' });
  await selectCells(field, 'a', 'b');
  await execute(field, 'table.cellColor', 'navy');
  await execute(field, 'table.cellColor', '#fef08a');
  await cell(field, 'd').click();
  await execute(field, 'table.cellVerticalAlign', 'top');
  await execute(field, 'table.caption');
  await page.keyboard.type('x');
  const edited = styled('style="vertical-align: top;"', 'd', styled(YELLOW, 'ab'));
  const captioned = edited.replace('<tbody>', '<caption>x</caption>$&');
  await expect.poll(() => field.resolved()).toEqual([START, captioned]);

  await field.run(({ control }, value) => control.reset(value), captioned);
  await cell(field, 'c').click();
  await execute(field, 'table.caption');
  await expect.poll(() => field.resolved()).toEqual([captioned, edited]);
  await execute(field, 'table.caption');
  await page.keyboard.type('y');
  await expect.poll(() => field.resolved()).toEqual([captioned, captioned.replace('>x<', '>y<')]);
});

test('what the content rules would drop is refused', async ({ quire }) => {
  const providers = `app.tools.provideContentRules({ validElements: 'p,br,table[width],tbody,tr,td' })`;
  const field = await mount(quire, START, { providers });
  await field.select(0);
  await execute(field, 'table.cellColor', 'red');
  await expect(field.host).toContainText('This field does not allow that formatting.');
  await execute(field, 'table.caption');
  expect(await field.run(({ editor }) => [editor.getHtml(), editor.canUndo()])).toEqual([
    START,
    false,
  ]);
  await expect(execute(field, 'table.cellAlign', 'up')).rejects.toThrow('cannot be aligned "up"');
  await expect(execute(field, 'table.insert', { rows: 0 })).rejects.toThrow('1 to 100 rows');
});
