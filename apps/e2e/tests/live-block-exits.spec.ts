import { expect, test } from '../support/live';

const table = (text) => `<table><tbody><tr><td>${text}</td></tr></tbody></table>`;

test('a caret beside a table sends nothing, and stays there while others type', async ({
  live,
}) => {
  test.slow();
  const [ada, ben] = await (await live(table('a') + table('b'))).pair();
  await ada.select(1);
  await ada.page.keyboard.press('ArrowDown');
  await ben.typeAt(3, 'd');
  await ben.typeAt(1, 'c');
  for (const person of [ada, ben]) await person.expectValue(table('ac') + table('bd'));
  await expect(ada.button('Undo')).toHaveAttribute('aria-disabled', 'true');
  await ada.page.keyboard.type('xy');
  for (const person of [ada, ben])
    await person.expectValue(`${table('ac')}<p>xy</p>${table('bd')}`);
});
