import { deletePicture, outlineOf, pastePictures, picture } from '../support/large';
import { expect, test } from '../support/test';

test.slow();

const nested = (levels, inner) =>
  `${'<blockquote>'.repeat(levels)}${inner}${'</blockquote>'.repeat(levels)}`;

test('the picture that would pass the limit is refused, and the caret and undo stay right', async ({
  quire,
  page,
}) => {
  const field = await quire.mount(
    eval(`() => ({ value: '<p>' + ${picture('a', 20)} + '</p><p>bc</p>' })`),
  );
  await field.selectText('b');
  await page.keyboard.press('ArrowRight');
  await pastePictures(field, 2);
  await expect(page.getByRole('alert')).toContainText('would have more than 25 million');
  expect(await outlineOf(field)).toBe('<p>[a]</p><p>b[]c</p>');
  await field.button('Undo').click();
  expect(await outlineOf(field)).toBe('<p>[a]</p><p>bc</p>');
  await field.button('Redo').click();
  await page.keyboard.type('!');
  expect(await outlineOf(field)).toBe('<p>[a]</p><p>b[]!c</p>');
});

test('a key that would pass the limit is refused', async ({ quire, page }) => {
  const field = await quire.mount(() => ({
    value: `<p data-bulk="${'x'.repeat(25e6 - 31)}">a</p><p>bc</p>`,
  }));
  await field.select(3);
  await page.keyboard.type('12');
  await expect(page.getByRole('alert')).toContainText('This change was not made');
  await expect(field.text.locator('p').last()).toHaveText('b1c');
  expect(await field.run(({ control }) => control.value.length)).toBe(25e6);
  await page.keyboard.press('Backspace');
  await expect(field.text.locator('p').last()).toHaveText('bc');
});

test('a format or paste that would nest too deeply where it lands is refused', async ({
  quire,
  page,
}) => {
  const value = nested(198, '<p><em>ab</em></p>');
  const field = await quire.mount({ value });
  await field.selectText('a');
  await field.button('Bold').click();
  await expect(page.getByRole('alert')).toContainText('would have more than 200 levels');
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await field.select(1);
  await field.paste({ html: '<ul><li><ul><li>x</li></ul></li></ul>' });
  await expect(page.getByRole('alert')).toContainText('would have more than 200 levels');
  expect(await field.state()).toMatchObject({ value, dirty: false });
  await page.keyboard.type('!');
  expect(await field.value()).toBe(nested(198, '<p><em>a!b</em></p>'));
});

test('a tracked edit counts with its markup', async ({ quire, page }) => {
  const value = nested(199, '<p>ab</p>');
  const field = await quire.mount(
    eval(`() => ({
      host: 'review',
      value: '${value}',
      review: { user: { id: 'Ada', name: 'Ada' } },
      trackChanges: true,
      providers: [
        app.tools.provideAutosave(class {}),
        { provide: app.tools.MentionSourceToken, useValue: {} },
      ],
    })`),
  );
  await field.select(1);
  await page.keyboard.type('x');
  await expect(page.getByRole('alert')).toContainText('would have more than 200 levels');
  await expect(field.text).toHaveText('ab');
  expect(await field.value()).toBe(value);
});

test('a value past the length can be opened, only shortened, and then edited', async ({
  quire,
  page,
}) => {
  const pictures = ['a', 'b'].map((alt) => picture(alt, 13)).join(" + '</p><p>' + ");
  const field = await quire.mount(
    eval(`() => ({ readonly: true, value: '<p>' + ${pictures} + '</p><p>cd</p>' })`),
  );
  await expect(page.getByRole('alert')).toContainText('This content is too large');
  await expect(field.button('Open it to shorten it')).toHaveCount(0);
  await field.run((own) => own.set({ readonly: false }));
  await field.button('Open it to shorten it').press('Enter');
  const notice = page.getByRole('group', { name: 'Size limit' });
  await expect(notice).toContainText('needs shortening');
  await field.select('end');
  await page.keyboard.type('x');
  await page.keyboard.press('Backspace');
  expect(await outlineOf(field)).toBe('<p>[a]</p><p>[b]</p><p>c</p>');

  await deletePicture(field, 'b');
  await expect(notice).toHaveCount(0);
  await field.select('end');
  await page.keyboard.type('x');
  expect(await outlineOf(field)).toBe('<p>[a]</p><p><br></p><p>cx</p>');
});

test('a value past the depth can be opened and flattened', async ({ quire, page }) => {
  const field = await quire.mount({ value: nested(199, '<p><strong>ab</strong></p>') });
  await field.button('Open it to shorten it').click();
  await expect(page.getByRole('group', { name: 'Size limit' })).toContainText('past the limit');
  await field.selectText('ab');
  await field.button('Bold').click();
  await expect(page.getByRole('group', { name: 'Size limit' })).toHaveCount(0);
  expect(await field.value()).toBe(nested(199, '<p>ab</p>'));
});
