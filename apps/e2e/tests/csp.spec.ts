import { enforce } from '../support/csp';
import { expect, serverTest as test } from '../support/review';
import { STYLED, expectStylesShown, tourAlone, tourTogether } from '../support/tour';

const STRICT = "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'nonce-abc'";

const FROALA_LOGO = "'sha256-efEOPCadj9gHEMb+iPS4nq59VI3r4e1n4eziQjctKVo='";

async function openUnder(policy, { quire, page }) {
  const violations = await enforce(policy, page);
  await quire.open('/csp');
  return violations;
}

test('the view and a waiting field need nothing beyond the nonce', async ({ quire, page }) => {
  const violations = await openUnder(STRICT, { quire, page });
  const field = await quire.start({
    lazy: 'interaction',
    value: '<b>a</b>',
    height: 90,
    counter: 'words',
  });
  await quire.start({ host: 'view', value: '<blockquote>b</blockquote>' });
  await expect(page.locator('quire-view blockquote')).toHaveCSS('border-left-width', '3px');
  await field.settle();
  expect(await violations()).toEqual([]);
});

test('an engine needs only what is documented', async ({ quire, page, engine }) => {
  test.skip(engine === 'quire', 'It runs under a stricter policy below.');
  const violations = await openUnder(`${STRICT} ${FROALA_LOGO}; style-src-attr 'unsafe-inline'`, {
    quire,
    page,
  });
  const field = await quire.mount({ value: 'a' });
  expect((await field.button('Bold').boundingBox()).height).toBe(32);
  await field.text.click();
  await page.keyboard.press('ControlOrMeta+a');
  await field.choose('Text colour', 'Red');
  await expect(field.text.getByText('a')).toHaveCSS('color', 'rgb(220, 38, 38)');
  await expect(field.text).toHaveCSS('padding-left', '16px');
  await field.button('Table').click();
  await page.getByRole('button', { name: 'Apply' }).click();
  await field.text.locator('td').first().click();
  await field.button('Source').click();
  await field.settle();
  expect(await violations()).toEqual([]);
});

test.describe('with Trusted Types, and nonces alone', () => {
  test.skip(({ engine }) => engine !== 'quire', 'Froala and TinyMCE write strings into the page.');

  const policyWith = (names) =>
    "default-src 'self'; script-src 'nonce-abc'; style-src 'nonce-abc'; img-src 'self' data: blob:; " +
    `require-trusted-types-for 'script'; trusted-types angular ${names}`;
  const POLICY = policyWith('ngx-quire');

  test('the view and a lazy field show styles, and keep their spelling', async ({
    quire,
    page,
  }) => {
    const violations = await openUnder(POLICY, { quire, page });
    const release = await quire.hold('rendering');
    const field = await quire.start({ lazy: 'interaction', value: STYLED, counter: 'words' });
    await quire.start({ host: 'view', value: `${STYLED}<style>p { color: red }</style>&hearts;` });
    await expect(page.locator('quire-view')).toContainText('♥');
    release();
    await expectStylesShown(page.locator('quire-view'));
    await expect(page.locator('quire-view').getByText('end')).toHaveCSS('color', 'rgb(255, 0, 0)');
    await expectStylesShown(field.preview);
    expect(await quire.field(1).run(({ removed }) => removed.flat())).toEqual([
      { kind: 'element', name: 'style' },
    ]);

    const start = await quire.hold('editor-runtime');
    await field.preview.getByText('end').click();
    await page.keyboard.press('End');
    await field.paste({ html: '<span style="color: #0000ff;">!</span>' });
    await expect(field.preview).toContainText('end!');
    start();
    await field.ready();
    expect(await field.value()).toBe(STYLED.replace('end', 'end!'));
    expect(await violations()).toEqual([]);
  });

  test('authoring and Word work', async ({ quire, page }) => {
    const violations = await openUnder(POLICY, { quire, page });
    await tourAlone(quire, page);
    expect(await violations()).toEqual([]);
  });

  test('live editing, review and files work', async ({ reviewed, page }) => {
    const violations = await enforce(POLICY, page);
    await tourTogether(reviewed);
    expect(await violations()).toEqual([]);
  });

  test('a policy that leaves Quire out is named as the cause', async ({
    quire,
    page,
    problems,
  }) => {
    await openUnder(policyWith(''), { quire, page });
    await quire.start({ host: 'view', value: '<p>a</p>' });
    await expect.poll(() => problems.join()).toContain("Quire needs ngx-quire in the CSP's");
    await page.goto('about:blank');
    problems.length = 0;
  });
});
