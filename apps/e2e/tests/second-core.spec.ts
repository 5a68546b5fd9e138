import { createRequire } from 'node:module';
import { expect, test } from '../support/test';

const SCRIPTS = {
  froala: ['froala-editor/js/froala_editor.pkgd.min.js', 'FroalaEditor'],
  tinymce: ['tinymce/tinymce.min.js', 'tinymce'],
};

test("fields start and end after the app has loaded its own copy of the engine, which stays the app's", async ({
  quire,
  page,
  engine,
}) => {
  const [script, global] = SCRIPTS[engine];
  const first = await quire.mount();
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve(script) });
  const appsCopy = await page.evaluateHandle(global);

  const second = await quire.mount({ value: '<p>a</p>' });
  await second.select('end');
  await second.format('bulletList');
  await page.keyboard.type('b');
  await expect.poll(() => second.value()).toBe('<ul><li>ab</li></ul>');

  await first.run(({ editor }) => {
    const { native } = editor.wrapper;
    (native.events ?? native).on(native.events ? 'destroy' : 'remove', () => {
      window.hasEnded = true;
    });
    app.unmount();
  });
  expect(await page.evaluate(() => window.hasEnded)).toBe(true);
  expect(await appsCopy.evaluate((copy, global) => copy === window[global], global)).toBe(true);
});
