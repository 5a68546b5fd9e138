import { axeOn } from '../support/axe';
import { expect, serverTest, sketch, test } from '../support/review';
import { PIXEL } from '../support/test';

const PROVIDERS = `app.tools.provideSlashMenu(), app.tools.provideAssistant({ stream: app.tools.manualStream() })`;

const mount = (quire, value) =>
  quire.mount((0, eval)(`() => ({ value: ${JSON.stringify(value)}, providers: [${PROVIDERS}] })`));

function assistantOn(page) {
  const popup = page.locator('quire-assistant');
  const send = async (part, isLast = false) => {
    await expect(popup.getByRole('status')).toHaveText('Writing…');
    await page.evaluate(
      ([part, isLast]) => {
        calls.at(-1).answer.enqueue(part);
        if (isLast) calls.at(-1).answer.close();
      },
      [part, isLast],
    );
  };
  return {
    popup,
    send,
    finish: (part) => send(part, true),
    proposal: popup.getByRole('region', { name: 'Proposal' }),
    button: (name) => popup.getByRole('button', { name, exact: true }),
    requests: () =>
      page.evaluate(() =>
        calls.map(({ request }) => ({ ...request, signal: request.signal.aborted })),
      ),
  };
}

test('a proposal arrives while the person types, and is accepted as one step', async ({
  quire,
  page,
}) => {
  const field = await mount(quire, '<p>One</p><p>teh <strong>cat</strong> sit</p>');
  const { popup, proposal, button, send, finish } = assistantOn(page);
  await field.select(4, 15);
  await field.button('Assistant').click();
  await button('Fix spelling and grammar').click();
  await send('The <strong>ca');
  await expect(proposal).toHaveText('The ca');
  await field.text.getByText('One').click();
  await page.keyboard.press('End');
  await page.keyboard.type(' two');
  await finish('t</strong> sits');
  await popup.getByLabel('Show changes').check();
  await expect(proposal.locator('ins')).toHaveText(['The', 'sits']);
  await expect(popup.getByRole('alert')).toHaveCount(0);
  expect((await axeOn(page).include('quire-popover').analyze()).violations).toEqual([]);

  const { changes } = await field.state();
  await button('Replace').click();
  await expect(popup).toHaveCount(0);
  expect((await field.state()).changes).toBe(changes + 1);
  await field.expectOneStep(
    '<p>One two</p><p>teh <strong>cat</strong> sit</p>',
    '<p>One two</p><p>The <strong>cat</strong> sits</p>',
  );
  expect((await field.state()).touched).toBe(false);
});

test('by keyboard: a request, a stop, a retry, a second request, and Escape', async ({
  quire,
  page,
}) => {
  const field = await mount(quire, '<p>Hi</p><p><br></p>');
  const { popup, proposal, button, send, finish, requests } = assistantOn(page);
  await field.select('end');
  await page.keyboard.type('/ai');
  await page.getByRole('option').first().waitFor();
  await page.keyboard.press('Enter');
  await expect(popup.getByLabel('Say what to write')).toBeFocused();
  await page.keyboard.type('A list\n');
  await send('<ul><li>a');
  await expect(proposal).toBeFocused();
  await expect(proposal).toHaveText('a');
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await expect(button('Insert')).toBeFocused();
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await finish('<ul><li>b</li></ul>');
  await expect(button('Insert')).toBeFocused();
  for (const key of ['Tab', 'Tab', 'Tab']) await page.keyboard.press(key);
  await page.keyboard.type('More\n');
  await finish('<ul><li>b</li><li>c</li></ul>');
  await expect(button('Insert')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(popup).toHaveCount(0);
  await page.keyboard.type('!');
  const value = '<p>Hi</p><ul><li>b</li><li>c!</li></ul>';
  expect(await field.value()).toBe(value);

  await page.keyboard.press('ControlOrMeta+j');
  await expect(popup.getByRole('textbox')).toBeFocused();
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await send('x');
  await page.keyboard.press('Escape');
  await expect(field.text).toBeFocused();
  expect(await field.value()).toBe(value);
  expect(await requests()).toMatchObject([
    { instruction: 'A list', html: '', before: 'Hi\n', signal: true },
    { instruction: 'A list' },
    { instruction: 'More', previous: '<ul><li>b</li></ul>' },
    { action: 'improve', html: 'c!', signal: true },
  ]);
});

test('an answer loads nothing, half or whole, and the text keeps its own picture', async ({
  quire,
  page,
}) => {
  const picture = `<img src="${PIXEL}" alt="Dot">`;
  const field = await mount(quire, `<p>a ${picture} b</p>`);
  const { proposal, button, send, finish } = assistantOn(page);
  const asked = [];
  const note = (request) => request.url().includes('leak') && asked.push(request.url());
  page.on('request', note);
  await field.select('all');
  await field.run(({ editor }) => editor.execute('assistant', 'improve'));
  await send(
    '<p style="background: url(/leak)">x<img src="/leak" onerror="leak()"><video poster="/le',
  );
  await expect(proposal).toHaveText('x');
  await finish(
    'ak"></video><link rel="stylesheet" href="/leak"><style>@import "/leak";</style><span data-keep="0"></span></p>',
  );
  await expect(proposal).toHaveText('xDot');
  await expect(proposal.locator('img')).toHaveCount(0);
  await button('Replace').click();
  expect(await field.value()).toBe(`<p>x${picture}</p>`);
  page.off('request', note);
  expect(asked).toEqual([]);
});

test('only the words that differ become tracked changes, and tracking stays off', async ({
  track,
  page,
}) => {
  const field = await track('<p>teh cat sat</p><p>in order to rest</p>', {
    providers: PROVIDERS,
    more: 'trackChanges: false',
  });
  const { button, finish } = assistantOn(page);
  await field.select('all');
  await field.run(({ editor }) => editor.execute('assistant', 'fix'));
  await finish('<p>The cat sat down</p><p>to rest</p>');
  await button('As tracked changes').click();
  await page.keyboard.type('.');
  await field.expectSketch('<p>[teh]{The} cat sat{ down}</p><p>[in order ]to rest.</p>');
  await field.run(({ editor }) => (editor.undo(), editor.undo()));
  expect(await field.value()).toBe('<p>teh cat sat</p><p>in order to rest</p>');
});

test('a summary of a long text has room, and is tracked as a paragraph', async ({
  track,
  page,
}) => {
  const value = `<h2>Title</h2>${'<p>A line.</p>'.repeat(60)}`;
  const field = await track(value, { providers: PROVIDERS });
  const { button, finish } = assistantOn(page);
  await field.select('all');
  await page.keyboard.press('ControlOrMeta+j');
  await expect(button('Continue writing')).toBeInViewport({ ratio: 1 });
  await button('Summarise').click();
  await finish('<p>Lines.</p>');
  await button('Replace').click();
  expect(await field.resolved()).toEqual([value, '<p>Lines.</p>']);
});

test('keys that come before its code go into the request, and not over the text', async ({
  quire,
  page,
}) => {
  await quire.open();
  const release = await quire.hold('open-assistant');
  const field = await mount(quire, '<p>text</p>');
  await field.select('all');
  await page.keyboard.press('ControlOrMeta+j');
  await expect(page.getByRole('textbox', { name: 'Loading…' })).toBeFocused();
  await page.keyboard.type('Sho');
  release();
  const request = assistantOn(page).popup.getByRole('textbox');
  await expect(request).toBeFocused();
  await page.keyboard.type('rter');
  await expect(request).toHaveValue('Shorter');
  expect(await field.value()).toBe('<p>text</p>');
});

for (const order of [
  ['editor-popups', 'open-assistant'],
  ['open-assistant', 'editor-popups'],
]) {
  test(`keys that come before any popup go into the request, with ${order[0]} first`, async ({
    quire,
    page,
  }) => {
    await quire.open();
    const releases = [await quire.hold(order[0]), await quire.hold(order[1])];
    const field = await mount(quire, '<p>text</p>');
    await field.select('all');
    await page.keyboard.press('ControlOrMeta+j');
    await expect(page.getByRole('textbox', { name: 'Loading…' })).toBeFocused();
    await page.keyboard.type('Sho');
    for (const release of releases) {
      release();
      await field.settle();
    }
    const request = assistantOn(page).popup.getByRole('textbox');
    await expect(request).toBeFocused();
    await page.keyboard.type('rter');
    await expect(request).toHaveValue('Shorter');
    expect(await field.value()).toBe('<p>text</p>');
  });
}

serverTest(
  'a suggester hears of a peer’s edit to the text, and their answer is tracked',
  async ({ reviewed }) => {
    const document = await reviewed('<p>a</p><p>old text</p>');
    const [ben, sue] = await Promise.all(
      ['Ben', 'Sue'].map((name) => document.open(name, { providers: PROVIDERS })),
    );
    const { popup, button, finish } = assistantOn(sue.page);
    await sue.select(2, 10);
    await sue.run(({ editor }) => editor.execute('assistant', 'improve'));
    await finish('new text');
    await ben.typeAt(1, 'b');
    await ben.typeAt(7, 'long ');
    await sue.expectValue('<p>ab</p><p>old long text</p>');
    await expect(popup.getByRole('alert')).toContainText('The text has changed');
    await button('Try again').click();
    await finish('new long words');
    await button('Replace').click();
    await expect
      .poll(async () => sketch(await ben.value()))
      .toBe('<p>ab</p><p>[old]{new} long [text]{words}</p>');
    await sue.run(({ editor }) => editor.undo());
    await ben.expectValue('<p>ab</p><p>old long text</p>');
  },
);
