import { attach, png } from '../support/files';
import { expect, test } from '../support/live';

test.slow();

test("the control follows, stays pristine for others' edits, and cannot overwrite them", async ({
  live,
}) => {
  const { pair, stored } = await live('<p>a</p>');
  const [ada, ben] = await pair({ mount: "value: '<p>stale</p>', limits: { maxCharacters: 2 }" });
  await ben.typeAt(1, 'bc');
  await ada.expectValue('<p>abc</p>');
  expect(await ada.state()).toMatchObject({ dirty: false, touched: false });
  await expect
    .poll(() => ada.errors())
    .toEqual({ maxlength: { requiredLength: 2, actualLength: 3 } });
  expect((await ben.state()).dirty).toBe(true);

  await ben.run(({ control }) => control.reset());
  await ada.run(({ control }) => control.setValue('<p>old</p>'));
  for (const person of [ada, ben]) {
    expect(await person.state()).toMatchObject({ value: '<p>abc</p>', dirty: false });
    await expect(person.text).toHaveText('abc');
  }
  // An app that answers every value with another comes to rest.
  await ada.run(({ control }) => {
    control.valueChanges.subscribe((value) => value === 'mine' || control.setValue('mine'));
  });
  await ben.page.keyboard.type('d');
  await ada.expectValue('<p>abcd</p>');

  await ben.run(({ editor }) => editor.setValue('<h1>abcd!</h1>'));
  await ada.expectValue('<h1>abcd!</h1>');
  await ben.run(({ editor }) => editor.undo());
  await ben.expectSaved();
  expect((await stored()).html).toBe('<p>abcd</p>');
});

test('ngModel and Signal Forms follow in the same way', async ({ live }) => {
  const { open } = await live();
  const [ada, ben] = await Promise.all([
    open('Ada', { mount: "host: 'collabModels'", status: '' }),
    open('Ben'),
  ]);
  await ben.typeAt(1, 'b');
  await expect(ada.page.locator('output')).toHaveText(['<p>ab</p> pristine', '<p>ab</p> pristine']);
  await ada.text.click();
  await ada.page.keyboard.type('c');
  await expect(ada.page.locator('output')).toHaveText(['<p>abc</p> dirty', '<p>abc</p> pristine']);
});

test('the first content stands once, though two offer it and the server restarts', async ({
  live,
  liveServer,
}) => {
  const { pair, stored } = await live('');
  const [ada, ben] = await pair({
    settings: "initialContent: async () => 'seed<script>1</script>'",
  });
  await liveServer.restart();
  await ben.typeAt(4, '!');
  await ada.expectValue('<p>seed!</p>');
  await ada.reload();
  expect([await ada.value(), (await stored()).html]).toEqual(['<p>seed!</p>', '<p>seed!</p>']);
  expect(await ada.run(({ editor }) => editor.canUndo())).toBe(false);
});

test('snapshots rise, agree between clients, and keep their content', async ({ live }) => {
  const [ada, ben] = await (await live('<p>ab</p>')).pair();
  const taken = (person) =>
    person.run(({ events }) =>
      events.flatMap(([name, each]) =>
        name === 'snapshot' ? [[each.version, each.getContent()]] : [],
      ),
    );
  await expect.poll(() => taken(ada)).toHaveLength(1);
  await ben.select(2);
  await ben.page.keyboard.press('Backspace');
  await expect.poll(() => taken(ada)).toHaveLength(2);
  const [first, second] = await taken(ada);
  expect([first[1], second[1], second[0] > first[0]]).toEqual(['<p>ab</p>', '<p>a</p>', true]);
  await expect.poll(async () => (await taken(ben)).at(-1)).toEqual(second);
});

test('a reader follows and cannot type, and a role takes effect at once', async ({
  live,
  liveServer,
}) => {
  const { id, open } = await live();
  const [ada, cy] = await Promise.all([open('Ada'), open('Cy')]);
  await ada.typeAt(1, 'b');
  await cy.expectValue('<p>ab</p>');
  await expect(cy.text).toHaveAttribute('contenteditable', 'false');
  await liveServer.call(`POST /documents/${id}/collaborators`, { user: 'Cy', role: 'editor' });
  await expect(cy.text).toHaveAttribute('contenteditable', 'true');
  await cy.typeAt(2, 'c');
  await ada.expectValue('<p>abc</p>');

  await liveServer.call(`DELETE /documents/${id}/collaborators/Cy`);
  await expect(cy.bar.getByRole('alert')).toContainText('not shared with you');
  await expect(cy.text).toHaveAttribute('contenteditable', 'false');
  await liveServer.call(`POST /documents/${id}/collaborators`, { user: 'Cy', role: 'editor' });
  await expect(cy.text).toHaveAttribute('contenteditable', 'true');
  await cy.typeAt(3, 'd');
  await ada.expectValue('<p>abcd</p>');
  expect(await cy.events('failed')).toEqual(['general']);
});

test('the visit outlives a restart of the engine, and the field can move on to another document', async ({
  live,
}) => {
  const [first, second] = [await live('<p>a</p>'), await live('<p>other</p>')];
  const [ada, ben] = await first.pair();
  await ada.typeAt(1, 'b');
  await ada.page.evaluate(() => app.speak('GERMAN'));
  await ben.typeAt(0, 'c');
  await expect(ada.bar.getByRole('list', { name: 'Auch hier' })).toBeVisible();
  await ada.expectValue('<p>cab</p>');
  await ada.button('Rückgängig').click();
  await ben.expectValue('<p>ca</p>');
  expect(await ben.events('disconnected')).toEqual([]);

  await ada.run((field, documentId) => field.set({ collab: { documentId } }), second.id);
  await ada.expectValue('<p>other</p>');
  await expect.poll(() => ben.events('disconnected')).toHaveLength(1);
  await ada.run((field) => field.set({ collab: undefined }));
  await expect(ada.bar).toHaveCount(0);
  await ada.run(({ control }) => control.setValue('<p>own</p>'));
  await ada.typeAt(3, '!');
  await ada.expectOneStep('<p>own</p>', '<p>own!</p>');
  expect([(await first.stored()).html, (await second.stored()).html]).toEqual([
    '<p>ca</p>',
    '<p>other</p>',
  ]);
});

test('stored script never runs, and a text pattern is an undo step of its own', async ({
  live,
  liveServer,
}) => {
  const { id, pair, stored } = await live('<p>a<img src="/x" onerror="window.ran = 1"></p>');
  const [ada, ben] = await pair({ providers: 'app.tools.provideAuthoring()' });
  const html =
    '<p><a href="javascript:window.ran = 1">b</a><script>window.ran = 1</script></p><p><br></p>';
  await liveServer.call(`PUT /documents/${id}/content`, {
    html,
    version: (await stored()).version,
  });
  await ada.expectValue('<p><a>b</a></p><p><br></p>');
  await ada.typeAt(2, '# ');
  await ben.expectValue('<p><a>b</a></p><h1><br></h1>');
  await ada.page.keyboard.press('ControlOrMeta+z');
  await ben.expectValue('<p><a>b</a></p><p>#&nbsp;</p>');
  for (const { page } of [ada, ben]) expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

test('a picture arrives when its upload is done, though its line was joined meanwhile', async ({
  live,
}) => {
  const [ada, ben] = await (
    await live('<p>a</p><p>b</p>')
  ).pair({ providers: 'app.tools.provideFiles()' });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await ada.page.route('**/api/uploads*', (route) => released.then(() => route.continue()));
  await ada.select(3);
  await attach(ada, await png());
  await expect(ada.text.locator('img')).toHaveCount(1);
  await ben.select(2);
  await ben.page.keyboard.press('Backspace');
  await ada.expectValue('<p>ab</p>');
  release();
  await expect
    .poll(() => ben.value())
    .toMatch(/^<p>ab<img src="\/api\/files\/[^"]+" alt=""><\/p>$/);
  await expect(ben.text.locator('img')).toHaveJSProperty('naturalWidth', 40);
});
