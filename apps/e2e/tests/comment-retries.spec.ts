import { comment, expect, expectThreads, serverTest as test } from '../support/review';

const TEXT = '<p>The cat sat.</p>';
const ENCRYPTED = `initialContent: () => '${TEXT}', encryption: () => ({ key: new Uint8Array(32) })`;

/** The server takes the person's next action, but no answer comes, and no news until `release`. */
async function loseAnswers({ page }) {
  const line = { isLosing: false, news: Promise.resolve(), release: undefined };
  await page.route('**/comments*', async (route) => {
    const isAction = route.request().method() === 'POST';
    const response = await route.fetch().catch(() => undefined);
    if (!isAction) await line.news;
    const isLost = !response || (isAction && line.isLosing);
    if (isAction) line.isLosing = false;
    await (isLost ? route.abort() : route.fulfill({ response }));
  });
  return {
    loseNext() {
      line.isLosing = true;
      line.news = new Promise((resolve) => (line.release = resolve));
    },
    release: () => line.release(),
  };
}

async function discuss(reviewed, settings = '') {
  const { open } = await reviewed(settings ? '' : TEXT);
  const [ada, ben] = await Promise.all([open('Ada', { settings }), open('Ben', { settings })]);
  const line = await loseAnswers(ada);
  await comment(ben, 'first', 4, 7);
  await ada.cards.getByText('first').click();
  const box = ada.cards.getByRole('textbox', { name: 'Reply' });
  const sendLost = async (text) => {
    line.loseNext();
    await box.fill(text);
    await ada.button('Reply').click();
    await expect(ada.cards.getByRole('alert')).toContainText('not saved');
  };
  const events = async () => (await ada.events('commented')).map(({ type, text }) => text ?? type);
  return { ada, ben, line, box, sendLost, events };
}

for (const [name, settings] of Object.entries({ plain: '', encrypted: ENCRYPTED })) {
  test(`a reply whose answer is lost is stored once: ${name}`, async ({ reviewed }) => {
    const { ada, ben, line, box, sendLost, events } = await discuss(reviewed, settings);
    await sendLost('same');
    await ada.button('Reply').click();
    await expect(box).toHaveValue('');
    line.release();
    await expect(ada.cards).toContainText('same');
    await expect(ada.cards).not.toContainText('Edited');

    await sendLost('tpyo');
    await box.fill('typo');
    await ada.button('Reply').click();
    await expect(box).toHaveValue('');
    line.release();
    await expect(ada.cards).toContainText('typo');

    // With the news, the box closes by itself, and the same words can be said again.
    await sendLost('again');
    line.release();
    await expect(box).toHaveValue('');
    await expect(ada.cards.getByRole('alert')).toHaveCount(0);
    await box.fill('again');
    await ada.button('Reply').click();
    const replies = ['same', 'typo', 'again', 'again'];
    await expectThreads(ben, [['cat', 'first', ...replies]]);
    await expect.poll(events).toEqual(replies);
  });
}

test('each method can be called again after a lost answer, and is reported once', async ({
  reviewed,
}) => {
  const { ada, ben, line, events } = await discuss(reviewed, ENCRYPTED);
  const twice = async (method, ...args) => {
    const call = () =>
      ada.run(
        ({ review }, [method, args]) =>
          review.comments[method](...args).then(
            () => 'done',
            () => 'failed',
          ),
        [method, args],
      );
    line.loseNext();
    expect([await call(), await call()], method).toEqual(['failed', 'done']);
    line.release();
  };
  await twice('create', { text: 'new' }, { start: 0, end: 3 });
  await expect(ada.cards).toHaveCount(2);
  const id = await ada.run(({ review }) => review.comments.threads()[0].id);
  await twice('reply', id, { text: 'more' });
  await expectThreads(ben, [
    ['The', 'new', 'more'],
    ['cat', 'first'],
  ]);
  await expect(ben.cards.filter({ hasText: 'more' })).not.toContainText('Edited');
  await twice('edit', id, id, { text: 'newer' });
  await twice('reattach', id, { start: 1, end: 3 });
  await expectThreads(ben, [
    ['he', 'newer', 'more'],
    ['cat', 'first'],
  ]);
  for (const method of ['resolve', 'reopen', 'delete']) await twice(method, id);
  await expectThreads(ben, [['cat', 'first']]);
  expect(await events()).toEqual(['new', 'more', 'newer', 'resolve', 'reopen', 'delete']);
});
