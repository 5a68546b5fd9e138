import { axeOn } from '../support/axe';
import { expect, sketch, serverTest as test } from '../support/review';

const table = (...cells) =>
  `<table><tbody>${cells.map((cell) => `<tr><td>${cell}</td></tr>`).join('')}</tbody></table>`;
const FIRST = `<p>one two</p><ul><li>a</li></ul>${table('x', 'y')}<p>end</p>`;
const SECOND = `<p><strong>one</strong> three</p><ul><li>a</li><li>b</li></ul>${table('y')}<p>end</p>`;
const history = ({ review: { versions } }) =>
  versions
    .list()
    .then((all) =>
      Promise.all(
        all.map(async ({ id, name, author }) => [author.id, name, await versions.read(id)]),
      ),
    );

test('versions are made by editing, named, compared and restored, and none is lost', async ({
  reviewed,
}) => {
  const { open } = await reviewed(FIRST);
  const [ada, ben] = await Promise.all([
    open('Ada', { mount: 'trackChanges: true,' }),
    open('Ben', { review: 'versionInterval: 50' }),
  ]);
  await ben.run(({ editor }, html) => editor.setHtml(html), SECOND);
  await expect
    .poll(() => ada.run(history))
    .toEqual([
      ['Ben', undefined, SECOND],
      ['Ben', undefined, FIRST],
    ]);
  await ada.expectValue(SECOND);

  await ada.button('Versions').click();
  const dialog = ada.page.getByRole('dialog');
  await expect(dialog).toContainText('No differences');
  await dialog.getByLabel('Name this version').fill('Sent <out>');
  await dialog.getByRole('button', { name: 'Save version' }).click();
  await expect(dialog.getByRole('radio', { name: 'Sent <out>' })).toBeChecked();
  await dialog.getByLabel('Compare with').selectOption('1');
  const shown = async () =>
    sketch(
      (
        await dialog.locator('quire-view').evaluateAll((all) => all.map((each) => each.innerHTML))
      ).join(''),
    );
  await expect
    .poll(shown)
    .toBe(
      '<p><strong><span formatted>one</span></strong> [two]{three}</p><ul><li>a</li><li inserted>{b}</li></ul>' +
        '<table><tr deleted><td>[x]</td></tr><tr><td>y</td></tr></table><p>end</p>',
    );
  await expect(dialog.locator('ins').first()).toHaveCSS('color', 'rgb(22, 101, 52)');
  await expect(dialog.locator('del').first()).toHaveCSS('color', 'rgb(185, 28, 28)');
  expect((await axeOn(ada.page).include('quire-history').analyze()).violations).toEqual([]);

  await dialog.getByRole('radio').last().check();
  await dialog.getByRole('button', { name: 'Restore' }).click();
  await expect(dialog).toBeHidden();
  await ben.expectValue(FIRST);
  expect(await ben.run(history)).toEqual([
    ['Ada', expect.stringMatching(/^Restored: /), FIRST],
    ['Ada', 'Sent <out>', SECOND],
    ['Ben', undefined, SECOND],
    ['Ben', undefined, FIRST],
  ]);
});
