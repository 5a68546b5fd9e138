import { comment, expect, expectThreads, serverTest as test } from '../support/review';

const TEXT = '<p>The cat sat.</p><p>The dog and the cat ran.</p><p>Last:</p>';

/** Expects the text of each thread, with the letters of its line that stand before it. */
const expectPlaces = (person, places) =>
  expect
    .poll(
      () =>
        person.run(({ review, editor }) =>
          review.comments.threads().map(({ range }) => {
            if (!range) return null;
            const own = editor.rangeAt(range);
            const before = own.cloneRange();
            before.setStart(own.endContainer.parentElement.closest('p'), 0);
            return `${String(before).slice(0, -String(own).length).trim()}[${own}]`;
          }),
        ),
      { intervals: [25] },
    )
    .toEqual(places);

async function cutAndPaste(person, start, end, between?) {
  await person.select(start, end);
  await person.page.keyboard.press('ControlOrMeta+x');
  await between?.();
  await person.select('end');
  await person.page.keyboard.press('ControlOrMeta+v');
}

async function drag(person, start, end) {
  await person.select(start, end);
  const from = await person.run(({ editor }) => editor.getRange().getBoundingClientRect().toJSON());
  const to = await person.text.locator('p').last().boundingBox();
  const { mouse } = person.page;
  await mouse.move(from.x + from.width / 2, from.y + from.height / 2);
  await mouse.down();
  // The browser takes a quicker move for a new selection.
  await person.page.waitForTimeout(200);
  await mouse.move(to.x + 200, to.y + 10, { steps: 8 });
  await mouse.up();
}

for (const [how, move] of Object.entries({ cut: cutAndPaste, dragged: drag })) {
  for (const isTracked of [false, true]) {
    test(`a thread follows a word that is ${how}${isTracked ? ' while tracking' : ''}, for everyone and after a reload`, async ({
      reviewed,
    }) => {
      const { open } = await reviewed(TEXT);
      const [ada, ben] = await Promise.all([
        open('Ada', { mount: `trackChanges: ${isTracked},` }),
        open('Ben'),
      ]);
      await comment(ada, 'a', 4, 7);
      await expect(ada.cards).toHaveCount(1);
      await expectPlaces(ben, ['The[cat]']);
      await move(ada, 4, 7);
      for (const person of [ada, ben]) await expectPlaces(person, ['Last:[cat]']);
      await expect.poll(() => ben.marked()).toEqual(['cat']);
      await ben.reload();
      await expectPlaces(ben, ['Last:[cat]']);

      if (isTracked) await ben.run(({ review }) => review.changes.reject('all'));
      else await ada.run(({ editor }) => editor.undo());
      if (!isTracked && how === 'cut') await ada.run(({ editor }) => editor.undo());
      for (const person of [ada, ben]) await expectPlaces(person, ['The[cat]']);
    });
  }
}

test('threads keep their words in a passage that is moved offline, and a copy takes none', async ({
  reviewed,
}) => {
  const { open } = await reviewed(TEXT);
  const [ada, ben] = await Promise.all([open('Ada'), open('Ben')]);
  await comment(ada, 'a', 13, 16);
  await comment(ada, 'b', 29, 32);
  await expect(ada.cards).toHaveCount(2);
  await ada.goOffline();
  await cutAndPaste(ada, 13, 32, () => ada.typeAt(0, 'So: '));
  await ada.select(0);
  await ada.page.keyboard.press('ControlOrMeta+v');
  await expect(ada.text.locator('p').first()).toContainText('the catSo');
  await ada.goOnline();
  for (const person of [ada, ben])
    await expectPlaces(person, ['Last:[The]', 'Last:The dog and the[cat]']);
});

test('a thread that has lost its text is attached again, by those who may', async ({
  reviewed,
}) => {
  const { open } = await reviewed(TEXT);
  const [ada, tom] = await Promise.all([open('Ada'), open('Tom')]);
  await comment(ada, 'by Ada', 4, 7);
  await comment(tom, 'by Tom', 8, 11);
  await expect(ada.cards).toHaveCount(2);
  await ada.select(3, 11);
  await ada.page.keyboard.press('Backspace');
  const buttonOf = (person, name) =>
    person.cards
      .filter({ hasText: `by ${name}` })
      .getByRole('button', { name: 'Attach to selected text' });
  await expect(buttonOf(tom, 'Tom')).toBeVisible();
  await expect(buttonOf(tom, 'Ada')).toHaveCount(0);

  await ada.selectText('cat');
  ada.network.cut();
  await buttonOf(ada, 'Ada').click();
  await expect(ada.cards.getByRole('alert')).toHaveText('The server could not be reached.');
  expect((await ada.threads()).map(([text]) => text)).toEqual([null, null]);
  await ada.goOnline();
  await buttonOf(tom, 'Tom').focus();
  await buttonOf(ada, 'Ada').click();

  // Tom's card keeps focus as it moves above Ada's.
  await expect(tom.cards.locator('blockquote')).toHaveText(['sat', 'cat']);
  await expect(buttonOf(tom, 'Tom')).toBeFocused();
  await tom.page.keyboard.press('Enter');
  await tom.page.getByLabel('Words to comment on').fill('last');
  await tom.page.keyboard.press('Enter');
  const attached = [
    ['cat', 'by Ada'],
    ['Last', 'by Tom'],
  ];
  for (const person of [ada, tom]) await expectThreads(person, attached);
  await expect(tom.cards.locator('blockquote')).toHaveText(['cat', 'Last']);
  await ada.run(({ editor }) => editor.undo());
  await expect(tom.text).toContainText('The cat sat.');
  await tom.reload();
  for (const person of [ada, tom]) await expectPlaces(person, ['The dog and the[cat]', '[Last]']);
});
