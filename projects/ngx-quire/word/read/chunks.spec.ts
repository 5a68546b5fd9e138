import { BY, PIXEL, PNG, filesOf, kindsOf, p, r, read, zip } from '../docx.spec-helper';
import { LIMITS } from '../errors';
import { NAMESPACES } from '../package/namespaces';

const CHUNK = '<w:altChunk r:id="chunk"/>';
const holding = (content, type = 'text/html', parts = {}) => ({
  ...parts,
  links: [['chunk', 'aFChunk', '/word/afchunk.dat']],
  files: {
    'word/afchunk.dat': content,
    '[Content_Types].xml': `<Types xmlns="${NAMESPACES.types}"><Default Extension="dat" ContentType="${type}"/></Types>`,
  },
});
const archive = (...parts) =>
  `MIME-Version: 1.0\r\nContent-Type: multipart/related;\r\n    type="text/html";\r\n    boundary="----=part"\r\n\r\n${parts
    .map((part) => `------=part\r\n${part}\r\n\r\n`)
    .join('')}------=part--\r\n`;

it('reads a page in its place, with its style sheet', async () => {
  const page = `<!DOCTYPE html><html><head><title>No</title><style>.due { color: #ff0000 }</style></head>
    <body><h1>Invoice</h1><ul><li>one <b class="due">now</b></li></ul><script>a()</script></body></html>`;
  const { html } = await read(p('a') + CHUNK + p('z'), holding(page));
  expect(html).toBe(
    '<p>a</p><h1>Invoice</h1><ul><li>one <span style="color: #ff0000;"><strong>now</strong></span></li></ul><p>z</p>',
  );
});

it.each([
  ['UTF-8', Buffer.from('<p>Grüße €</p>')],
  ['UTF-8 that claims a code page', Buffer.from('<meta charset="iso-8859-1"><p>Grüße €</p>')],
  ['UTF-16', Buffer.from('\ufeff<p>Grüße €</p>', 'utf16le')],
  ['UTF-16 without a mark', Buffer.from('<p>Grüße €</p>', 'utf16le')],
  ['an unnamed code page', Buffer.from('<p>Grüße \x80</p>', 'latin1')],
  ['a named code page', Buffer.from('<meta charset=iso-8859-15><p>Grüße \xa4</p>', 'latin1')],
  [
    'quoted-printable',
    archive(
      'Content-Type: text/html; charset="utf-8"\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n<p title=3D"">Gr=C3=BC=\r\nße €</p>',
    ),
  ],
  [
    'base64, with no other part',
    `MIME-Version: 1.0\nContent-Type: text/html\nContent-Transfer-Encoding: base64\n\n${Buffer.from('<p>Grüße €</p>').toString('base64')}`,
  ],
])('reads a page in %s', async (_name, content) => {
  const result = await read(CHUNK, holding(content));
  expect([result.html, result.warnings]).toEqual(['<p>Grüße €</p>', []]);
});

it('takes pictures from an archive, and fetches none', async () => {
  const picture = (header) => `${header}\r\nContent-Transfer-Encoding: base64\r\n\r\n${PNG}`;
  const content = archive(
    'Content-Type: text/html\r\nContent-Location: file:///C:/fake/page.html\r\n\r\n' +
      `<p><img src="file:///C:/fake/a.png"><img src=a.png><img src='cid:b'><img src="https://example.org/c.png" alt="far"></p>`,
    picture('Content-Location: file:///C:/fake/a.png'),
    picture('Content-ID: <b>'),
  );
  const result = await read(CHUNK, holding(content, 'message/rfc822'));
  expect(result.html).toBe(
    `<p>${`<img src="${PIXEL}" alt="" height="1" width="1">`.repeat(3)}<a href="https://example.org/c.png">far</a></p>`,
  );
  expect(kindsOf(result)).toEqual(['linked-pictures']);
});

it('keeps plain text as text', async () => {
  const { html } = await read(CHUNK, holding('<b>a</b>\r\n\r\nb\r\n', 'text/plain'));
  expect(html).toBe('<p>&lt;b&gt;a&lt;/b&gt;</p><p><br></p><p>b</p>');
});

it('keeps the styles, notes and comments of an inserted document apart from the outer ones', async () => {
  const body = (text) =>
    p(
      `<w:commentRangeStart w:id="1"/>${r(text)}<w:commentRangeEnd w:id="1"/><w:r><w:footnoteReference w:id="1"/></w:r>`,
      '<w:pStyle w:val="A"/>',
    );
  const parts = (text, level) => ({
    styles: `<w:style w:styleId="A"><w:name w:val="heading ${level}"/></w:style>`,
    footnotes: `<w:footnote w:id="1">${p(`${text} note`)}</w:footnote>`,
    comments: `<w:comment w:id="1" ${BY}>${p(`on ${text}`)}</w:comment>`,
  });
  const inner = zip(filesOf(body('in'), parts('in', 2)));
  const { html, comments } = await read(CHUNK + body('out'), holding(inner, '', parts('out', 1)));
  document.body.innerHTML = html;
  expect(
    [...document.querySelectorAll('h1, h2, li')].map(
      (each) => `${each.localName} ${each.textContent}`,
    ),
  ).toEqual(['h2 in1', 'h1 out2', 'li in note', 'li out note']);
  expect(comments.map(({ range, comments }) => [range, comments[0].text])).toEqual([
    [{ start: 0, end: 2 }, 'on in'],
    [{ start: 4, end: 7 }, 'on out'],
  ]);
});

it.each([
  ['RTF', '{\\rtf1 a}'],
  ['a zip file that is no document', zip({ a: 'b' })],
])(
  'warns of %s beside other text, and refuses a file that has nothing else',
  async (_name, content) => {
    const parts = holding(content, 'application/octet-stream');
    expect(kindsOf(await read(p('a') + CHUNK, parts))).toEqual(['inserted-files']);
    await expect(read(CHUNK + p(), parts)).rejects.toMatchObject({
      reason: 'old-format',
      message: expect.stringContaining('RTF'),
    });
  },
);

it('refuses documents that are too deep in one another', async () => {
  const nested = (depth) =>
    zip(depth > 1 ? filesOf(CHUNK, holding(nested(depth - 1))) : filesOf(p('a')));
  expect((await read(CHUNK, holding(nested(LIMITS.chunkDepth)))).html).toBe('<p>a</p>');
  await expect(read(CHUNK, holding(nested(LIMITS.chunkDepth + 1)))).rejects.toMatchObject({
    reason: 'too-deep',
  });
});
