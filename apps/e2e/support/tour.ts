// One pass through the features, for pages that forbid or lack something.
import { expect } from '@playwright/test';
import { attach, png } from './files';
import { comment } from './review';
import { exportFrom, importByButton } from './word';

/** No browser would spell the first style so, or keep its last part. */
export const STYLED =
  '<p style="margin: 0; text-align: center; mso-x: 1;">one <span style="color: #ff0000;">red</span></p>' +
  '<table style="width: 300px;"><tbody><tr><td style="background-color: #00ff00;">cell</td></tr></tbody></table>' +
  '<p>end</p>';

export async function expectStylesShown(content) {
  await expect(content.getByText('red')).toHaveCSS('color', 'rgb(255, 0, 0)');
  await expect(content.getByText('one')).toHaveCSS('text-align', 'center');
  await expect(content.locator('table').first()).toHaveCSS('width', '300px');
}

const FROM_WORD =
  '<html xmlns:o="urn:schemas-microsoft-com:office:office"><head><style>.Loud { font-weight: bold }</style></head><body>' +
  "<p class=MsoListParagraph style='mso-list:l0 level1 lfo1'><span style='mso-list:Ignore'>·</span><span class=Loud>item</span></p></body></html>";

export async function tourAlone(quire, page) {
  const field = await quire.mount(
    (0, eval)(`() => ({
      value: ${JSON.stringify(STYLED)},
      counter: 'words',
      providers: [app.tools.provideAuthoring(), app.tools.provideWord()],
    })`),
  );
  const expectValue = (part) => expect.poll(() => field.value()).toContain(part);
  await expectStylesShown(field.text);
  await field.selectText('one');
  await field.format('block', 'h2');
  await field.expectOneStep(STYLED, STYLED.replace('<p', '<h2').replace('</p>', '</h2>'));
  await expectStylesShown(field.text);

  await field.selectText('end');
  await field.choose('Text colour', 'Red');
  await expect(field.text.getByText('end')).toHaveCSS('color', 'rgb(220, 38, 38)');
  await field.select('end');
  await page.keyboard.insertText('中文👍🏽');
  await page.keyboard.press('Backspace');
  await expectValue('end中文</span>');
  await page.keyboard.press('Enter');
  await field.paste({ html: FROM_WORD });
  await expectValue('<li><strong>item</strong></li>');

  await field.text.getByText('cell').click({ button: 'right' });
  await field.item('Insert row after').click();
  await expect(field.text.locator('td').nth(1)).toHaveCSS('background-color', 'rgb(0, 255, 0)');
  await field.select('end');
  await field.button('Table').click();
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(field.text.locator('table').nth(1)).toHaveCSS('table-layout', 'fixed');

  const before = await field.value();
  await field.button('Source').click();
  const source = field.host.locator('textarea');
  await source.fill(`${await source.inputValue()}<p style="color: #0000ff;">blue</p>`);
  await field.button('Source').click();
  await expect(field.text.getByText('blue')).toHaveCSS('color', 'rgb(0, 0, 255)');
  await expectValue(before.slice(0, before.indexOf('<table')));

  await field.button('Full screen').click();
  expect(await field.host.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  await field.button('Full screen').click();

  await field.text.getByText('blue').click();
  await page.keyboard.press('ControlOrMeta+p');
  await expectStylesShown(page.frameLocator('iframe.quire-print'));

  const file = await exportFrom(field);
  await field.run(({ control }) => control.setValue(''));
  await importByButton(field, file);
  await expect(field.text.getByText('red')).toHaveCSS('color', 'rgb(255, 0, 0)');
  return field;
}

export async function tourTogether(reviewed) {
  const { open, stored } = await reviewed(STYLED);
  const [ada, sue] = await Promise.all([
    open('Ada', { providers: 'app.tools.provideFiles()', mount: 'mentions: {},' }),
    open('Sue'),
  ]);
  await expectStylesShown(ada.text);
  await sue.typeAt('end', '?');
  await ada.cards.getByRole('button', { name: 'Accept' }).click();
  await comment(ada, 'Why?', 0, 3);
  await expect(ada.cards).toContainText(['Why?']);
  await ada.typeAt(0, 'An ');
  await expect
    .poll(async () => (await stored()).html)
    .toBe(STYLED.replace('one', 'An one').replace('end', 'end?'));

  await ada.typeAt('end', ' @su');
  await ada.page.getByRole('option', { name: 'Sue' }).click();
  await attach(ada, await png());
  await expect(sue.text.locator('img')).toHaveJSProperty('naturalWidth', 40);
  await expect(sue.text.locator('.quire-mention')).toHaveText('@Sue');
  return [ada, sue];
}
