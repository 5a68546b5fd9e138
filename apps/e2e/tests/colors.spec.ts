import { expect, test } from '../support/review';

const TEXT = '<p>one two</p>';
const colored = (style) => `<p>one <span style="${style};">two</span></p>`;
const mount = (quire, value, providers, more = '') =>
  quire.mount(
    (0, eval)(
      `() => { with (app.tools) return { value: '${value}', providers: [${providers}], ${more} }; }`,
    ),
  );

test('a colour comes from the palette, by mouse and by keys', async ({ quire, page }) => {
  const field = await mount(quire, TEXT, 'provideColorPicker()');
  await field.selectText('two');
  await field.button('Text colour').click();
  await field.button('Red').click();
  await field.expectOneStep(TEXT, colored('color: #dc2626'));

  await field.run(({ editor }) => editor.execute('color'));
  await expect(field.button('Red')).toBeFocused();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowLeft', 'Enter'])
    await page.keyboard.press(key);
  await expect.poll(() => field.value()).toBe(colored('color: #1f2937'));
  await field.run(({ editor }) => editor.execute('color', 'Default'));
  await field.run(({ editor }) => editor.execute('backgroundColor', 'Yellow'));
  expect(await field.state()).toMatchObject({
    value: colored('background-color: #fef08a'),
    touched: false,
  });
});

test('any colour can be typed, waits for text, and is offered again', async ({ quire, page }) => {
  const field = await mount(quire, '<p>one&nbsp;</p>', 'provideColorPicker()');
  await field.select('end');
  await field.button('Highlight').click();
  await page.getByLabel('Colour code').fill('bluish');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('Enter a colour');
  await page.getByLabel('Choose any colour').fill('#00ff7f');
  await expect(page.getByLabel('Colour code')).toHaveValue('#00ff7f');
  await field.button('Apply').click();
  await expect(field.text).toBeFocused();
  await page.keyboard.type('two');
  await expect.poll(() => field.value()).toContain('<span style="background-color: #00ff7f;">two');
  await field.button('Text colour').click();
  await expect(field.button('#00ff7f')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test("the app's palette can be the only choice, in a floating toolbar too", async ({
  quire,
  page,
}) => {
  const options = `{ colors: [{ label: '<b>Brand', value: 'var(--brand)' }], custom: false }`;
  const providers = `provideColorPicker(${options}), provideFloatingToolbar(['color'])`;
  const field = await mount(quire, TEXT, providers, 'toolbar: false');
  await field.selectText('two');
  await field.button('Text colour').click();
  await field.settle();
  await expect(page.getByRole('dialog').locator('button, input')).toHaveCount(2);
  await field.button('<b>Brand').click();
  await expect.poll(() => field.value()).toBe(colored('color: var(--brand)'));
});

test('line height and a rule are one step each', async ({ quire, page }) => {
  const start = '<p>one</p><ul><li>two</li></ul><p>three</p>';
  const field = await mount(quire, start, 'provideLineHeight(), provideHorizontalRule()');
  await field.select(1, 6);
  await field.choose('Line height', '2');
  await field.expectOneStep(
    start,
    start.replace(/<(p|li)>(?=one|two)/g, '<$1 style="line-height: 2;">'),
  );
  expect(await field.run(({ editor }) => editor.hasFormat('lineHeight', '2'))).toBe(true);
  await field.choose('Line height', 'Default');
  await expect.poll(() => field.value()).toBe(start);
  await expect(field.format('lineHeight', 'tall')).rejects.toThrow('from 0.5 to 10');

  await field.select('end');
  await field.button('Horizontal rule').click();
  await page.keyboard.type('x');
  await expect.poll(() => field.value()).toBe(`${start}<hr><p>x</p>`);
});

test('they are tracked', async ({ track }) => {
  const providers = 'app.tools.provideLineHeight(), app.tools.provideHorizontalRule()';
  const field = await track(TEXT, { providers });
  await field.select(3);
  await field.format('lineHeight', '1.15');
  await field.run(({ editor }) => editor.execute('horizontalRule'));
  const [rejected, accepted] = await field.resolved();
  expect(rejected).toBe(TEXT);
  expect(accepted).toMatch(/^(<p style="line-height: 1.15;">)one<\/p><hr>\1(?: |&nbsp;)two<\/p>$/);
});

test('they obey content rules and single lines', async ({ quire }) => {
  const all = 'provideTables(), provideLineHeight(), provideHorizontalRule()';
  const field = await mount(quire, TEXT, `${all}, provideContentRules({ validElements: 'p' })`);
  await field.selectText('two');
  await field.button('Horizontal rule').click();
  await expect(field.host).toContainText('This field does not allow that formatting.');
  await field.format('lineHeight', '2');
  expect(await field.run(({ editor }) => editor.getHtml())).toBe(TEXT);

  const line = await mount(quire, 'a', all, 'singleLine: true');
  const names = await line.run(({ editor }) => editor.buttons().map(({ name }) => name));
  expect(names.filter((name) => /table|lineHeight|Rule/.test(name))).toEqual([]);
});
