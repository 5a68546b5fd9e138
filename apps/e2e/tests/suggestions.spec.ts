import { axeOn } from '../support/axe';
import { actAsAndroid, inputMethod } from '../support/keyboards';
import { expect, test } from '../support/review';
import { test as onNewPage } from '../support/test';

/** The source of an extension with a slash menu, and with merge fields that arrive later. */
const EXTENSIONS = `extensions: [{
  name: 'triggers',
  initialize(editor) {
    const matching = (items) => (query) => items.filter(({ label }) => label.startsWith(query));
    editor.addSuggestions({
      trigger: '/',
      title: 'Blocks',
      search: matching([{ label: 'heading', description: 'Large' }, { label: 'list' }]),
      choose: ({ label }) => (label === 'list' ? editor.format('bulletList') : editor.format('block', 'h2')),
    });
    const names = ['にこ', ...Array.from({ length: 30 }, (_, index) => 'f' + index)];
    editor.addSuggestions({
      trigger: '{{',
      title: 'Fields',
      search: async (query) => matching(names.map((label) => ({ label, text: '{{' + label + '}}' })))(query),
    });
  },
}]`;

const options = (more = '') => (0, eval)(`() => ({ ${EXTENSIONS}, ${more} })`);

test('several triggers work by keyboard and mouse, each as one undo step', async ({
  quire,
  page,
}) => {
  const field = await quire.mount(options());
  await field.select('end');
  await page.keyboard.type('/h');
  await expect(page.getByRole('option')).toHaveText(['headingLarge']);
  await page.keyboard.press('Enter');
  await page.keyboard.type('a/b {{f');
  await expect(page.getByRole('option')).toHaveCount(30);
  await page.keyboard.press('ArrowUp');
  await expect(page.getByRole('option', { selected: true, name: 'f29' })).toBeInViewport();
  const scan = axeOn(page).include('quire-editor').exclude('#fr-logo');
  expect((await scan.withTags(['wcag2a', 'wcag2aa']).analyze()).violations).toEqual([]);
  await page.getByRole('option', { name: 'f28' }).dblclick();
  await page.keyboard.type('.\n/l');
  await page.keyboard.press('Tab');
  const heading = '<h2>a/b {{f28}}.</h2>';
  await field.expectOneStep(`${heading}<p>/l</p>`, `${heading}<ul><li><br></li></ul>`);
  await page.keyboard.type('c');
  await expect
    .poll(() => field.state())
    .toMatchObject({ value: `${heading}<ul><li>c</li></ul>`, touched: false });
});

test('the list follows composed text, and a tap in the middle of it chooses', async ({
  track,
  page,
}) => {
  const method = await inputMethod(page);
  for (const isTracking of [false, true]) {
    const field = await track('<p>old</p>', { more: `${EXTENSIONS}, trackChanges: ${isTracking}` });
    await field.select('all');
    await page.keyboard.type('{{');
    await expect(page.getByRole('option')).toHaveCount(31);
    await method.update('に');
    await expect(page.getByRole('option')).toHaveText(['にこ']);
    await page.getByRole('option').click();
    await page.keyboard.type('!');
    await field.expectSketch(isTracking ? '<p>[old]{{{にこ}}!}</p>' : '<p>{{にこ}}!</p>');
    expect(await field.state()).toMatchObject({ touched: false });
  }
});

test("an Android keyboard's Enter chooses, and a one-line field is not submitted by Enter", async ({
  quire,
  page,
  engine,
}) => {
  const line = await quire.mount(options('singleLine: true'));
  const fields = [line];
  // The other engines cannot take back input that cannot be cancelled.
  if (engine === 'quire') fields.push(await quire.mount(options()));
  await fields[1]?.run(actAsAndroid);
  for (const field of fields) {
    await field.select('end');
    await page.keyboard.type('{{f29');
    await expect(page.getByRole('option')).toHaveText(['f29']);
    await page.keyboard.press('Enter');
    await expect.poll(() => field.value()).toContain('{{f29}}');
    expect(await field.run(({ editor }) => editor.getText().trim())).toBe('{{f29}}');
  }
  expect(await line.run(({ submitted }) => submitted)).toEqual([]);
});

onNewPage(
  'a failed load is told, and a trigger typed before the code arrives opens',
  async ({ quire, page }) => {
    await page.route('**/editor-popups-*.js', (route) => route.abort());
    const field = await (await quire.start(options())).ready();
    await field.select('end');
    await page.keyboard.type('a /');
    await expect(page.getByRole('alert')).toContainText('could not be loaded');
    expect(await quire.takeErrors()).toEqual([expect.stringContaining('Failed to fetch')]);
    await page.unroute('**/editor-popups-*.js');
    const release = await quire.hold('editor-popups');
    await page.keyboard.type(' /li');
    release();
    await expect(page.getByRole('option')).toHaveText(['list']);
    await expect(page.getByRole('alert')).toHaveCount(0);
  },
);
