import { partsOf } from '../support/dialog';
import { plain } from '../support/files';
import { del, expect, ins, serverTest, test } from '../support/review';
import { docxOf, importByButton, importInto } from '../support/word';

const BEFORE = '<p>before</p>';
const AFTER = '<p>after</p>';
const KEPT = 'Before the import from Word';
const WORD = { providers: 'app.tools.provideWord()' };

const mount = (quire, value, providers = '') =>
  quire.mount(
    (0, eval)(`() => ({
      value: ${JSON.stringify(value)},
      providers: [app.tools.provideWord(), ${providers}],
    })`),
  );

async function importAnd(choice, field, html, options?) {
  await importByButton(field, await docxOf(field.page, html, options));
  await partsOf(field.page).button(choice).click();
}

const named = (field) =>
  field.run(async ({ review: { versions } }) => {
    const all = (await versions.list()).filter(({ name }) => name);
    return Promise.all(all.map(async ({ id, name }) => [name, await versions.read(id)]));
  });

test('an empty field takes a file at once, and one with text asks', async ({ quire, page }) => {
  const { dialog, button, expectAccessible } = partsOf(page);
  const field = await mount(quire, '');
  await importByButton(field, await docxOf(page, BEFORE));
  await expect.poll(() => field.value()).toBe(BEFORE);

  await importByButton(field, await docxOf(page, AFTER));
  await expect(dialog).toContainText('Only Undo brings replaced text back.');
  await expect(button('Cancel')).toBeFocused();
  await expectAccessible();
  await page.keyboard.press('Enter');
  await field.settle();
  expect(await field.value()).toBe(BEFORE);
  await importAnd('Replace', field, AFTER);
  await field.expectOneStep(BEFORE, AFTER);
});

test('text with no colour shows on a black cell, and a turned cell stands on end', async ({
  quire,
  page,
}) => {
  const field = await mount(quire, '');
  const cells =
    '<td style="background-color: #000000;">Total</td><td style="writing-mode: vertical-rl;">Quarter</td>';
  const table = `<table><tbody><tr>${cells}</tr></tbody></table>`;
  await importByButton(field, await docxOf(page, table));
  await expect.poll(() => field.value()).toBe(table);
  const shown = await field.run(({ editor }) => {
    const [black, turned] = editor.root.querySelectorAll('td');
    const range = turned.ownerDocument.createRange();
    range.selectNodeContents(turned);
    const { width, height } = range.getBoundingClientRect();
    return [getComputedStyle(black).color, height > width];
  });
  expect(shown).toEqual(['rgb(255, 255, 255)', true]);
});

test('text that is typed during the conversion is asked about', async ({ quire, page }) => {
  const transport = '() => new Promise((resolve) => (window.finishUpload = resolve))';
  await page.evaluate(() => delete window.finishUpload);
  const field = await mount(quire, '', `app.tools.provideFiles({ transport: ${transport} })`);
  const picture = (await plain().png().toBuffer()).toString('base64');
  await importByButton(field, await docxOf(page, `<img src="data:image/png;base64,${picture}">`));
  await page.waitForFunction(() => window.finishUpload);
  await field.select('end');
  await page.keyboard.type('a');
  await page.evaluate(() => finishUpload('/a.png'));
  await partsOf(page).button('Insert').click();
  await expect.poll(() => field.value()).toMatch(/^<p>a<img src="\/a.png"[^>]*><\/p>$/);
});

test('Insert keeps all the text, selected or not, as one undo step', async ({ quire }) => {
  const field = await mount(quire, '<p>one</p><p>two</p>');
  await field.select(0, 3);
  await importAnd('Insert', field, '<h2>a</h2><p>b</p>');
  await field.expectOneStep('<p>one</p><p>two</p>', '<p>one</p><h2>a</h2><p>b</p><p>two</p>');
  await expect(field.host.locator('quire-word-bar')).toHaveCount(0);
});

test('inserted notes do not take the place of those that are there', async ({ quire }) => {
  const noted = (text) =>
    `<p>${text}<sup><a href="#footnote-1" class="quire-footnote">1</a></sup></p>` +
    `<ol class="quire-footnotes"><li id="footnote-1" value="1">On ${text}</li></ol>`;
  const field = await mount(quire, `<p><br></p>${noted('old')}`);
  await field.select(0);
  await importAnd('Insert', field, noted('new'));
  const targets = () =>
    field.text.evaluate((root) =>
      [...root.querySelectorAll('a')].map(({ hash }) => root.querySelector(hash).textContent),
    );
  await expect.poll(targets).toEqual(['On new', 'On old']);
});

test("an insertion is tracked, unless the file has its authors' own changes", async ({ track }) => {
  const field = await track('<p>a</p>', WORD);
  await field.select('end');
  await importAnd('Insert', field, '<p>b</p>');
  await field.expectSketch('<p>a{b}</p>');
  await field.select(0);
  await importAnd('Insert', field, `<p>c${del('d', 'Wu')}${ins('e', 'Wu')}f</p>`);
  await field.expectSketch('<p>c[d]{e}fa{b}</p>');
  expect(
    await field.run(({ review }) => review.changes.list().map(({ author }) => author.name)),
  ).toEqual(['Wu', 'Ada']);
});

for (const isLive of [true, false]) {
  serverTest(`replaced text is a version, ${isLive ? 'live' : 'alone'}`, async ({ reviewed }) => {
    const ada = await (await reviewed(BEFORE)).open('Ada', { ...WORD, isLive });
    // The visit's first version is used up by this.
    await ada.typeAt('end', '!');
    await importAnd('Replace', ada, AFTER);
    await ada.expectValue(AFTER);
    expect(await named(ada)).toEqual([[KEPT, '<p>before!</p>']]);

    await ada.typeAt('end', '?');
    await importInto(ada, await docxOf(ada.page, BEFORE));
    await ada.expectValue(BEFORE);
    expect((await named(ada))[0]).toEqual([KEPT, '<p>after?</p>']);
  });
}

serverTest('if no version can be stored, the person chooses again', async ({ reviewed }) => {
  const ada = await (await reviewed(BEFORE)).open('Ada', WORD);
  const { dialog, button } = partsOf(ada.page);
  await ada.page.route('**/versions', (route) => route.abort());
  await importAnd('Replace', ada, AFTER);
  await expect(dialog.getByRole('alert')).toHaveText(
    'No version was stored. The server could not be reached.',
  );
  await button('Cancel').click();
  await expect(ada.host.locator('quire-word-bar')).toHaveCount(0);
  expect(await ada.value()).toBe(BEFORE);
  await importAnd('Replace', ada, AFTER);
  await button('Replace anyway').click();
  await ada.expectValue(AFTER);

  await importInto(ada, await docxOf(ada.page, BEFORE));
  await ada.expectValue(BEFORE);
  await expect(ada.host.getByRole('alert')).toContainText('No version was stored.');
});

serverTest(
  'what a colleague types while the version is stored is kept too',
  async ({ reviewed }) => {
    const { open } = await reviewed(BEFORE);
    const [ada, ben] = await Promise.all([open('Ada', WORD), open('Ben')]);
    let arrive;
    const held = new Promise((resolve) => (arrive = resolve));
    await ada.page.route('**/versions', arrive, { times: 1 });
    await importAnd('Replace', ada, AFTER);
    const request = await held;
    await ben.typeAt('end', '!');
    await ada.expectValue('<p>before!</p>');
    await request.continue();
    await ben.expectValue(AFTER);
    const texts = await ada.run(async ({ review: { versions } }) =>
      Promise.all((await versions.list()).map(({ id }) => versions.read(id))),
    );
    expect(texts).toContain('<p>before!</p>');
  },
);

serverTest('inserted comments stand at the inserted words', async ({ reviewed }) => {
  const ada = await (await reviewed('<p>fee or</p>')).open('Ada', WORD);
  const comments = [{ range: { start: 0, end: 3 }, comments: [{ author: 'Wu', text: 'Why?' }] }];
  await ada.select('end');
  await importAnd('Insert', ada, '<p>fee</p>', { comments });
  await expect
    .poll(() => ada.run(({ review }) => review.comments.threads().map(({ range }) => range)))
    .toEqual([{ start: 6, end: 9 }]);
});
