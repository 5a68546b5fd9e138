import { hardToRead } from '../support/contrast';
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

// Modelled on the programs' output.
const bullet = (margin, text) =>
  `<div style='margin-left:${margin}in;text-indent:-.25in'><span style='mso-special-format:bullet'>•</span><span style='color:black'>${text}</span></div>`;
const excel = (cells) =>
  `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head><style><!--.xl65 {color:black;font-weight:700;background:yellow} .xl66 {background:navy}--></style></head>` +
  `<body><table><!--StartFragment--><tr>${cells}</tr><!--EndFragment--></table></body></html>`;
const HEADER = excel('<td class=xl65>a</td><td class=xl66>b</td>');

test('a field without features cleans pastes from Office, and they are readable in the dark', async ({
  quire,
}) => {
  const field = await quire.mount({ value: '' });
  await field.host.evaluate(({ style }) => (style.colorScheme = 'dark'));
  await field.text.click();
  for (const [html, value] of [
    [
      bullet(0.25, 'Goals') + bullet(0.75, 'Growth'),
      '<ul><li>Goals<ul><li>Growth</li></ul></li></ul>',
    ],
    [docs(`<p>${span('a')}</p><p>${span('b', 700)}</p>`), '<p>a</p><p><strong>b</strong></p>'],
    [
      HEADER,
      '<table><tbody><tr><td style="background-color: yellow;"><strong>a</strong></td><td style="background-color: navy;">b</td></tr></tbody></table><p><br></p>',
    ],
    [excel('<td>a</td>'), '<p>a</p>'],
  ]) {
    await field.paste({ html });
    await field.expectOneStep('', value);
    await expect.poll(() => field.text.evaluate(hardToRead)).toEqual([]);
    await field.run(({ editor }) => editor.undo());
  }
  expect(await field.run(({ removed }) => removed)).toEqual([]);
});

test("authoring's options choose what is kept, or leave the paste alone", async ({ quire }) => {
  const html = word(
    '<p class=MsoNormal>a</p><p><span style="color:red;font-size:9pt">b</span></p>',
  );
  for (const [paste, value] of [
    [{ keep: ['fontSize'] }, '<p>a</p><p><span style="font-size: 9pt;">b</span></p>'],
    [false, '<p class="MsoNormal">a</p><p><span style="color: red; font-size: 9pt;">b</span></p>'],
  ]) {
    const field = await quire.author('', { paste });
    await field.text.click();
    await field.paste({ html });
    expect(await field.value()).toBe(value);
  }
});

test('the picture beside a copy is pasted only if the copy has nothing else', async ({ quire }) => {
  const field = await quire.mount({ value: '' });
  await field.text.click();
  const paste = async (html, text) => {
    await field.text.evaluate(
      (root, [html, text, picture]) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/html', html);
        clipboardData.setData('text/plain', text);
        const bytes = Uint8Array.from(atob(picture), (byte) => byte.charCodeAt(0));
        clipboardData.items.add(new File([bytes], 'image.png', { type: 'image/png' }));
        root.dispatchEvent(
          new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
        );
      },
      [html, text, PIXEL.split(',')[1]],
    );
    await field.pasted();
  };
  await paste(excel('<td>a</td>'), 'a');
  await paste(word('<p class=MsoNormal><img src="file:///C:/clip_image002.png"></p>'), '');
  await expect.poll(() => field.value()).toBe(`<p>a<img src="${PIXEL}" alt=""></p>`);
});
