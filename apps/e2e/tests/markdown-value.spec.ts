import { serverTest } from '../support/review';
import { expect, test } from '../support/shared-page';

const withMarkdown = (options) =>
  (0, eval)(`() => ({ ...${JSON.stringify(options)}, providers: app.tools.provideMarkdown() })`);

test('Markdown is shown formatted, stays as written until an edit, and follows each key', async ({
  page,
  quire,
}) => {
  const value = 'Title\n=====\n\n* __one__\n* two\n';
  const field = await quire.mount(withMarkdown({ value, counter: 'characters' }));
  await expect(field.text.locator('h1')).toHaveText('Title');
  await expect(field.text.locator('li strong')).toHaveText('one');
  await expect(field.host.locator('quire-counter')).toHaveText('Characters: 11');
  await field.select('end');
  await page.getByRole('button', { name: 'After' }).click();
  expect(await field.state()).toEqual({ value, dirty: false, touched: true, changes: 0 });

  await field.select('end');
  await page.keyboard.type(' *x*');
  await expect.poll(() => field.value()).toBe('# Title\n\n- **one**\n- two \\*x\\*');
  await expect(field.host.locator('quire-counter')).toHaveText('Characters: 15');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Backspace');
  await expect.poll(() => field.value()).toBe('');

  await field.run(({ control }) => control.reset('> quoted'));
  await expect(field.text.locator('blockquote')).toHaveText('quoted');
  expect(await field.state()).toMatchObject({ value: '> quoted', dirty: false });
});

test('a lazy field and a view show Markdown, and the first key gives Markdown', async ({
  page,
  quire,
}) => {
  const value = '**bold**\n\n<script>alert(1)</script>';
  await quire.start(withMarkdown({ host: 'view', value }));
  await expect(page.locator('quire-view')).toHaveText('bold<script>alert(1)</script>');
  await expect(page.locator('quire-view strong')).toBeVisible();

  await quire.open();
  const release = await quire.hold('engine');
  const field = await quire.start(withMarkdown({ value: '**bold** a', lazy: 'interaction' }));
  await expect(field.preview.locator('strong')).toHaveText('bold');
  await field.preview.click();
  await page.keyboard.press('End');
  await page.keyboard.type('b');
  await expect.poll(() => field.value()).toBe('**bold** ab');
  release();
  await field.ready();
  await page.keyboard.type('c');
  await expect.poll(() => field.value()).toBe('**bold** abc');
});

serverTest('a Markdown field edits live with an HTML one, and tracks', async ({ reviewed }) => {
  const { open, stored } = await reviewed('<p><strong>one</strong></p>');
  const [ada, ben] = await Promise.all([
    open('Ada', { providers: 'app.tools.provideMarkdown()' }),
    open('Ben', { mount: 'trackChanges: true,' }),
  ]);
  await ada.expectValue('**one**');
  await ada.typeAt(1, '!');
  await ben.expectValue('<p><strong>o!ne</strong></p>');
  await expect.poll(async () => (await stored()).html).toBe('<p><strong>o!ne</strong></p>');
  await ben.typeAt('end', 's');
  await expect.poll(() => ada.value()).toContain('<ins data-inserted');
  const reread = await ada.run(({ editor, control }) =>
    editor.cleanHtml(app.tools.fromMarkdown(control.value)),
  );
  expect(reread).toBe(await ben.value());
});
