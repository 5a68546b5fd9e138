import { PIXEL, expect, test } from '../support/shared-page';

// The engines' own tools look different, so these tests branch; the value must not.

test("one of the engine's plugins works, with its dialog above full screen", async ({
  quire,
  page,
  engine,
}) => {
  const field = await quire.mount(() => {
    const engine = new URLSearchParams(location.search).get('engine');
    const toolbar = [engine === 'froala' ? 'insertLink' : 'media', 'fullscreen'];
    return { toolbar, providers: app.tools.WITH_PLUGINS[engine] };
  });
  await field.text.click();
  await field.button('Full screen').click();
  await field.host.getByRole('button', { name: /^Insert/ }).click();
  await page.locator('.fr-popup input[name=href], .tox-dialog [role=combobox]').first().click();
  await page.keyboard.type('/a.mp4');
  await page.getByRole('button', { name: /^(Insert|Save)$/ }).click();
  await field.settle();
  const { value, touched } = await field.state();
  expect(value).toMatch(
    engine === 'froala' ? /^<p><a href="\/a.mp4"/ : /^<p><video [^>]*><source src="\/a.mp4"/,
  );
  expect(value).not.toMatch(/fr-|mce/);
  expect(touched).toBe(false);
});

test("a row is added with the engine's table tools", async ({ quire, page, engine }) => {
  const row = '<tr><td>a</td><td>b</td></tr>';
  const field = await quire.mount({
    value: `<p>x</p><table width="400"><tbody>${row}</tbody></table>`,
  });
  await field.text.getByText('a').click();
  if (engine === 'froala') {
    await page.getByRole('button', { name: 'Row', exact: true }).click();
    await field.item('Insert row below').click();
  } else {
    await page.getByRole('button', { name: 'Insert row after' }).click();
  }
  await expect(field.text.locator('tr')).toHaveCount(2);
  const { value, touched } = await field.state();
  expect(value.replace(/ style="[^"]*"/g, '')).toContain(
    `${row}<tr><td><br></td><td><br></td></tr>`,
  );
  expect(touched).toBe(false);
});

test('a picture is resized by its handle', async ({ quire, page }) => {
  const field = await quire.mount({ value: `<p><img src="${PIXEL}" width="80"></p>` });
  const picture = field.text.locator('img').first();
  await picture.click();
  await page.locator('.fr-handler.fr-hse, #mceResizeHandlese').hover();
  const { x, y } = await picture.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + 120, y + 120, { steps: 5 });
  await page.mouse.up();
  expect((await picture.boundingBox()).width).toBeGreaterThan(110);
  expect(await field.value()).toMatch(
    /^<p><img src="data:[^"]*"( (height|width|style)="[^"]*")+><\/p>$/,
  );
});

test('dragging selected text moves it', async ({ quire, page }) => {
  const field = await quire.mount({ value: '<p>one <b>two</b></p><p><i>three</i></p>' });
  await field.select(4, 7);
  await field.text.getByText('two').hover();
  await page.mouse.down();
  await page.waitForTimeout(200);
  const { x, y, height } = await field.text.getByText('three').boundingBox();
  await page.mouse.move(x + 1, y + height / 2, { steps: 8 });
  await page.mouse.up();
  await expect(field.text.locator('p')).toHaveText(['one', 'twothree']);
  expect(await field.value()).not.toMatch(/fr-|mce|data-|style/);
});

test("a format that the app defines in TinyMCE is what Quire's button writes", async ({
  quire,
  engine,
}) => {
  const formats = {
    bold: { inline: 'span', classes: 'heavy' },
    lead: { block: 'p', classes: 'lead' },
  };
  const field = await quire.mount({ value: '<p>a b</p>', nativeOptions: { tinymce: { formats } } });
  await field.select(0, 1);
  await field.button('Bold').click();
  if (engine === 'froala') return expect(await field.value()).toBe('<p><strong>a</strong> b</p>');
  await expect(field.button('Bold')).toHaveAttribute('aria-pressed', 'true');
  await field.format('block', 'lead');
  expect(await field.value()).toBe('<p class="lead"><span class="heavy">a</span> b</p>');
});
