import { PIXEL, expect, test } from '../support/shared-page';

const item = (level, marker, text) =>
  `<p class=MsoListParagraph style='text-indent:-18.0pt;mso-list:l0 level${level} lfo1'><![if !supportLists]>` +
  `<span style='mso-list:Ignore'>${marker}<span>&nbsp;</span></span><![endif]>${text}<o:p></o:p></p>\r\n`;
const word = (body) =>
  `<html xmlns:o="urn:schemas-microsoft-com:office:office"><body>\r\n<!--StartFragment-->${body}<!--EndFragment-->\r\n</body></html>`;
const docs = (body) =>
  `<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1">${body}</b>`;
const span = (text, weight = 400) =>
  `<span style="font-size:11pt;font-family:Arial;color:#000000;font-weight:${weight};white-space:pre-wrap;">${text}</span>`;

const PASTES = [
  [
    'two levels of bullets',
    word(item(1, '·', 'a') + item(2, 'o', 'b') + item(1, '·', 'c')),
    '<ul><li>a<ul><li>b</li></ul></li><li>c</li></ul>',
  ],
  [
    '1, 2, a, b, 3',
    word(
      item(1, '1.', 'a') +
        item(1, '2.', 'b') +
        item(2, 'a.', 'c') +
        item(2, 'b.', 'd') +
        item(1, '3.', 'e'),
    ),
    '<ol><li>a</li><li>b<ol style="list-style-type: lower-alpha;"><li>c</li><li>d</li></ol></li><li>e</li></ol>',
  ],
  [
    'plain text from Google Docs',
    docs(`<p dir="ltr">${span('a ')}${span('b', 700)}</p>`),
    '<p>a <strong>b</strong></p>',
  ],
];
for (const [name, html, value] of PASTES) {
  test(`pasting ${name}`, async ({ quire }) => {
    const field = await quire.author();
    await field.text.click();
    await field.paste({ html });
    await field.expectOneStep('', value);
    expect(await field.run(({ removed }) => removed)).toEqual([]);
  });
}

test('words from Google Docs join the line, with their spaces', async ({ quire }) => {
  const field = await quire.author('<p>ac</p>');
  await field.select(1);
  await field.paste({ html: docs(span(' b ')) });
  expect(await field.value()).toBe('<p>a b c</p>');
});

test("Word's pictures come from the RTF, and one that is missing is reported", async ({
  quire,
  page,
}) => {
  const hex = Buffer.from(PIXEL.split(',')[1], 'base64').toString('hex');
  const html = word(
    '<p class=MsoNormal>a<img width=20 height=20 src="file:///C:/clip_image002.png" alt="Dot"></p>',
  );
  const field = await quire.author();
  await field.text.click();
  // A page cannot put RTF on the system's clipboard.
  await field.text.evaluate(
    (root, [html, rtf]) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/html', html);
      clipboardData.setData('text/rtf', rtf);
      root.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    },
    [html, `{\\rtf1{\\*\\shppict{\\pict\\pngblip ${hex}}}}`],
  );
  const value = `<p>a<img src="${PIXEL}" alt="Dot" height="20" width="20"></p>`;
  expect(await field.value()).toBe(value);
  await field.paste({ html });
  await expect(page.getByRole('alert')).toContainText('Pictures left out: 1.');
  expect(await field.value()).toBe(value.replace('</p>', 'a</p>'));
});
