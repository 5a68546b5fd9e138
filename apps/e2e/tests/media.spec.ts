import { expect, test } from '../support/review';
import { PIXEL } from '../support/shared-page';

const picture = (more = '', side = 80) =>
  `<img src="${PIXEL}" alt="" height="${side}"${more} width="${side}">`;
const IMG = picture();

const mount = (quire, value, providers, inputs = {}) =>
  quire.mount(
    (0, eval)(`() => ({ ...${JSON.stringify({ value, ...inputs })}, providers: [${providers}] })`),
  );

test.describe('pictures', () => {
  const PICTURES = 'app.tools.providePictures()';

  test('the bubble places and sizes a picture, each in one step', async ({ quire, page }) => {
    const before = `<p>one${IMG}two</p>`;
    const field = await mount(quire, before, PICTURES);
    // Froala loses a selected picture when focus leaves the text.
    await field.select(0);
    await field.text.locator('img').click();
    await expect(page.getByRole('toolbar', { name: 'Picture' })).toBeVisible();
    await expect(page.locator('.fr-popup.fr-active, .tox-pop')).toHaveCount(0);
    await field.choose('Position', 'Right, with text around');
    expect(await field.value()).toBe(`<p>one${picture(' style="float: right;"')}two</p>`);
    await field.button('Position').click();
    await expect(field.item('Right, with text around')).toBeFocused();
    await field.item('Centre').click();
    const centred = (img) => `<p>one</p><p style="text-align: center;">${img}</p><p>two</p>`;
    await field.choose('Size', 'Small');
    await field.expectOneStep(centred(IMG), centred(picture('', 160)));
  });

  test('it gives a description, a link, another picture and a caption', async ({ quire, page }) => {
    const field = await mount(quire, `<p>${IMG}</p><p>end</p>`, PICTURES);
    const bubble = page.getByRole('toolbar', { name: 'Picture' });
    const answer = async (button, label, text) => {
      await bubble.getByRole('button', { name: button }).click();
      await page.getByRole('dialog').getByLabel(label).fill(text);
      await page.keyboard.press('Enter');
    };
    await field.text.locator('img').click();
    await answer('Alternative text', 'Description', 'A "dot"');
    await answer('Link', 'Address', '/a');
    await answer('Replace picture', 'Address', `${PIXEL}#b`);
    await field.button('Caption').click();
    await page.keyboard.type('Dot\nafter');
    const img = `<img src="${PIXEL}#b" alt="A &quot;dot&quot;" height="80" width="80">`;
    const figure = `<figure><a href="/a">${img}</a><figcaption>Dot</figcaption></figure>`;
    await expect.poll(() => field.value()).toBe(`${figure}<p>after</p><p>end</p>`);
    await field.text.locator('img').click();
    await field.button('Remove picture').click();
    await expect(field.text.locator('figure')).toHaveCount(0);
    await expect(field.text).toHaveText('afterend');
  });

  test('its menus work by keyboard alone', async ({ quire, page }) => {
    const field = await mount(quire, `<p>a${IMG}b</p>`, PICTURES);
    await field.select(1);
    await page.keyboard.press('Shift+ArrowRight');
    await expect(field.button('Position')).toBeVisible();
    await page.keyboard.press('F6');
    await page.keyboard.press('ArrowDown');
    await expect(field.item('In line')).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(field.button('Position')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(field.item('In line')).toBeFocused();
    await page.keyboard.press('c');
    await expect(field.item('Centre')).toBeFocused();
    await page.keyboard.press('Home');
    await page.keyboard.press('ArrowUp');
    await page.keyboard.press('Enter');
    await expect.poll(() => field.value()).toBe(`<p>a${picture(' style="float: right;"')}b</p>`);
  });

  test('it offers only what the field can hold', async ({ quire, page }) => {
    const rules = `app.tools.provideContentRules({ validElements: 'p,img[src|alt]' })`;
    const field = await mount(quire, `<p>${IMG}</p>`, `${PICTURES}, ${rules}`);
    await field.select(0, 1);
    const buttons = page.getByRole('toolbar', { name: 'Picture' }).getByRole('button');
    await expect(buttons).toHaveCount(3);
    await field.run((field) => field.set({ readonly: true }));
    await expect(buttons).toHaveCount(0);

    const line = await mount(quire, `<p>${IMG}</p>`, PICTURES, { singleLine: true });
    await line.select(0, 1);
    await expect(buttons).toHaveCount(5);
  });

  test('its edits are tracked', async ({ track, page }) => {
    const before = `<p>one${IMG}two</p>`;
    const field = await track(before, { providers: PICTURES });
    await field.text.locator('img').click();
    await field.choose('Size', 'Small');
    await field.button('Caption').click();
    await page.keyboard.type('Dot');
    const figure = `<figure>${picture('', 160)}<figcaption>Dot</figcaption></figure>`;
    await expect.poll(() => field.resolved()).toEqual([before, `<p>one</p>${figure}<p>two</p>`]);
  });
});

test.describe('embeds', () => {
  const HOST = 'localhost:9443';
  const PAGE = `https://${HOST}/watch/1`;
  const EMBEDS = `app.tools.provideEmbedHosts(['${HOST}']), app.tools.provideLinks(), app.tools.provideEmbeds({
    player: ({ href }) => (href.includes('/watch/') ? href.replace('/watch/', '/play/') : undefined),
  })`;
  const player = (id = 1, title = 'Video') =>
    `<iframe src="https://${HOST}/play/${id}" allowfullscreen="" class="quire-embed" height="360" loading="lazy" ` +
    'sandbox="allow-scripts allow-same-origin allow-presentation" ' +
    `title="${title}" width="640"></iframe>`;

  test.beforeEach(({ page }) =>
    page.route(`https://${HOST}/**`, (route) =>
      route.fulfill({
        contentType: 'text/html',
        body: '<body style="height: 100vh" onclick="this.textContent = `Playing`">Paused',
      }),
    ),
  );

  test('an address becomes a player on an empty line, and a link elsewhere', async ({ quire }) => {
    const field = await mount(quire, '<p>See:</p><p><br></p>', EMBEDS);
    const link = `<a href="${PAGE}">${PAGE}</a>`;
    await field.select('end');
    await field.paste({ text: PAGE });
    await field.expectOneStep(`<p>See:</p><p>${PAGE}</p>`, `<p>See:</p><p>${player()}</p>`);
    await field.select(4);
    await field.paste({ text: PAGE });
    await expect.poll(() => field.value()).toBe(`<p>See:${link}</p><p>${player()}</p>`);
  });

  test('the dialog inserts a player, which a click selects and the next plays', async ({
    quire,
    page,
  }) => {
    const field = await mount(quire, '', EMBEDS, { toolbar: ['embed'] });
    await field.button('Video').click();
    const address = page.getByRole('dialog').getByLabel('Address');
    await address.fill('https://localhost:9444/watch/1');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toContainText(`from one of these: ${HOST}`);
    await address.fill(PAGE);
    await page.keyboard.press('Enter');
    await expect.poll(() => field.value()).toBe(`<p>${player()}</p>`);

    const frame = field.text.locator('iframe');
    await frame.click({ force: true });
    await field.button(`Edit video: ${HOST}`).click();
    await address.fill(`https://${HOST}/watch/2`);
    await page.getByRole('dialog').getByLabel('Description').fill('Tour');
    await page.keyboard.press('Enter');
    await field.button('Centre').click();
    const centred = `<p style="text-align: center;">${player(2, 'Tour')}</p>`;
    await expect.poll(() => field.value()).toBe(centred);
    await frame
      .contentFrame()
      .getByText('Paused')
      .click({ position: { x: 99, y: 99 } });
    await expect(frame.contentFrame().locator('body')).toHaveText('Playing');
    await field.select(0, 1);
    await field.button('Remove video').click();
    await expect(frame).toHaveCount(0);
  });
});
