// What the released client left in a browser, opened by today's at the same address.
import { RELEASED, TODAY } from '../release.mjs';
import { expect, test } from '../support/deployment';

const TEXT = '<p>one <strong>two</strong></p><p>three</p>';

test('an autosave draft is offered, restored and saved', async ({ create, browserOf, server }) => {
  const document = await create('autosaved', TEXT);
  const ada = await (await browserOf('Ada', 'froala')).open(RELEASED, document);
  const bar = ada.host.getByRole('group', { name: 'Autosave' });
  ada.network.cut();
  await ada.typeAfter('three', ' unsaved');
  const edited = await ada.value();
  expect(edited).toBe(TEXT.replace('three', 'three unsaved'));
  await expect.poll(() => ada.readStorage()).toContain(edited);
  await ada.leave();

  await server.restart();
  ada.network.mend();
  await ada.open(TODAY, document);
  await expect(bar).toContainText('unsaved draft');
  expect([await ada.value(), (await document.stored()).html]).toEqual([TEXT, TEXT]);
  await ada.button('Restore').click();
  await expect.poll(async () => (await document.stored()).html).toBe(edited);
});

for (const [kind, engine] of [
  ['live', 'tinymce'],
  ['encrypted', 'froala'],
]) {
  test(`offline copies of a document (${kind}) open offline, and their unsent edits arrive`, async ({
    create,
    browserOf,
    server,
  }) => {
    const document = await create(kind, TEXT);
    const open = async (name) => {
      const user = await (await browserOf(name, engine)).open(RELEASED, document);
      await user.expectValue(TEXT);
      await user.expectSaved();
      return user;
    };
    const ada = await open('Ada');
    const [ben, sue] = await Promise.all([open('Ben'), open('Sue')]);
    for (const user of [ada, ben, sue]) await user.goOffline();
    await ada.typeAfter('one', ', unsent');
    await sue.replace('three', 'suggested');
    await ben.typeAfter('two', 'fold');
    const copies = [
      [ada, '<p>one, unsent <strong>two</strong></p><p>three</p>'],
      [sue, '<p>one <strong>two</strong></p><p>[three]{suggested}</p>'],
    ];
    for (const [user] of copies) {
      await user.page.evaluate(() => app.unmount());
      await user.readStorage();
    }

    await server.restart();
    for (const [user, copy] of copies) {
      await user.open(TODAY, document, { status: 'offline' });
      await user.expectSketch(copy);
    }
    // Ben's page has stayed open through the upgrade.
    for (const user of [ada, ben, sue]) await user.goOnline();
    const merged = '<p>one, unsent <strong>twofold</strong></p><p>[three]{suggested}</p>';
    for (const user of [ada, ben, sue]) {
      await user.expectSketch(merged);
      await user.expectSaved();
    }
    await (await (await browserOf('Sam', engine)).open(TODAY, document)).expectSketch(merged);
  });
}
