import { expect, test } from '../support/shared-page';

const MAIL = `<!DOCTYPE html><html><head><title>Title</title><style><!--
  body { margin: 0; font-family: Georgia }
  p { margin: 0; color: #00f; mso-pagination: none }
  .note a:link { color: teal !important; background: url(/fetched.png) }
  a:hover, p::before { color: red }
  @media screen { p { color: red } }
--></style></head><body><p class="note" style="color: green">a <a href="/b">b</a></p></body></html>`;
const INLINED =
  '<div style="font-family: Georgia;"><p class="note" style="margin: 0; color: green;">a ' +
  '<a href="/b" style="background: none; color: teal;">b</a></p></div>';

test('a loaded e-mail shows its body with its styles, and the form stays pristine', async ({
  quire,
  page,
}) => {
  const field = await quire.mount({ value: MAIL });
  expect(await field.run(({ editor }) => editor.getHtml())).toBe(INLINED);
  expect(await field.state()).toMatchObject({ value: MAIL, dirty: false });
  await quire.start({ host: 'view', value: MAIL });
  await expect.poll(() => page.locator('quire-view').innerHTML()).toBe(INLINED);

  await field.text.click();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.type('x');
  await expect.poll(() => field.value()).toBe(INLINED.replace('>a ', '>xa '));
});
