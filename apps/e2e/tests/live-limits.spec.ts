import { deletePicture, insertPicture, outlineOf, pastePictures } from '../support/large';
import { expect as baseExpect, test } from '../support/live';
import { PIXEL } from '../support/test';

test.slow();

const expect = baseExpect.configure({ timeout: 60_000 });
const KEY =
  "encryption: () => ({ key: new Uint8Array(32).fill(1) }), initialContent: () => '<p>a</p><p>b</p>'";

const expectOutline = (person, outline) => expect.poll(() => outlineOf(person)).toBe(outline);
const noticeOf = ({ host }) => host.getByRole('group', { name: 'Size limit' });

/** Ben's picture and words, made offline, fit only without Ada's picture. */
async function addApart([ada, ben]) {
  await ben.goOffline();
  await ben.typeAt(3, ' words');
  await insertPicture(ben, 'y', 13);
  await ada.select(1);
  await insertPicture(ada, 'x', 13);
  await ada.expectSaved();
  ben.network.mend();
}

test('of ten pasted pictures the last is refused, and the document opens again', async ({
  live,
}) => {
  const ada = await (await live()).open('Ada', { settings: 'offlineCopy: false' });
  await ada.select(1);
  await pastePictures(ada, 10);
  await expect(ada.host.getByRole('alert')).toContainText('would have more than 25 million');
  await ada.expectSaved();
  await ada.reload();
  await expect(ada.text.locator('img')).toHaveCount(9);
  await expect(ada.text).toHaveAttribute('contenteditable', 'true');
});

test('whoever comes second with an edit that no longer fits can trim it, and loses nothing else', async ({
  live,
}) => {
  const [ada, ben] = await (await live('<p>a</p><p>b</p>')).pair();
  await addApart([ada, ben]);
  await expect(ben.bar.getByRole('alert')).toContainText('they make the document too large');
  await expectOutline(ben, '<p>a[x]</p><p>b words[y]</p>');
  expect(await outlineOf(ada)).toBe('<p>a[x]</p><p>b</p>');
  await deletePicture(ben, 'y');
  await expectOutline(ada, '<p>a[x]</p><p>b words</p>');
  await ben.expectStatus('live');
});

test('an undo that no longer fits is refused, and works once there is room', async ({ live }) => {
  const [ada, ben] = await (await live('<p>a</p><p>b</p>')).pair();
  const undo = () => ada.run(({ editor }) => editor.undo());
  await ada.select(1);
  await insertPicture(ada, 'x', 13);
  await ada.run(
    ({ editor }) => (editor.setSelection({ start: 1, end: 2 }), editor.deleteSelection()),
  );
  await ada.typeAt(0, '!');
  await expectOutline(ben, '<p>!a</p><p>b</p>');
  await ben.select('end');
  await insertPicture(ben, 'y', 13);
  await expectOutline(ada, '<p>!a</p><p>b[y]</p>');
  await undo();
  await undo();
  await expect(ada.host.getByRole('alert')).toContainText('would have more than 25 million');
  await expectOutline(ben, '<p>a</p><p>b[y]</p>');
  await deletePicture(ben, 'y');
  await expectOutline(ada, '<p>a</p><p>b</p>');
  await undo();
  await expectOutline(ben, '<p>a[x]</p><p>b</p>');
});

test('an encrypted document that two edits take past the limit opens, and can be trimmed', async ({
  live,
}) => {
  const [ada, ben] = await (await live('')).pair({ settings: `${KEY}, offlineCopy: false` });
  await addApart([ada, ben]);
  await expect(noticeOf(ada)).toContainText('past the limit');
  await ada.reload();
  await expect(noticeOf(ada)).toContainText('past the limit');
  await ada.typeAt(0, '!');
  await deletePicture(ada, 'x');
  await expectOutline(ben, '<p>a</p><p>b words[y]</p>');
  for (const person of [ada, ben]) await expect(noticeOf(person)).toHaveCount(0);
});

test('a stored document past the limit opens, though the form has its value too', async ({
  live,
}) => {
  // Each becomes an entity, so the server takes this and then holds 26 million characters.
  const bulk = '&'.repeat(2.6e6);
  const line = (alt) => `<p><img src="${PIXEL}" alt="${alt}" width="40" data-bulk="${bulk}"></p>`;
  const { open, stored } = await live(`${line('x')}${line('y')}<p>a</p>`);
  const ada = await open('Ada', { mount: "value: 'a'.repeat(26e6)", status: '' });
  await expect(noticeOf(ada)).toContainText('past the limit');
  await expect(ada.host.getByRole('alert')).toHaveCount(0);
  await deletePicture(ada, 'x');
  await ada.typeAt('end', 'b');
  await ada.expectSaved();
  const { html } = await stored();
  expect([html.length < 14e6, html.slice(-9)]).toEqual([true, '<p>ab</p>']);
});
