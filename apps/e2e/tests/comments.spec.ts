import { axeOn } from '../support/axe';
import { comment, expect, expectThreads, ins, serverTest as test } from '../support/review';

const TEXT = '<p>The cat sat.</p><p>The dog and the cat ran.</p>';

test('a commenter starts a thread in a read-only editor, and a peer answers, resolves and deletes it', async ({
  reviewed,
}) => {
  const { open, stored } = await reviewed(TEXT);
  const [ada, tom] = await Promise.all([open('Ada'), open('Tom')]);
  await expect(tom.text).toHaveAttribute('contenteditable', 'false');
  await tom.text
    .locator('p')
    .first()
    .dblclick({ position: { x: 42, y: 10 } });
  await tom.button('Add comment').click();
  const box = tom.page.getByRole('textbox', { name: 'Comment' });
  await expect(box).toBeFocused();
  await tom.page.keyboard.type('<b>Which</b> one, @ad');
  await expect(tom.page.getByRole('option')).toHaveText(['Ada']);
  for (const key of ['Enter', 'ControlOrMeta+Enter']) await tom.page.keyboard.press(key);

  await expect(ada.cards).toHaveText([/cat.*Tom.*<b>Which<\/b> one, @Ada/s]);
  await expect.poll(() => ada.marked()).toEqual(['cat']);
  await ada.select(5);
  await ada.cards.getByRole('textbox', { name: 'Reply' }).fill('The grey one');
  await ada.cards.getByRole('button', { name: 'Reply' }).click();
  await expect(tom.cards).toContainText('The grey one');
  await expect(tom.cards.getByRole('button', { name: 'Delete' })).toHaveCount(1);
  await tom.cards.getByRole('button', { name: 'Edit' }).click();
  await box.fill('Which one, @Ada?');
  await tom.cards.getByRole('button', { name: 'Save' }).click();
  await expect(ada.cards).toContainText(/Which one, @Ada\?\s*Edited/);

  await ada.cards.getByRole('button', { name: 'Resolve' }).click();
  await expect(tom.cards).toHaveCount(0);
  await expect.poll(() => tom.marked()).toEqual([]);
  await ada.page.getByLabel('List all (1)').check();
  await ada.cards.click();
  await ada.cards.getByRole('button', { name: 'Reopen' }).click();
  await expect(tom.cards).toHaveCount(1);
  for (const name of ['Delete', 'Delete for good?'])
    await ada.cards.getByRole('button', { name }).first().click();
  await expectThreads(tom, [['cat', 'The grey one']]);

  const events = async (person) =>
    (await person.events('commented')).map(({ type, mentioned }) =>
      [type, ...mentioned.map(({ id }) => id)].join(),
    );
  expect(await events(tom)).toEqual(['create,Ada', 'edit']);
  await expect.poll(() => events(ada)).toEqual(['reply', 'resolve', 'reopen', 'delete']);
  expect([await ada.value(), (await stored()).html, (await ada.state()).dirty]).toEqual([
    TEXT,
    TEXT,
    false,
  ]);
});

test('a thread follows edits, survives a reload, and is kept while its text is gone', async ({
  reviewed,
}) => {
  const { open } = await reviewed(TEXT);
  const [ada, ben] = await Promise.all([open('Ada'), open('Ben')]);
  await comment(ada, 'a', 29, 36);
  await expectThreads(ben, [['cat ran', 'a']]);
  await ben.typeAt(29, 'cute ');
  await expect(ada.text).toContainText('cute cat');
  await ben.typeAt(37, 'tle slowly');
  for (const person of [ada, ben]) await expectThreads(person, [['cattle slowly ran', 'a']]);
  await ben.expectSaved();
  await ada.reload();
  await expect.poll(() => ada.marked()).toEqual(['cattle slowly ran']);

  await ada.selectText('cattle slowly ran');
  await ada.page.keyboard.press('Backspace');
  await expect(ben.cards).toContainText(/cat ran\s*This text has been removed/);
  await ada.page.keyboard.press('ControlOrMeta+z');
  for (const person of [ada, ben]) await expectThreads(person, [['cattle slowly ran', 'a']]);
});

test('threads find their quote after an outside edit, and a comment that fails is not lost', async ({
  reviewed,
}) => {
  const ada = await (await reviewed(TEXT)).open('Ada', { isLive: false });
  await comment(ada, 'first', 4, 7);
  await comment(ada, 'second', 29, 32);
  await expect(ada.cards).toHaveCount(2);
  await ada.run(({ control }) =>
    control.setValue('<h1>New</h1><p>The dog and the <em>cat</em> ran away.</p>'),
  );
  await expectThreads(ada, [
    [null, 'first'],
    ['cat', 'second'],
  ]);

  await ada.select(1);
  await ada.page.keyboard.press('ControlOrMeta+Alt+m');
  await ada.page.getByRole('textbox', { name: 'Comment' }).fill('third');
  ada.network.cut();
  await ada.button('Comment').click();
  await expect(ada.cards.getByRole('alert')).toContainText('The comment was not saved.');
  ada.network.mend();
  await ada.button('Comment').click();
  await expectThreads(ada, [
    ['New', 'third'],
    [null, 'first'],
    ['cat', 'second'],
  ]);
});

for (const [name, review] of [
  ['its own', ''],
  ["the app's", 'sidebar: false'],
]) {
  test(`in ${name} container, cards line up with text that scrolls`, async ({ reviewed }) => {
    const lines = Array.from(
      { length: 60 },
      (_, at) => `<p>line ${at % 20 === 8 ? ins(`added ${at}`) : at}</p>`,
    );
    const { open } = await reviewed(lines.join(''));
    const ada = await open('Ada', {
      review: `userDetails: () => ({ name: 'Ben B', avatar: '/none.png' }), ${review}`,
      mount: 'height: 400,',
    });
    for (const text of ['added 8', 'added 28']) {
      const [change, card] = [ada.text.getByText(text), ada.cards.filter({ hasText: text })];
      await change.evaluate((element) => element.scrollIntoView({ block: 'center' }));
      await expect(ada.cards).toHaveText([new RegExp(`Ben B.*${text}`)]);
      await expect
        .poll(async () => Math.abs((await card.boundingBox()).y - (await change.boundingBox()).y))
        .toBeLessThan(12);
    }
    await expect(ada.cards.locator('img')).toHaveAttribute('src', '/none.png');
    await comment(ada, 'a', 215, 219);
    await ada.page.getByLabel('List all (4)').check();
    await ada.cards.filter({ has: ada.page.locator('blockquote') }).click();
    await expect(ada.cards.getByRole('textbox')).toBeVisible();
    const { violations } = await axeOn(ada.page).include('quire-sidebar').analyze();
    expect(violations).toEqual([]);
  });
}

test('without a mouse, a commenter names the words to comment on', async ({ reviewed }) => {
  const tom = await (await reviewed(TEXT)).open('Tom');
  await expect(tom.button('Add comment')).toBeEnabled();
  await tom.button('Add comment').press('Enter');
  await tom.page.getByLabel('Words to comment on').fill('DOG and');
  await tom.page.keyboard.press('Enter');
  await expect(tom.page.getByRole('textbox', { name: 'Comment' })).toBeFocused();
  await tom.page.keyboard.type('a');
  await tom.page.keyboard.press('ControlOrMeta+Enter');
  await expectThreads(tom, [['dog and', 'a']]);
  await tom.text.press('ControlOrMeta+Alt+m');
  await expect(tom.page.getByLabel('Words to comment on')).toBeFocused();
});

test('in an encrypted document, no request has a comment, a quote, a version or a search in the clear', async ({
  reviewed,
}) => {
  const { open, requests } = await reviewed('');
  const settings =
    "initialContent: () => '<p>classified words</p>', encryption: () => ({ key: new Uint8Array(32) })";
  const [ada, ben] = await Promise.all([open('Ada', { settings }), open('Ben', { settings })]);
  await comment(ada, 'classified remark', 0, 10);
  await ada.typeAt('end', ' @Be');
  await expect(ada.page.getByRole('option')).toHaveText(['Ben']);
  await ada.run(({ review }) => review.versions.save('classified name'));
  await expectThreads(ben, [['classified', 'classified remark']]);
  const read = async ({ review: { versions } }) =>
    Promise.all(
      (await versions.list()).map(async ({ id, name }) => [name, await versions.read(id)]),
    );
  expect(await ben.run(read)).toEqual([
    ['classified name', '<p>classified words @Be</p>'],
    [undefined, '<p>classified words</p>'],
  ]);
  const sent = requests
    .filter((request) => request.url().includes('/api/'))
    .map((request) => `${request.url()} ${request.postData()}`);
  expect(sent.filter((each) => /\/(?:comments|versions) \{/.test(each)).length).toBeGreaterThan(2);
  expect(sent.filter((each) => /classified|query=/.test(each))).toEqual([]);
});
