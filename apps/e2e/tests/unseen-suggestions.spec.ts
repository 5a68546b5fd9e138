import fc from 'fast-check';
import { expect, serverTest, sketch } from '../support/review';

const KEY = 'encryption: () => ({ key: new Uint8Array(32) })';

const test = serverTest.extend({
  /** Ada, who owns a document with this text, and Sue, who may only suggest. */
  both: ({ reviewed }, use) =>
    use(async (html, isEncrypted = false) => {
      const { open, stored } = await reviewed(isEncrypted ? '' : html);
      const settings = isEncrypted ? `initialContent: () => '${html}', ${KEY}` : '';
      const ada = await open('Ada', { settings });
      return { ada, sue: await open('Sue', { settings }), stored };
    }),
});

/** As `sketch`, with neighbouring insertions as one. */
const expectText = (person, expected) =>
  expect.poll(async () => sketch(await person.value()).replaceAll('}{', '')).toBe(expected);

for (const [kind, isEncrypted] of [
  ['a plain', false],
  ['an encrypted', true],
]) {
  for (const [verdict, expected] of [
    ['Reject', '<p>Pay.{ not needed if the fee is late.}</p>'],
    ['Accept', '<p>Pay. Notice is{ not needed if the fee is late.}</p>'],
  ]) {
    test(`in ${kind} document, ${verdict} while offline leaves the unseen words a suggestion`, async ({
      both,
    }) => {
      const { ada, sue, stored } = await both('<p>Pay.</p>', isEncrypted);
      await sue.typeAt('end', ' Notice is');
      await ada.expectSketch('<p>Pay.{ Notice is}</p>');
      await ada.goOffline();
      await sue.page.keyboard.type(' not needed if the fee is late.');
      await sue.expectSaved();
      await ada.cards.getByRole('button', { name: verdict }).click();
      await expect(ada.cards).toHaveCount(0);
      await ada.goOnline();
      for (const person of [ada, sue]) await expectText(person, expected);
      await expect(ada.cards).toHaveText([/Sue[^]*not needed if the fee is late/]);
      await ada.expectSaved();
      if (!isEncrypted) expect(sketch((await stored()).html)).toBe(expected);
    });
  }

  test(`in ${kind} document, undo of an accepted replacement proposes the old word`, async ({
    both,
  }) => {
    const { ada, sue } = await both('<p>in nine days</p>', isEncrypted);
    await sue.selectText('nine');
    await sue.run(({ editor }) => editor.insertText('ten'));
    await ada.expectSketch('<p>in [nine]{ten} days</p>');
    await ada.run(({ review }) => review.changes.accept('all'));
    await sue.expectValue('<p>in ten days</p>');
    await sue.page.keyboard.press('ControlOrMeta+z');
    for (const person of [ada, sue]) await expectText(person, '<p>in [ten]{nine} days</p>');
    await expect(ada.cards).toHaveCount(1);
  });
}

test('a restore over a slow network leaves all that is typed meanwhile a suggestion', async ({
  both,
}) => {
  const { ada, sue } = await both('<p>Pay.</p>');
  await ada.run(({ review }) => review.versions.save('First'));
  await sue.typeAt('end', ' Soon');
  await ada.expectSketch('<p>Pay.{ Soon}</p>');
  ada.network.delay = 150;
  let isRestored = false;
  const restoring = ada
    .run(async ({ review: { versions } }) => {
      const all = await versions.list();
      await versions.restore(all.find(({ name }) => name === 'First').id);
    })
    .finally(() => (isRestored = true));
  while (!isRestored) await sue.page.keyboard.type('x', { delay: 30 });
  await restoring;
  await sue.page.keyboard.type('!');
  for (const person of [ada, sue]) {
    await expect
      .poll(async () => sketch(await person.value()))
      .toMatch(/^<p>Pay\.\{[x{}]*!\}<\/p>$/);
    expect((await person.resolved())[0]).toBe('<p>Pay.</p>');
  }
});

const START = '<p>one two</p><ul><li>three</li></ul>';
const ordinaryIn = (html) =>
  html.replace(/<ins [^>]*>.*?<\/ins>/g, '').match(/[\u4e00-\u9fff]/g) ?? [];
const press = (key) => (person) => person.page.keyboard.press(key);
const NETWORK = {
  cut: ({ network }) => network.cut(),
  mend: (person) => person.goOnline(),
  slow: ({ network }, at) => (network.delay = at * 15),
};
const SUGGESTING = {
  typeOn: (sue, _at, marker) => sue.page.keyboard.insertText(marker),
  type: async (sue, at, marker) => (await sue.select(at), sue.page.keyboard.insertText(marker)),
  enter: press('Enter'),
  erase: press('Backspace'),
  undo: press('ControlOrMeta+z'),
  redo: press('ControlOrMeta+Shift+z'),
};
/** Notes what this very call makes ordinary. */
const resolving = (verdict) => (ada, at) =>
  ada.run(
    ({ review: { changes }, editor }, [verdict, at]) => {
      const all = changes.list();
      const before = editor.getHtml();
      if (all.length > 0) changes[verdict](all[at % all.length]);
      if (verdict === 'accept') (window.accepts ??= []).push([before, editor.getHtml()]);
    },
    [verdict, at],
  );
const REVIEWING = {
  accept: resolving('accept'),
  reject: resolving('reject'),
  undo: (ada) => ada.run(({ editor }) => editor.undo()),
  restore: (ada) =>
    ada.network.isCut ||
    ada.run(({ review }) => review.versions.restore('1').catch(() => undefined)),
};

for (let seed = 1; seed <= Number(process.env['SEEDS'] ?? 2); seed++) {
  test(`over a bad network, only what an editor accepted becomes ordinary text: seed ${seed}`, async ({
    both,
  }) => {
    test.slow();
    const { ada, sue } = await both(START, seed % 2 === 0);
    await ada.run(({ review }) => review.versions.save('First'));
    await sue.select('end');
    const actions = [
      ...[...Object.values(SUGGESTING), ...Array(6).fill(SUGGESTING.typeOn)].map((act) => [
        sue,
        act,
      ]),
      ...[...Object.values(REVIEWING), REVIEWING.accept, REVIEWING.reject].map((act) => [ada, act]),
      ...[ada, sue].flatMap((person) => Object.values(NETWORK).map((act) => [person, act])),
    ];
    const steps = fc.sample(fc.tuple(fc.nat(actions.length - 1), fc.nat(12)), {
      seed,
      numRuns: 80,
    });
    for (const [index, [choice, at]] of steps.entries()) {
      const [person, act] = actions[choice];
      await act(person, at, String.fromCharCode(0x4e00 + index));
    }
    for (const person of [ada, sue]) {
      person.network.delay = 0;
      await person.goOnline();
      await person.expectSaved();
    }
    // Each edit is stored by now, so one more that is stored after them shows that they have arrived.
    for (const person of [ada, sue])
      await person.run(({ editor }) => (editor.setSelection('end'), editor.insertText('§')));
    for (const person of [ada, sue])
      await expect.poll(async () => (await person.value()).split('§').length).toBe(3);

    const value = await ada.value();
    expect(await sue.value()).toBe(value);
    const accepted = (await ada.page.evaluate(() => window.accepts ?? [])).flatMap(
      ([before, after]) => ordinaryIn(after).filter((each) => !ordinaryIn(before).includes(each)),
    );
    expect(ordinaryIn(value).filter((marker) => !accepted.includes(marker))).toEqual([]);
  });
}
