import { expect, test } from '../support/shared-page';

const CLASSIC = { rules: { validElements: 'a[href|target=_blank],strong/b,div[align],br' } };
const MESSY = '<div align="right" id="x"><a href="/a" title="t">a</a> <b>b</b> <i>c</i></div>';
const TIDY = '<div align="right"><a href="/a" target="_blank">a</a> <strong>b</strong> c</div>';

test('rules apply to a loaded value, which stays pristine', async ({ quire }) => {
  const field = await quire.author(MESSY, CLASSIC);
  expect(await field.run(({ editor }) => editor.getHtml())).toBe(TIDY);
  expect(await field.state()).toMatchObject({ value: MESSY, dirty: false });
});

test('rules apply to a paste, and to words pasted into a line', async ({ quire }) => {
  const field = await quire.author('', CLASSIC);
  await field.text.click();
  await field.paste({ html: MESSY });
  await field.expectOneStep('', TIDY);
  await field.selectText('c');
  await field.paste({ html: '<u>d</u> <b>e</b>' });
  expect(await field.run(({ editor }) => editor.getHtml())).toBe(
    TIDY.replace(' c', ' d <strong>e</strong>'),
  );
});

test('rules apply in source view', async ({ quire }) => {
  const field = await quire.author('', CLASSIC);
  await field.button('Source').click();
  await field.host.getByLabel('HTML source').fill(MESSY);
  expect(await field.value()).toBe(TIDY);
  await field.button('Source').click();
  await expect(field.text.locator('em, i, [id]')).toHaveCount(0);
});

test('rules apply to what the engine writes', async ({ quire, page }) => {
  const field = await quire.author('<p>a</p>', {
    rules: { validElements: '#p[class:x|id:{$uid}],b/strong' },
  });
  await field.select('all');
  await page.keyboard.press('ControlOrMeta+b');
  await field.run(({ editor }) => (editor.root.firstChild.title = 't'));
  await expect.poll(() => field.value()).toBe('<p class="x" id="mce_0"><b>a</b></p>');
  await field.select('end');
  await page.keyboard.press('Enter');
  expect(await field.value()).toBe(
    '<p class="x" id="mce_0"><b>a</b></p><p class="x" id="mce_1">&nbsp;</p>',
  );
  await page.keyboard.type('bc');
  expect(await field.value()).toMatch(
    /^<p class="x" id="mce_0"><b>a<\/b><\/p><p class="x" id="mce_1">(<b>)?bc/,
  );
});

test('a format that the rules would drop is refused, with a message', async ({ quire, page }) => {
  const field = await quire.author('<p>a</p>', CLASSIC);
  await field.select('all');
  await page.keyboard.press('ControlOrMeta+i');
  await expect(page.getByRole('alert')).toContainText('does not allow');
  await field.button('Underline').click();
  await field.choose('Text colour', 'Red');
  expect(await field.run(({ editor }) => editor.getHtml())).toBe('<p>a</p>');
  await field.button('Bold').click();
  expect(await field.value()).toBe('<strong>a</strong>');
});

test('no rule lets script in', async ({ quire, page }) => {
  const validElements =
    '*[*],script[src],img[src|onerror=alert(1)],a[href:javascript:alert(1)],script/p';
  const field = await quire.author(
    '<p onclick="alert(1)"><a href="/a">a</a><script>alert(1)</script></p>',
    {
      rules: { validElements },
    },
  );
  await field.select('end');
  await page.keyboard.press('Enter');
  await field.run(({ editor }) => editor.insertHtml('<img src="/missing" onload="alert(1)">'));
  expect(await field.value()).toBe('<p><a href="/a">a</a></p><p><img src="/missing"></p>');
});
