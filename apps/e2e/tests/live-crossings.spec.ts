import { expect, test } from '../support/live';
import { EDITS } from '../support/random-edits';

const list = (...items) => `<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>`;

test('two words that are typed over the same one offline both stay whole', async ({ live }) => {
  const people = await (await live('<p>in nine days</p>')).pair();
  for (const [person, word] of [
    [people[0], 'ten'],
    [people[1], 'eleven'],
  ]) {
    await person.goOffline();
    await person.selectText('nine');
    await person.page.keyboard.type(word);
  }
  for (const person of people) await person.goOnline();
  for (const person of people)
    await expect.poll(() => person.value()).toMatch(/^<p>in (?:teneleven|eleventen) days<\/p>$/);
});

for (const [name, start, edit, edited, undone] of [
  [
    'an indent',
    list('a', 'b'),
    (ada) => ada.page.keyboard.press('Tab'),
    list(`a${list('b')}`),
    list('a', `b${list('new')}`),
  ],
  [
    'a list',
    '<p>a</p><p>b</p>',
    (ada) => ada.button('Bullet list').click(),
    `<p>a</p>${list('b')}`,
    `<p>a</p><p>b</p>${list('new')}`,
  ],
]) {
  test(`undo of ${name} restores one's own line, and not the one that was added after it`, async ({
    live,
  }) => {
    const [ada, ben] = await (await live(start)).pair();
    await ada.select(2);
    await edit(ada);
    await ben.expectValue(edited);
    await ben.typeAt('end', '\nnew');
    await expect(ada.text).toContainText('new');
    await ada.page.keyboard.press('ControlOrMeta+z');
    for (const person of [ada, ben]) await person.expectValue(undone);
  });
}

test('undo of a row leaves what someone has typed in it in its column', async ({ live }) => {
  const html = '<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table><p>z</p>';
  const [ada, ben] = await (await live(html)).pair();
  await ada.select(0);
  await EDITS.addRow(ada, { at: 0 });
  await expect(ben.text.locator('td')).toHaveCount(4);
  await ben.typeAt(5, 'x');
  await expect(ada.text.locator('td')).toHaveText(['a', 'b', '', 'x']);
  await ada.run(
    ({ editor }) => (editor.undo(), editor.setSelection('end'), editor.insertText('!')),
  );
  for (const { text } of [ada, ben]) {
    await expect(text).toContainText('z!');
    await expect(text.locator('td')).toHaveText(['a', 'b', '', 'x']);
  }
});

test('a break between Thai words is kept by a live edit', async ({ live }) => {
  const { open, stored } = await live('<p>ภาษา\u200bไทย</p><p>a</p>');
  await (await open('Ada')).typeAt('end', 'b');
  await expect.poll(async () => (await stored()).html).toBe('<p>ภาษา<wbr>ไทย</p><p>ab</p>');
});
