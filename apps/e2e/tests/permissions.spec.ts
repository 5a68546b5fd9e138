import { expect, test } from '../support/shared-page';

/** `source` makes what `access` returns, in the page. */
function start(quire, source, inputs = {}) {
  const options = `() => ({
    value: '<p>a</p>',
    ...${JSON.stringify(inputs)},
    providers: [
      app.tools.provideAuthoring(),
      app.tools.providePermissions({
        table: {
          author: { draft: ['edit', 'source'], '*': ['print', 'fullscreen'] },
          approver: { draft: ['approve', 'pdf'] },
        },
        access: () => (window.access = (${source})()),
      }),
    ],
    extensions: [{
      name: 'approve',
      initialize(editor) {
        window.approvals = 0;
        const action = { run: () => void approvals++, permission: 'approve', allowReadonly: true };
        editor.addButton({ name: 'approve', label: 'Approve', ...action });
        editor.addCommand({ name: 'approve', ...action });
        editor.addShortcut({ keys: 'Alt+A', ...action });
        editor.addContextMenuItem({ label: 'Approve it', ...action });
      },
    }],
  })`;
  return quire.start((0, eval)(options));
}

const BUTTONS = ['Bold', 'Source', 'Full screen', 'Print', 'Save as PDF', 'Approve'];

async function expectLive(field, ...live) {
  for (const name of BUTTONS) {
    await expect(field.button(name), name).toHaveAttribute(
      'aria-disabled',
      String(!live.includes(name)),
    );
  }
  await expect(field.text).toHaveAttribute('contenteditable', String(live.includes('Bold')));
}

const become = (page, role, state = 'draft') =>
  page.evaluate((next) => app.run(() => access.set(next)), { role, state });

test('buttons follow the role and the state, and the form stays clean', async ({ quire, page }) => {
  const field = await (await start(quire, () => app.tools.signal(null))).ready();
  await expectLive(field);
  await become(page, 'author');
  await field.text.click();
  await expectLive(field, 'Bold', 'Source', 'Full screen', 'Print');
  await become(page, 'author', 'approved');
  await expectLive(field, 'Full screen', 'Print');
  await become(page, 'approver');
  await field.text.click();
  await expectLive(field, 'Save as PDF', 'Approve');
  await become(page, 'stranger');
  await expectLive(field);
  expect(await field.state()).toMatchObject({ dirty: false, changes: 0 });
});

test('what is not permitted does not run, however it is reached', async ({ quire, page }) => {
  const field = await (
    await start(quire, () => app.tools.signal({ role: 'approver', state: 'draft' }))
  ).ready();
  const tryAll = async () => {
    await field.button('Approve').click({ force: true });
    await field.text.click();
    for (const key of ['Alt+a', 'x', 'Enter', 'ControlOrMeta+Enter', 'ControlOrMeta+p'])
      await page.keyboard.press(key);
    return field.run(({ editor }) => {
      editor.insertText('x');
      return ['approve', 'print', 'pageBreak'].map((name) => editor.execute(name));
    });
  };
  expect(await tryAll()).toEqual([true, false, false]);
  await field.text.click({ button: 'right' });
  await field.item('Approve it').click();
  expect(await page.evaluate(() => approvals)).toBe(4);

  await become(page, 'approver', 'approved');
  expect(await tryAll()).toEqual([false, false, false]);
  expect(await page.evaluate(() => approvals)).toBe(4);
  await expect(page.locator('.quire-print')).toHaveCount(0);
  expect(await field.state()).toMatchObject({ value: '<p>a</p>', dirty: false });
});

test('source view and full screen close when their permission goes', async ({ quire, page }) => {
  const field = await (
    await start(quire, () => app.tools.signal({ role: 'author', state: 'draft' }))
  ).ready();
  await field.button('Full screen').click();
  await field.button('Source').click();
  await expect(page.getByLabel('HTML source')).toBeVisible();
  await become(page, 'approver');
  await expect(page.locator('.quire-fullscreen, quire-source')).toHaveCount(0);
  await expectLive(field, 'Save as PDF', 'Approve');
});

for (const lazy of [undefined, 'interaction']) {
  test(`a ${lazy ? 'lazy ' : ''}field is never editable before its role arrives`, async ({
    quire,
    page,
  }) => {
    await quire.open();
    await page.evaluate(() => {
      window.wasEditable = false;
      const look = () => {
        const editable = [...document.querySelectorAll('[contenteditable="true"], iframe')];
        wasEditable ||= editable.some(
          (each) =>
            each.checkVisibility({ visibilityProperty: true }) &&
            (each.contentDocument?.body ?? each).isContentEditable,
        );
      };
      new MutationObserver(look).observe(document.body, {
        subtree: true,
        attributes: true,
        childList: true,
      });
    });
    const field = await start(quire, () => new Promise((resolve) => (window.arrive = resolve)), {
      lazy,
    });
    if (lazy) await field.preview.click();
    await page.keyboard.type('x');
    await field.ready();
    await field.settle();
    expect(await page.evaluate(() => wasEditable)).toBe(false);
    await page.evaluate(() => arrive({ role: 'author', state: 'draft' }));
    await expect(field.text).toHaveAttribute('contenteditable', 'true');
    await field.text.click();
    await page.keyboard.type('b');
    expect(await field.value()).toBe('<p>ab</p>');
  });
}

const FAILURES = {
  rejects: () => Promise.reject(new Error('No role')),
  throws: () => {
    throw new Error('No role');
  },
};
for (const [name, source] of Object.entries(FAILURES)) {
  test(`a look-up that ${name} gives the least access`, async ({ quire }) => {
    await expectLive(await (await start(quire, source)).ready());
    expect(await quire.takeErrors()).toEqual(['Error: No role']);
  });
}

test('a stream of roles that fails takes access away again', async ({ quire, page }) => {
  const field = await (await start(quire, () => new app.tools.Subject())).ready();
  await page.evaluate(() => access.next({ role: 'author', state: 'draft' }));
  await expect(field.text).toHaveAttribute('contenteditable', 'true');
  await page.evaluate(() => access.error(new Error('Gone')));
  await expectLive(field);
  expect(await quire.takeErrors()).toEqual(['Error: Gone']);
});
