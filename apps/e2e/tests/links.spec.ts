import { expect, test } from '../support/review';

const link = (href, text = href) => `<a href="${href}">${text}</a>`;
const WEB = 'https://example.org/a';

const mount = (quire, value = '', { options = '', providers = '', ...inputs } = {}) =>
  quire.mount(
    (0, eval)(`() => ({
      ...${JSON.stringify({ value, ...inputs })},
      providers: [app.tools.provideLinks(${options}), ${providers}],
    })`),
  );

const expectValue = (field, value) =>
  expect.poll(async () => (await field.value()).replaceAll('&nbsp;', ' ')).toBe(value);

test('a typed address becomes a link, which one undo takes back', async ({ quire, page }) => {
  const field = await mount(quire);
  await field.select('end');
  await page.keyboard.type(`(${WEB}). `);
  await expectValue(field, `<p>(${link(WEB)}). </p>`);
  await page.keyboard.type('ada@example.org\n');
  const first = `<p>(${link(WEB)}). ${link('mailto:ada@example.org', 'ada@example.org')}</p>`;
  await page.keyboard.type('setup.py www.example.org ');
  await expectValue(
    field,
    `${first}<p>setup.py ${link('https://www.example.org', 'www.example.org')} </p>`,
  );
  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.type('on');
  await expectValue(field, `${first}<p>setup.py www.example.org on</p>`);
});

test('code, and what the app or the rules refuse, stays text', async ({ quire, page }) => {
  const options = `{ autolink: (href) => !href.includes('.com') }`;
  const field = await mount(
    quire,
    `<pre>${WEB}</pre><p>https://<code>example.org</code>/a</p><p>example.com</p><p>${WEB}</p>`,
    { options },
  );
  for (const position of [21, 44, 57, 80]) {
    await field.select(position);
    await page.keyboard.type(' ');
  }
  await expect.poll(() => field.value()).toContain(link(WEB));
  expect((await field.value()).match(/<a /g)).toHaveLength(1);

  const ruled = await mount(quire, '', {
    providers: `app.tools.provideContentRules({ validElements: 'p' })`,
  });
  await ruled.select('end');
  await page.keyboard.type(`${WEB} and`);
  await expectValue(ruled, `<p>${WEB} and</p>`);
  await expect(ruled.text.locator('a')).toHaveCount(0);
  await expect(ruled.host).not.toContainText('does not allow');
});

test('pasted addresses become links, and one pasted over words links them', async ({ quire }) => {
  const before = '<p>one <strong>two</strong> three</p>';
  const field = await mount(quire, before);
  await field.selectText('one two');
  await field.paste({ text: WEB });
  const linked = `<p>${link(WEB, 'one <strong>two</strong>')} three`;
  await field.expectOneStep(before, `${linked}</p>`);
  await field.select('end');
  await field.paste({ text: `: ${WEB},\n<b>${WEB}` });
  await field.expectOneStep(
    `${linked}: ${WEB},</p><p>&lt;b&gt;${WEB}</p>`,
    `${linked}: ${link(WEB)},</p><p>&lt;b&gt;${link(WEB)}</p>`,
  );
});

test('the bubble opens, copies, edits and removes', async ({ quire, page, site }) => {
  const address = `${site}/there`;
  const field = await mount(quire, `<p>one ${link(address, 'two')} three</p>`);
  await page.evaluate(() => {
    window.calls = [];
    window.open = (...call) => void calls.push(call);
  });
  const bubble = page.getByRole('toolbar', { name: 'Link' });
  await field.text.locator('a').click();
  await bubble.getByRole('button', { name: `Open link: ${address}` }).click();
  await field.text.locator('a').click({ modifiers: ['ControlOrMeta'] });
  await page.keyboard.press('Alt+Enter');
  expect(await page.evaluate(() => (delete window.open, calls))).toEqual(
    Array(3).fill([address, '_blank', 'noopener,noreferrer']),
  );

  await field.button('Copy link').click();
  await expect(field.button('Link copied')).toBeVisible();
  await field.button('Edit link').click();
  await page.getByLabel('Address').fill('/b');
  await page.keyboard.press('Enter');
  await expect(bubble).toHaveText('/b');
  await field.button('Remove link').click();
  await field.expectOneStep(`<p>one ${link('/b', 'two')} three</p>`, '<p>one two three</p>');
  await expect(bubble).toHaveCount(0);
  await field.select('end');
  await page.keyboard.press('ControlOrMeta+v');
  await expect(field.text).toContainText(`three${address}`);
});

test('the keyboard reaches the bubble, and leaves it', async ({ quire, page }) => {
  const field = await mount(quire, `<p>one ${link('/a', 'two')} three</p>`);
  const bubble = page.getByRole('toolbar', { name: 'Link' });
  await field.select(5);
  await expect(bubble).toBeVisible();
  await page.keyboard.press('F6');
  await page.keyboard.press('ArrowRight');
  await expect(field.button('Edit link')).toBeFocused();
  await page.keyboard.press('Escape');
  await page.keyboard.type('x');
  await expectValue(field, `<p>one ${link('/a', 'txwo')} three</p>`);
  await expect(bubble).toHaveCount(0);
  await page.keyboard.press('F6');
  await expect(bubble.getByRole('button').first()).toBeFocused();
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await page.keyboard.type('y');
  await expectValue(field, '<p>one txywo three</p>');
  expect((await field.state()).touched).toBe(false);
});

test('linking is tracked', async ({ track, page }) => {
  const field = await track('<p>one</p>', { providers: 'app.tools.provideLinks()' });
  await field.select('end');
  await page.keyboard.type(` ${WEB} two`);
  await expect.poll(() => field.resolved()).toEqual(['<p>one</p>', `<p>one ${link(WEB)} two</p>`]);
});

test("an engine's own link popup stays away", async ({ quire, page, engine }) => {
  test.skip(engine !== 'froala', 'Only its plugin has one by default.');
  const field = await mount(quire, `<p>${link('/a', 'two')}</p>`, {
    providers: 'app.tools.WITH_PLUGINS.froala',
  });
  await field.text.locator('a').click();
  await expect(page.getByRole('toolbar', { name: 'Link' })).toBeVisible();
  await expect(page.locator('.fr-popup.fr-active')).toHaveCount(1);
  await expect(page.locator('.fr-popup.fr-active')).toBeHidden();
});
