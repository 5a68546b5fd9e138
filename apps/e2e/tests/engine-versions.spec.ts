import { readFileSync } from 'node:fs';
import { expect, test } from '../support/test';

const { peerDependencies } = JSON.parse(
  readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'),
);

async function errorsOfStart(quire) {
  const field = await quire.start({ value: '<p>a</p>' });
  await expect(field.host.getByRole('alert')).toContainText('could not be loaded');
  await expect(field.preview).toHaveText('a');
  return quire.takeErrors();
}

// The next test must not get a page with the changed engine.
test.afterEach(({ page }) => page.goto('about:blank'));

test('an unsupported version is named, with those of the peer range', async ({
  quire,
  page,
  engine,
}) => {
  await page.route('**/*.js', async (route) => {
    const response = await route.fetch();
    const body = (await response.text())
      .replace(/\bVERSION: "\d[\d.]+"/, 'VERSION: "3.2.1"')
      .replace(/\bmajorVersion: "\d+"/, 'majorVersion: "3"')
      .replace(/\bminorVersion: "[\d.]+"/, 'minorVersion: "2.1"');
    await route.fulfill({ response, body });
  });
  await quire.open();
  const errors = await errorsOfStart(quire);
  const [name, peer] = engine === 'froala' ? ['Froala', 'froala-editor'] : ['TinyMCE', 'tinymce'];
  const supported = peerDependencies[peer]
    .replace(/\^((\d+)[\d.]+)/g, '$1 or a later $2.x')
    .replaceAll(' || ', ', and ');
  expect(errors).toEqual([
    `Error: Quire does not support ${name} 3.2.1. It supports ${supported}.`,
  ]);
});

test('a private member that has gone is named', async ({ quire, engine }) => {
  const first = await quire.mount();
  await first.run(async () => {
    if (window.tinymce) {
      const remove = ({ target }) => delete target.undoManager.beforeChange;
      return void tinymce.on('AddEditor', ({ editor }) => editor.on('PreInit', remove, true));
    }
    const { MODULES } = await app.froala();
    const { position } = MODULES;
    MODULES.position = function (editor) {
      return { ...position(editor), at: undefined };
    };
  });
  const errors = await errorsOfStart(quire);
  const member = engine === 'froala' ? 'position.at' : 'undoManager.beforeChange';
  expect(errors).toEqual([expect.stringContaining(`lacks ${member}, which Quire relies on`)]);
});
