import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import {
  answer,
  attach,
  drop,
  fileOf,
  mountUploader,
  pastePicture,
  pdf,
  pick,
  plain,
  png,
  sentBytes,
  sharp,
} from '../support/files';
import { PIXEL, expect, test } from '../support/shared-page';

const status = (field) => field.run(({ form }) => form.status);
const count = (page) => page.evaluate(() => calls.length);
const WITH_PICTURE = '<p>a<img src="/a.png" alt="">b</p>';

test('a pasted picture shows at once, holds the form, and is one undo step', async ({
  quire,
  page,
}) => {
  const field = await mountUploader(quire);
  await field.text.click();
  await field.select(1);
  await pastePicture(field, await png());
  await expect(field.text.locator('img')).toHaveJSProperty('naturalWidth', 40);
  expect([await status(field), await field.value()]).toEqual(['PENDING', '<p>ab</p>']);

  await page.waitForFunction(() => calls[0]);
  await page.evaluate(() => calls[0].onProgress(0.5));
  await expect(page.getByRole('progressbar')).toHaveJSProperty('value', 0.5);
  const awaited = field.run(({ injector, control }) =>
    injector
      .get(app.tools.EditorUploads)
      .whenDone()
      .then((isWhole) => [isWhole, control.value, control.status]),
  );
  await answer(page, 0, '/a.png');
  expect(await awaited).toEqual([true, WITH_PICTURE, 'VALID']);
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await field.expectOneStep('<p>ab</p>', WITH_PICTURE);
  expect(await field.run(({ values }) => values.join())).not.toMatch(/blob:|data:|pending/);
});

test('typing goes on during an upload, and no undo step keeps the placeholder', async ({
  quire,
  page,
}) => {
  const field = await mountUploader(quire);
  await field.select(1);
  await attach(field, await png());
  await expect(field.text.locator('img')).toBeVisible();
  await page.keyboard.type('x');
  await answer(page, 0, '/a.png');
  await field.expectOneStep(WITH_PICTURE, WITH_PICTURE.replace('>b', '>xb'));
  await page.keyboard.type('y');
  expect(await field.value()).toBe(WITH_PICTURE.replace('>b', '>xyb'));
});

test('an upload that was undone frees the form, and comes back whole', async ({ quire, page }) => {
  const field = await mountUploader(quire);
  await field.select(1);
  await attach(field, await png());
  await expect(field.text.locator('img')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => status(field)).toBe('VALID');
  await answer(page, 0, '/a.png');
  await field.run(({ editor }) => editor.redo());
  await expect.poll(() => field.value()).toBe(WITH_PICTURE);
  await field.expectOneStep('<p>ab</p>', WITH_PICTURE);
});

test('a dropped file becomes a link where it was dropped, and its name stays text', async ({
  quire,
  page,
}, info) => {
  const path = info.outputPath('<b>&.pdf');
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, pdf().buffer);
  const field = await mountUploader(quire, '<p>one</p><p>two</p>');
  await drop(field.text.locator('p').last(), [path]);
  await answer(page, 0, '/f.pdf');
  await expect
    .poll(() => field.value())
    .toBe('<p>one</p><p><a href="/f.pdf">&lt;b&gt;&amp;.pdf</a>two</p>');
});

test('three go at a time, and the same bytes go once', async ({ quire, page }) => {
  const field = await mountUploader(quire, '');
  const reds = [1, 2, 3, 4, 1];
  await attach(field, ...(await Promise.all(reds.map((red, index) => png(`${index}.png`, red)))));
  await expect(page.getByRole('progressbar')).toHaveCount(5);
  await field.settle();
  expect(await count(page)).toBe(3);
  for (let index = 0; index < 4; index++) {
    await page.waitForFunction((index) => calls[index], index);
    await page.evaluate((index) => calls[index].resolve(`/${calls[index].file.name}`), index);
  }
  await expect.poll(() => status(field)).toBe('VALID');
  expect((await field.value()).match(/\d(?=\.png)/g).join('')).toBe('01230');
  expect(await count(page)).toBe(4);
});

test('Cancel stops the request and takes the picture out', async ({ quire, page }) => {
  const field = await mountUploader(quire);
  await attach(field, await png());
  await page.waitForFunction(() => calls[0]);
  await field.button('Cancel').press('Enter');
  await expect(field.text.locator('img')).toHaveCount(0);
  expect(await page.evaluate(() => calls[0].signal.aborted)).toBe(true);
  expect([await status(field), await field.value()]).toEqual(['VALID', '<p>ab</p>']);
  await expect(field.text).toBeFocused();
});

test('a passing failure is tried again, and a final one waits for the person', async ({
  quire,
  page,
}) => {
  const field = await mountUploader(quire);
  await field.select(1);
  await attach(field, await png());
  await page.waitForFunction(() => calls[0]);
  await page.evaluate(() => calls[0].reject(new TypeError('Failed to fetch')));
  await page.waitForFunction(() => calls[1]);
  await page.evaluate(() => calls[1].reject(new app.tools.UploadError('No room.')));
  await expect(page.getByRole('alert')).toHaveText('No room.');
  expect(await field.errors()).toEqual({ upload: { failed: 1 } });
  await expect(field.text.locator('img')).toHaveJSProperty('naturalWidth', 40);

  await field.button('Try again').click();
  await answer(page, 2, 'blob:http://localhost/1');
  await expect(page.getByRole('alert')).toHaveText('The server did not say where the file is.');
  await field.button('Try again').click();
  await answer(page, 3, '/a.png');
  await expect.poll(() => status(field)).toBe('VALID');
  expect(await field.value()).toBe(WITH_PICTURE);
});

test('a new value ends the uploads of the old one', async ({ quire, page }) => {
  const field = await mountUploader(quire);
  await attach(field, await png());
  await page.waitForFunction(() => calls[0]);
  await field.run(({ control }) => control.reset('<p>new</p>'));
  await page.waitForFunction(() => calls[0].signal.aborted);
  expect(await status(field)).toBe('VALID');
  expect(await field.state()).toMatchObject({ value: '<p>new</p>', dirty: false });
});

test('with updateOn blur, an upload that ends after the blur still reaches the control', async ({
  quire,
  page,
}) => {
  const field = await mountUploader(quire, '<p>ab</p>', {}, { updateOn: 'blur' });
  await field.select(1);
  await attach(field, await png());
  await expect(field.text.locator('img')).toBeVisible();
  await page.getByRole('button', { name: 'After' }).click();
  await answer(page, 0, '/a.png');
  await expect.poll(() => field.value()).toBe(WITH_PICTURE);
  await expect(page.getByRole('button', { name: 'After' })).toBeFocused();
});

test('files that will not do are named, and the others go', async ({ quire, page }) => {
  const field = await mountUploader(quire, '', { maxBytes: 1024 * 1024 });
  await attach(
    field,
    fileOf('fake.png', '<script>', 'image/png'),
    fileOf('page.html', '<p>'),
    fileOf('none.txt', ''),
    pdf('big.pdf', 1024 * 1024 + 1),
    { ...(await png('really.jpg')), mimeType: 'image/jpeg' },
  );
  await expect(page.getByRole('alert')).toContainText(
    'fake.png is not a PNG, JPEG, GIF, WebP or AVIF picture. ' +
      'page.html is not of an allowed type, or is not what its name says. ' +
      'none.txt is empty. big.pdf is too large. The limit is 1 MB.',
  );
  await page.waitForFunction(() => calls[0]);
  expect(await page.evaluate(() => calls.map(({ file }) => [file.name, file.type]))).toEqual([
    ['really.png', 'image/png'],
  ]);
});

test('downscaling keeps orientation, transparency and animation', async ({ quire, page }) => {
  const field = await mountUploader(quire, '', { downscaleTo: 50 });
  const turned = await plain(0, 200, 100).withMetadata({ orientation: 6 }).jpeg().toBuffer();
  const clear = await plain(0, 200, 100, 0).png().toBuffer();
  const frames = await Promise.all([0, 255].map((red) => plain(red, 200, 100).png().toBuffer()));
  const moving = await sharp(frames, { join: { animated: true } })
    .webp()
    .toBuffer();
  const sent = [];
  for (const file of [fileOf('a.jpg', turned), fileOf('b.png', clear), fileOf('c.webp', moving)]) {
    await attach(field, file);
    sent.push(await sentBytes(page, sent.length));
  }
  expect(await sharp(sent[0]).metadata()).toMatchObject({
    format: 'jpeg',
    autoOrient: { width: 25, height: 50 },
  });
  expect(await sharp(sent[1]).metadata()).toMatchObject({ format: 'png', width: 50, height: 25 });
  expect((await sharp(sent[1]).stats()).channels[3].max).toBe(0);
  expect(sent[2].equals(moving)).toBe(true);
});

test('pictures inside pasted HTML are uploaded', async ({ quire, page }) => {
  const field = await mountUploader(quire, '', {}, { authoring: {} });
  await field.text.click();
  await field.paste({ html: `<p>a<img src="${PIXEL}" alt="Dot">b</p>` });
  await answer(page, 0, '/dot.png');
  await expect.poll(() => field.value()).toBe('<p>a<img src="/dot.png" alt="Dot">b</p>');
});

test('content rules let a picture through, or have it refused in words', async ({
  quire,
  page,
}) => {
  const rules = (validElements) => ({ authoring: { rules: { validElements } } });
  const field = await mountUploader(quire, '<p>ab</p>', {}, rules('p,img[!src|alt]'));
  await field.select(1);
  await attach(field, await png());
  await answer(page, 0, '/a.png');
  await expect.poll(() => field.value()).toBe(WITH_PICTURE);

  const strict = await mountUploader(quire, '<p>ab</p>', {}, rules('p'));
  await attach(strict, await png());
  await expect(strict.host.getByRole('alert')).toContainText(
    'This field does not allow such files.',
  );
  expect([await status(strict), await count(page)]).toEqual(['VALID', 0]);
});

test('with no uploader a small picture is embedded, and a large one is refused', async ({
  quire,
  page,
}) => {
  const field = await quire.mount(() => ({ providers: app.tools.provideFiles() }));
  const small = await png();
  const large = fileOf('large.png', Buffer.concat([small.buffer, Buffer.alloc(2 * 1024 * 1024)]));
  await pick(field.button('Add pictures'), small, large);
  await expect(page.getByRole('alert')).toContainText(
    'large.png is too large to embed. The limit is 2 MB.',
  );
  expect(await field.value()).toBe(
    `<p><img src="data:image/png;base64,${small.buffer.toString('base64')}" alt=""></p>`,
  );
});
