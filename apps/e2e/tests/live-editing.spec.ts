import { axeOn } from '../support/axe';
import { expect, test } from '../support/live';

test.slow();

test('two people type into one line at once, and each caret stays in its words', async ({
  live,
}) => {
  const { pair, stored } = await live('<p>a z</p>');
  const [ada, ben] = await pair();
  await Promise.all([ada.select(1), ben.select(3)]);
  await Promise.all([
    ada.page.keyboard.type(' one two\nthree', { delay: 25 }),
    ben.page.keyboard.type(' four five six', { delay: 25 }),
  ]);
  const html = '<p>a one two</p><p>three z four five six</p>';
  for (const person of [ada, ben]) await person.expectValue(html);
  expect((await stored()).html).toBe(html);

  // At the very same place.
  await Promise.all([ada.typeAt(0, 'b'), ben.typeAt(0, 'x')]);
  await expect.poll(async () => (await ada.value()) === (await ben.value())).toBe(true);
  await Promise.all([
    ada.page.keyboard.type('cde', { delay: 40 }),
    ben.page.keyboard.type('yyy', { delay: 40 }),
  ]);
  await expect.poll(() => ada.value()).toMatch(/^<p>(?:bcdexyyy|xyyybcde)a one/);
});

test("undo takes back only one's own edits, by key, by button and by the engine's own command", async ({
  live,
}) => {
  const [ada, ben] = await (await live('<p>a</p><p>b</p>')).pair();
  await expect(ada.button('Undo')).toHaveAttribute('aria-disabled', 'true');
  await ada.typeAt(1, 'da');
  await ben.expectValue('<p>ada</p><p>b</p>');
  await expect(ben.button('Undo')).toHaveAttribute('aria-disabled', 'true');
  await ben.typeAt(2, 'X');
  await ada.expectValue('<p>adXa</p><p>b</p>');
  await ada.select(5, 6);
  await ada.format('bold');

  await ada.button('Undo').click();
  expect(await ada.value()).toBe('<p>adXa</p><p>b</p>');
  await ada.page.keyboard.press('ControlOrMeta+z');
  for (const person of [ada, ben]) await person.expectValue('<p>aX</p><p>b</p>');
  await expect(ada.button('Undo')).toHaveAttribute('aria-disabled', 'true');
  await ada.page.keyboard.press('ControlOrMeta+Shift+z');
  await ben.expectValue('<p>adXa</p><p>b</p>');
  await ada.run(({ editor: { wrapper } }) => {
    if (wrapper.engine === 'quire') wrapper.travel('undo');
    else if (wrapper.engine === 'froala') wrapper.native.commands.exec('undo');
    else wrapper.native.execCommand('Undo');
  });
  await ben.expectValue('<p>aX</p><p>b</p>');
  await ada.page.keyboard.type('!');
  await ben.expectValue('<p>aX!</p><p>b</p>');
});

test("what is being composed stays whole, and others' edits wait for it", async ({ live }) => {
  const [ada, ben] = await (await live('<p>a</p>')).pair();
  const devTools = await ada.page.context().newCDPSession(ada.page);
  const compose = (text) =>
    devTools.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
  await ada.select(1);
  await compose('ㅎ');
  await ben.expectValue('<p>aㅎ</p>');
  await ben.typeAt(0, 'b\nc');
  await ben.expectSaved();
  await compose('하');
  await ben.expectValue('<p>b</p><p>ca하</p>');
  expect(await ada.value()).toBe('<p>a하</p>');
  await compose('한');
  await devTools.send('Input.insertText', { text: '한' });
  await compose('ㄱ');
  await devTools.send('Input.insertText', { text: '글' });
  for (const person of [ada, ben]) await person.expectValue('<p>b</p><p>ca한글</p>');
});

test("someone else's edit takes neither focus nor a format that waits for text", async ({
  live,
}) => {
  const [ada, ben] = await (await live('<p>a</p><p>b</p>')).pair();
  await ada.select(1);
  await ada.page.keyboard.press('ControlOrMeta+b');
  await ben.typeAt(3, 'c');
  await ada.expectValue('<p>a</p><p>bc</p>');
  await ada.page.keyboard.type('d');
  await ben.expectValue('<p>a<strong>d</strong></p><p>bc</p>');

  const outside = ada.page.getByRole('button', { name: 'After' });
  await outside.focus();
  await ben.typeAt(0, 'e\n');
  await ada.expectValue('<p>e</p><p>a<strong>d</strong></p><p>bc</p>');
  await expect(outside).toBeFocused();
  expect(await ada.run(({ editor }) => editor.getSelection())).toEqual({ start: 4, end: 4 });
});

test('a document can be emptied and filled from the other side', async ({ live }) => {
  const [ada, ben] = await (await live('<h1>a</h1><ul><li>b</li></ul>')).pair();
  await ada.select(3);
  await ben.run(({ editor }) => editor.setValue(''));
  await ada.expectValue('');
  await ben.typeAt(0, 'cd');
  await ada.expectValue('<p>cd</p>');
  await ada.page.keyboard.press('End');
  await ada.page.keyboard.press('Backspace');
  await ben.expectValue('<p>c</p>');
});

test('carets and selections have names and colours, follow the text, and stay out of the value', async ({
  live,
}) => {
  const { open } = await live('<p>one two three</p><p><br></p>');
  const details = `userDetails: async ({ userId }) => ({ name: '<i>' + userId + '</i> B.', color: '#7c3aed' })`;
  const [ada, ben] = await Promise.all([
    open('Ada', { settings: details }),
    open('Ben', { settings: 'clientInfo: { device: 7 }' }),
  ]);
  const caret = ada.text.locator('xpath=..').locator('.quire-caret');
  const highlighted = () =>
    ada.run(({ editor }) =>
      [...editor.root.ownerDocument.defaultView.CSS.highlights.values()].flatMap((each) =>
        [...each].map(String),
      ),
    );
  /** How far the caret is drawn from where Ada's own would be at that position. */
  const distanceTo = (position) =>
    ada.run(({ editor }, end) => {
      const range = editor.rangeAt({ start: end, end });
      const [own = range.startContainer.getBoundingClientRect()] = range.getClientRects();
      const drawn = editor.root.parentNode.querySelector('.quire-caret').getBoundingClientRect();
      return Math.hypot(own.left - drawn.left, own.top - drawn.top);
    }, position);

  await ben.select(4, 7);
  await expect(caret).toHaveText('<i>Ben</i> B.');
  await expect(caret).toHaveCSS('background-color', 'rgb(124, 58, 237)');
  await expect.poll(highlighted).toEqual(['two']);
  await ada.typeAt(0, 'zero\n');
  await expect.poll(highlighted).toEqual(['two']);
  await expect.poll(() => distanceTo(12)).toBeLessThan(2);
  await ben.select('end');
  await expect.poll(() => distanceTo(19)).toBeLessThan(6);
  expect([await highlighted(), await ada.value()]).toEqual([
    [],
    '<p>zero</p><p>one two three</p><p><br></p>',
  ]);

  await expect(ada.bar.getByRole('list', { name: 'Also here' })).toContainText('<i>Ben</i> B.');
  await expect(ada.bar.getByRole('status')).toHaveText('Live');
  expect((await axeOn(ada.page).include('quire-collab-status').analyze()).violations).toEqual([]);
  await ben.page.close();
  await expect(caret).toHaveCount(0);
  await expect(ada.bar.getByRole('list')).toHaveCount(0);
  const peer = { userId: 'Ben', name: '<i>Ben</i> B.' };
  expect(await ada.events('connected')).toMatchObject([{ ...peer, clientInfo: { device: 7 } }]);
  expect(await ada.events('disconnected')).toMatchObject([peer]);
});
