import { attach, png } from '../support/files';
import { del, expect, ins, sketch, serverTest as test } from '../support/review';

test("a suggester's upload is tracked once it is stored, though they type on meanwhile", async ({
  reviewed,
}) => {
  const { open, stored } = await reviewed(`<p>a${del('b')}</p>`);
  const sue = await open('Sue', { providers: 'app.tools.provideFiles()' });
  await sue.select('end');
  const release = sue.network.hold();
  await attach(sue, await png());
  await expect(sue.text.locator('img')).toBeVisible();
  await sue.page.keyboard.type('c');
  release();
  await expect
    .poll(async () =>
      sketch((await stored()).html).replace(/<img [^>]*files[^>]*>|\}\{/g, (all) =>
        all.length > 2 ? 'P' : '',
      ),
    )
    .toBe('<p>a[b]{Pc}</p>');
});

test('a suggester cannot switch tracking off or resolve, and their autosave is taken', async ({
  reviewed,
}) => {
  const { open, stored } = await reviewed(`<p>a${ins('b')}</p>`);
  const sue = await open('Sue', { isLive: false });
  await expect(sue.button('Track changes')).toBeDisabled();
  await sue.typeAt(0, 'c');
  await sue.select('all');
  await sue.page.keyboard.press('ControlOrMeta+Alt+a');
  await sue.run(
    ({ review, editor }) => (review.changes.accept('all'), editor.setHtml('<p>cab!</p>')),
  );
  await sue.expectSketch('<p>{c}a{b}{!}</p>');
  await expect(sue.cards).toHaveCount(3);
  await expect(sue.cards.getByRole('button')).toHaveCount(0);
  await expect.poll(async () => (await stored()).html).toBe(await sue.value());
});

test('in a live document, suggestions from one engine are resolved in the other', async ({
  reviewed,
}) => {
  const { open, stored } = await reviewed('<p>one two</p><p>three</p>');
  const [ada, sue] = await Promise.all([open('Ada'), open('Sue')]);
  await sue.selectText('two');
  await Promise.all([sue.page.keyboard.type('2 and'), ada.typeAt('end', ' four')]);
  for (const person of [ada, sue])
    await person.expectSketch('<p>one [two]{2 and}</p><p>three four</p>');
  await sue.page.keyboard.press('Enter');
  await sue.page.keyboard.type('more');
  await ada.expectSketch('<p>one [two]{2 and}</p><p inserted>{more}</p><p>three four</p>');
  await ada.run(({ review }) => review.changes.accept('all'));
  await sue.expectValue('<p>one 2 and</p><p>more</p><p>three four</p>');
  await ada.run(({ editor }) => editor.undo());
  await expect.poll(async () => sketch((await stored()).html)).toContain('[two]{2 and}');
});

test("a suggester who takes the newer text in a conflict is not credited with others' edits", async ({
  reviewed,
  liveServer,
}) => {
  const { id, open, stored } = await reviewed('<p>one</p>');
  const sue = await open('Sue', { isLive: false });
  const theirs = `<p>two${ins(' three')}</p>`;
  await liveServer.call(`PUT /documents/${id}/content`, { html: theirs, version: 1 });
  await sue.typeAt('end', '!');
  await sue.button('Use theirs').click();
  await sue.expectValue(theirs);
  await sue.typeAt(0, '?');
  await expect.poll(async () => sketch((await stored()).html)).toBe('<p>{?}two{ three}</p>');
});
