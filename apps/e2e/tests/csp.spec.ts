import { expect, test } from '../support/test';

const STRICT = "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'nonce-abc'";

const FROALA_LOGO = "'sha256-efEOPCadj9gHEMb+iPS4nq59VI3r4e1n4eziQjctKVo='";

/** Opens the page under the policy, and returns a function that lists the violations so far. */
async function openUnder(policy, { quire, page }) {
  await page.route('**/csp?*', async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replace(/ style="[^"]*"/g, '');
    await route.fulfill({
      body,
      headers: { 'content-type': 'text/html', 'content-security-policy': policy },
    });
  });
  await page.addInitScript(() => {
    top.violations ??= [];
    addEventListener('securitypolicyviolation', ({ violatedDirective, sourceFile }) =>
      top.violations.push(`${violatedDirective} ${sourceFile}`),
    );
  });
  await quire.open('/csp', '&nonce=abc');
  return () => page.evaluate(() => violations);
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

test('an engine needs only what is documented', async ({ quire, page }) => {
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
