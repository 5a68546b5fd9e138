// The released browser client and today's, in one document on today's server.
import { sketch } from '../../e2e/support/review';
import { RELEASED, TODAY } from '../release.mjs';
import { expect, test } from '../support/deployment';

test.use({ serverBuild: TODAY });

const TEXT = '<p>one two</p><p>three four</p>';

const WIDGET =
  '<div contenteditable="false" data-quire-atom="1" data-value="1" data-widget="a"><p>fallback</p></div>';

const all = (users, action) => Promise.all(users.map(action));

for (const kind of ['live', 'encrypted']) {
  for (const [first, firstBuild, secondBuild, engines] of [
    ['released', RELEASED, TODAY, ['froala', 'tinymce']],
    ['current', TODAY, RELEASED, ['tinymce', 'froala']],
  ]) {
    // So the released client is on each engine once, and starts each kind of document once.
    const [releasedEngine, todaysEngine] = kind === 'live' ? engines : engines.toReversed();
    const engineOf = (build) => (build === RELEASED ? releasedEngine : todaysEngine);

    test(`editors write and comment together in a document (${kind}) that the ${first} client starts`, async ({
      create,
      browserOf,
    }) => {
      const document = await create(kind, TEXT);
      const ada = await (await browserOf('Ada', engineOf(firstBuild))).open(firstBuild, document);
      await ada.expectValue(TEXT);
      const ben = await (await browserOf('Ben', engineOf(secondBuild))).open(secondBuild, document);
      await ben.expectValue(TEXT);
      const both = [ada, ben];

      await Promise.all([ada.typeAfter('one', ' and a half,'), ben.replace('four', 'five')]);
      await all(both, (user) => user.expectSketch('<p>one and a half, two</p><p>three five</p>'));
      await ada.selectText('half');
      await ada.format('bold');
      await ben.typeAfter('five', '\nsix');
      const formatted = '<p>one and a <strong>half</strong>, two</p>';
      await all(both, (user) => user.expectSketch(`${formatted}<p>three five</p><p>six</p>`));
      for (const [user, peer] of [both, both.toReversed()])
        await expect(user.host.locator('.quire-caret')).toHaveText(peer.name);

      const [adas, bens] = [await ada.comment('two', 'Why?'), await ben.comment('three', 'How?')];
      await all(both, (user) => expect.poll(() => user.threads()).toHaveLength(2));
      await Promise.all([ben.reply(adas, 'So.'), ada.reply(bens, 'Thus.')]);
      await ada.resolveThread(bens);

      await all(both, (user) => user.goOffline());
      await Promise.all([ada.typeAfter('one', '!'), ben.typeAfter('six', '?')]);
      await all(both, (user) => user.goOnline());
      const merged = `${formatted.replace('one', 'one!')}<p>three five</p><p>six?</p>`;
      for (const user of both) {
        await user.expectSketch(merged);
        await user.expectSaved();
        await user.expectThreads([
          ['two', 'open', 'Ada: Why?', 'Ben: So.'],
          ['three', 'resolved', 'Ben: How?', 'Ada: Thus.'],
        ]);
      }
      expect(sketch((await document.stored()).html)).toBe(kind === 'live' ? merged : '');
    });

    test(`the ${first} client's suggestions in a document (${kind}) are accepted and rejected by the other`, async ({
      create,
      browserOf,
    }) => {
      const document = await create(kind, TEXT);
      const ada = await (await browserOf('Ada', engineOf(secondBuild))).open(secondBuild, document);
      await ada.expectValue(TEXT);
      const sue = await (await browserOf('Sue', engineOf(firstBuild))).open(firstBuild, document);
      await sue.expectValue(TEXT);
      const expectEverywhere = async (expected) => {
        await all([ada, sue], (user) => user.expectSketch(expected));
        await all([ada, sue], (user) => user.expectSaved());
        if (kind === 'live') expect(sketch((await document.stored()).html)).toBe(expected);
      };

      await sue.replace('one', 'ten');
      await sue.replace('four', 'six');
      await expectEverywhere('<p>[one]{ten} two</p><p>three [four]{six}</p>');
      await ada.decide('accept', 'ten');
      await ada.decide('reject', 'six');
      await expectEverywhere('<p>ten two</p><p>three four</p>');

      // Right after accepted words, and right after rejected ones.
      await sue.typeAfter('ten', 'th');
      await sue.typeAfter('four', 'teen');
      await expectEverywhere('<p>ten{th} two</p><p>three four{teen}</p>');
      await ada.decide('reject', 'th');
      await ada.decide('accept', 'teen');
      await expectEverywhere('<p>ten two</p><p>three fourteen</p>');

      for (const verdict of ['reject', 'accept']) {
        await sue.typeAfter('two', '\nmore');
        await sue.selectText('three');
        await sue.format('bold');
        await expectEverywhere(
          '<p>ten two</p><p inserted>{more}</p>' +
            '<p><strong><span formatted>three</span></strong> fourteen</p>',
        );
        await expect
          .poll(() => ada.changes())
          .toMatchObject([{ author: 'Sue' }, { author: 'Sue' }]);
        await ada.run(({ review }, verdict) => review.changes[verdict]('all'), verdict);
        await expectEverywhere(
          verdict === 'reject'
            ? '<p>ten two</p><p>three fourteen</p>'
            : '<p>ten two</p><p>more</p><p><strong>three</strong> fourteen</p>',
        );
      }

      await sue.comment('more', 'Thanks.');
      await ada.expectThreads([['more', 'open', 'Sue: Thanks.']]);
    });
  }
}

test("released and current suggesters write in one line, and an editor of each build decides on the other's", async ({
  create,
  browserOf,
}) => {
  const document = await create('live', '<p>one two</p>');
  const users = await all(
    [
      ['Ada', 'tinymce', RELEASED],
      ['Ben', 'froala', TODAY],
      ['Sue', 'tinymce', RELEASED],
      ['Sam', 'froala', TODAY],
    ],
    async ([name, engine, build]) => (await browserOf(name, engine)).open(build, document),
  );
  const [ada, ben, sue, sam] = users;
  const expectEverywhere = (expected) => all(users, (user) => user.expectSketch(expected));
  await expectEverywhere('<p>one two</p>');

  await Promise.all([sue.typeAfter('one', 'self'), sam.typeAfter('two', 'fold')]);
  await expectEverywhere('<p>one{self} two{fold}</p>');
  await Promise.all([sam.typeAfter('self', 'ish'), sue.typeAfter('fold', 'ed')]);
  await expectEverywhere('<p>one{self}{ish} two{fold}{ed}</p>');
  await Promise.all([ada.decide('reject', 'ish'), ben.decide('reject', 'ed')]);
  await expectEverywhere('<p>one{self} two{fold}</p>');
  await Promise.all([ada.decide('accept', 'fold'), ben.decide('accept', 'self')]);
  await expectEverywhere('<p>oneself twofold</p>');
  await all(users, (user) => user.expectSaved());
  expect((await document.stored()).html).toBe('<p>oneself twofold</p>');
});

for (const kind of ['live', 'encrypted']) {
  test(`the released client asks for an update at a widget (${kind}), and drops nothing`, async ({
    create,
    browserOf,
  }) => {
    const document = await create(kind, TEXT);
    const ada = await (await browserOf('Ada', 'froala')).open(TODAY, document);
    await ada.expectValue(TEXT);
    const ben = await (await browserOf('Ben', 'froala')).open(RELEASED, document);
    await ben.expectValue(TEXT);
    await ada.select(0);
    await ada.run(({ editor }, html) => editor.insertHtml(html), WIDGET);
    await ben.expectStatus('update-required');
    await ada.typeAfter('four', '!');
    await ada.expectSaved();
    await ada.expectValue(WIDGET + TEXT.replace('four', 'four!'));
    expect(await ben.run(({ editor }) => editor.readonly())).toBe(true);
  });
}
