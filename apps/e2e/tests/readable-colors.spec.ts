import { hardToRead } from '../support/contrast';
import { expect, test } from '../support/test';

const on = (color, html = color, tag = 'span') =>
  `<${tag} style="background-color: ${color};">${html}</${tag}>`;
const link = (text) => `<a href="https://example.org/">${text}</a>`;
const COLORS = [
  ...'#ffff00 #000080 #ffffff #000000 #ff0000 #777777 #008000 blue blueviolet'.split(' '),
  'oklch(0.95 0.05 90)',
  'rgba(0, 0, 80, 0.9)',
  'rgba(255, 255, 0, 0.1)',
  'transparent',
];
const BY_ATTRIBUTE =
  '<table><tbody><tr bgcolor="yellow"><th>row</th><td bgcolor="000080">cell</td></tr></tbody></table>';
const VALUE = [
  `<p>${COLORS.map((color) => on(color, `${color} ${link(`link on ${color}`)}`)).join(' ')}</p>`,
  `<p>${link(on('#fff2cc', 'marked link'))}</p>`,
  on('#000080', `block <code>code</code> ${on('#ffff00', 'nested')}`, 'p'),
  '<p style="background: #ffe none;">shorthand</p>',
  `<table><tbody><tr style="background-color: #ffff00;"><td>shaded row</td><td style="background-color: #000080; color: #fefeff;">own ${on('#ffff00', 'marked in a dark cell')}</td></tr></tbody></table>`,
  BY_ATTRIBUTE,
  `<p style="color: #800000;">${on('#ffff00', 'maroon')}</p>`,
].join('');

async function expectReadable(page, root) {
  for (const scheme of ['light', 'dark']) {
    await page.evaluate((scheme) => (document.documentElement.style.colorScheme = scheme), scheme);
    await expect.poll(() => root.evaluate(hardToRead), scheme).toEqual([]);
  }
}

test('text shows on any background of the content, in the field and in print', async ({
  quire,
  page,
}) => {
  const field = await quire.author(VALUE);
  await expectReadable(page, field.text);
  await expect(field.text.getByText('maroon')).toHaveCSS('color', 'rgb(128, 0, 0)');
  expect(await field.state()).toMatchObject({ value: VALUE, dirty: false });

  await field.run(({ editor }) => {
    editor.execute('print');
    document.querySelector('iframe.quire-print').contentWindow.print = () => undefined;
  });
  const printed = page.frameLocator('iframe.quire-print').locator('.quire-content');
  await expect.poll(() => printed.evaluate(hardToRead)).toEqual([]);
});

test('a new highlight is readable at once, and stores no text colour', async ({ quire, page }) => {
  const field = await quire.mount({ value: '<p>ab</p>' });
  for (const color of ['#fef08a', '#1e3a8a']) {
    await field.select(0, 1);
    await field.format('backgroundColor', color);
    await expectReadable(page, field.text);
    expect(await field.value()).toBe(`<p>${on(color, 'a')}b</p>`);
  }
});

for (const [name, value] of [
  ['styles', VALUE],
  ['attributes alone', BY_ATTRIBUTE],
]) {
  test(`text shows on backgrounds from ${name} in the view`, async ({ quire, page }) => {
    await quire.start({ host: 'view', value });
    await expect(page.locator('quire-view [bgcolor]').first()).toBeVisible();
    await expect(page.locator('quire-view [style]')).toHaveCount(value.split(' style=').length - 1);
    await expectReadable(page, page.locator('quire-view'));
  });
}

test('text shows on backgrounds in a field that has not started', async ({ quire, page }) => {
  const field = await quire.start({ value: VALUE, lazy: 'interaction' });
  await expect(field.preview.getByText('maroon')).toHaveCSS('color', 'rgb(128, 0, 0)');
  await expectReadable(page, field.preview);
});
