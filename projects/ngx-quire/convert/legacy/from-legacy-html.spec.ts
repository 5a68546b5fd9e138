/** @jest-environment node */
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import type { ConvertWarning } from '../warnings';
import { fromLegacyHtml } from './from-legacy-html';

// These samples are modelled on the editors' output, for versions and plugins that are not captured.

const TIGHT = ' style="margin-bottom: 0px;"';
const VIDEO = 'https://youtu.be/aqz-KE-bpKQ';
const WIDGET =
  '<span contenteditable="false" data-quire-atom="1" data-value="{}" data-widget="w"><span class="ql-size-huge">a</span></span>';

const OTHERS = [
  '',
  'plain  text',
  '<p>a</p><p><br></p><ul><li data-checked="true">b<ol><li>c</li></ol></li></ul>',
  '<p>10&nbsp;kg</p>',
  '<p>1&nbsp;000&nbsp;000&nbsp;€</p><p>Mr.&nbsp;J.&nbsp;Smith</p>',
  '<p>a&nbsp;b&nbsp;c and a space</p>',
  '<p>a<span style="white-space: pre-wrap;">\t</span>b &nbsp;c</p>',
  '<p><span style="white-space: pre-wrap;">a\tb</span></p>',
  '<pre class="language-js">a  <strong>b</strong>\n\tc</pre>',
  '<pre><code class="language-js">a\n</code></pre>\n',
  '<a href="https://example.org/">https://example.org/</a>',
  '<p><span class="quire-mention" contenteditable="false" data-mention="7">@Ann</span> {{name}}</p>',
  '<p><ins data-inserted="a">b</ins><del data-deleted="a">c</del></p>',
  `<p>${WIDGET}</p>`,
  '<p>Write class="ql-indent-1", data-list="bullet" or &lt;oembed&gt;</p>',
  '<p class="sql-query"><span class="note text-small">a</span><span class="marker">b</span><span class="ql-font-lato">c</span></p>',
  '<table class="table table-bordered"><tbody><tr><td>a</td></tr></tbody></table>',
  '<div>\n  <p>\n    Laid out  by hand\n  </p>\n</div>',
  // Froala
  '<p><img class="fr-fic fr-dib" style="width: 300px;" src="a.png"><span class="fr-video fr-dvb"><iframe src="https://a.example/"></iframe></span></p>',
  // TinyMCE
  '<p>&nbsp;</p>\n<figure class="image"><img src="a.png" width="9" height="9">\n<figcaption>a</figcaption>\n</figure>\n<p><!-- pagebreak --></p>',
];

describe('fromLegacyHtml', () => {
  it.each(OTHERS)('leaves %j as it is', (html) => expect(fromLegacyHtml(html)).toBe(html));

  it.each([
    [
      "Quill's spaces, with no other sign",
      '<p>one&#160;two&#160;&#160;and&#160;three</p>',
      `<p${TIGHT}>one two &nbsp;and three</p>`,
    ],
    [
      'a meant no-break space in Quill',
      '<p class="ql-align-right">a 1&nbsp;kg</p>',
      '<p style="text-align: right; margin-bottom: 0px;">a 1&nbsp;kg</p>',
    ],
    [
      'a tab, with no other sign',
      '<p>\ta</p>',
      '<p><span style="white-space: pre-wrap;">\t</span>a</p>',
    ],
    [
      'spaces across formats',
      '<p></p><p>a <em> b</em></p>',
      '<p><br></p><p>a <em>&nbsp;b</em></p>',
    ],
    [
      "Quill's caret, and the app's classes",
      '<p class="lead"><span class="ql-cursor">\ufeff</span><span class="key ql-color-red ql-font-lato">a</span></p>',
      `<p class="lead"${TIGHT}><span class="key ql-font-lato" style="color: #e60000;">a</span></p>`,
    ],
    [
      "Quill's container",
      '<div class="ql-editor" contenteditable="true"><p>a</p></div><div class="ql-clipboard"></div><div class="ql-tooltip"><a>Edit</a><input></div>',
      `<p${TIGHT}>a</p>`,
    ],
    [
      'a coloured link',
      '<p class="ql-indent-1"><a href="/a" style="color: red;">a</a></p>',
      '<p style="margin-left: 40px; margin-bottom: 0px;"><a href="/a"><span style="color: red;">a</span></a></p>',
    ],
    [
      'highlighted code',
      '<div class="ql-code-block-container"><select class="ql-ui"><option>Plain</option></select><div class="ql-code-block" data-language="plain"><span class="ql-token hljs-keyword">if</span>&nbsp;a</div></div>',
      '<pre>if a</pre>',
    ],
    [
      'code that starts with an empty line',
      '<pre data-language="sql">\n\na\n</pre>',
      '<pre class="language-sql">\n\na</pre>',
    ],
    [
      'a list under a centred item',
      '<ul><li class="ql-align-center">a</li><li class="ql-indent-1">b</li></ul>',
      `<ul${TIGHT}><li style="text-align: center;">a<ul style="text-align: start;"><li>b</li></ul></li></ul>`,
    ],
    [
      'widgets, merge fields and tracked changes',
      `<p class="ql-indent-1">${WIDGET}{{a}}</p><pre class="ql-syntax">a<ins data-inserted="b">c</ins></pre>`,
      `<p style="margin-left: 40px; margin-bottom: 0px;">${WIDGET}{{a}}</p><pre>a<ins data-inserted="b">c</ins></pre>`,
    ],
    [
      'a style sheet beside the content',
      '<style>p > b { color: red }</style><pre class="ql-syntax">\n\na</pre>',
      '<style>p > b { color: red }</style><pre>\n\na</pre>',
    ],
    [
      'a floating picture with a share of the width',
      '<figure class="image image_resized image-style-align-left image-style-round" style="width:25%"><img src="a.png"><figcaption>a</figcaption></figure>',
      '<figure class="image-style-round" style="float: left; width: 25%; text-align: center;"><img src="a.png" style="width: 100%;"><figcaption>a</figcaption></figure>',
    ],
    [
      'a floating table',
      '<figure class="table prices" style="float:left"><table class="ck-table-resized"><tr><td>a</td></tr></table></figure>',
      '<table class="prices" style="float: left; margin-right: 1.5em; table-layout: fixed;"><tbody><tr><td>a</td></tr></tbody></table>',
    ],
    [
      'a mention that is a link',
      '<p><a class="mention" data-mention="@Ann" data-user-id="7" href="/ann">@Ann</a></p>',
      '<p><a href="/ann"><span class="quire-mention" contenteditable="false" data-mention="@Ann" data-user-id="7">@Ann</span></a></p>',
    ],
    [
      "CKEditor 4's embed",
      '<oembed>https://example.org/post</oembed>\n',
      '<p><a href="https://example.org/post">https://example.org/post</a></p>',
    ],
    [
      "Tiptap 2's cells and tasks",
      '<ul data-type="taskList"><li data-checked="true"><label><input type="checkbox"></label><div><p>a</p></div></li></ul><table><tr><td colspan="1" rowspan="2"><p>b</p></td></tr></table>',
      '<ul><li data-checked="true">a</li></ul><table><tbody><tr><td rowspan="2">b</td></tr></tbody></table>',
    ],
    [
      "an older Lexical's nested list",
      '<ol><li value="1"><span style="white-space: pre-wrap;">a</span></li><li value="2" class="nested"><ul><li value="1"><span style="white-space: pre-wrap;">b</span></li></ul></li><li value="2"><span style="white-space: pre-wrap;">c</span></li></ol>',
      '<ol><li>a<ul><li>b</li></ul></li><li>c</li></ol>',
    ],
    [
      "the nodes of Lexical's playground",
      '<p><span data-lexical-mention="true">Ann</span><span data-lexical-equation="YV4y" data-lexical-inline="true"></span></p><figure type="page-break"></figure>',
      '<p><span class="quire-mention" contenteditable="false" data-mention="Ann">Ann</span><span class="math-tex">\\(a^2\\)</span></p><hr class="quire-page-break">',
    ],
  ])('converts %s', (_name, html, expected) => {
    expect(fromLegacyHtml(html)).toBe(expected);
    expect(fromLegacyHtml(expected)).toBe(expected);
  });

  it('takes plain rows for Quill when told so', () => {
    expect(fromLegacyHtml('<p>a&nbsp;b</p>', { source: 'quill' })).toBe(`<p${TIGHT}>a b</p>`);
    expect(fromLegacyHtml('<p><br></p>', { source: 'quill' })).toBe('');
  });

  it('names the cause of bad input', () => {
    expect(fromLegacyHtml(null)).toBe('');
    expect(() => fromLegacyHtml({ ops: [] } as never)).toThrow('takes a string');
    expect(() => fromLegacyHtml('<div>'.repeat(201))).toThrow('200 levels');
    expect(() => fromLegacyHtml('', { source: 'tiptap' as never })).toThrow("got 'tiptap'");
  });

  it('changes nothing a second time, whatever editors a value mixes', () => {
    const captures: Record<string, Record<string, { stored: object }>> = JSON.parse(
      readFileSync('apps/legacy-editors/captures.json', 'utf8'),
    );
    const pieces = Object.values(captures)
      .flatMap((documents) =>
        Object.values(documents).flatMap(({ stored }) => Object.values<string>({ ...stored })),
      )
      .flatMap((html) => html.split(/(?=<(?:p|h\d|ol|ul|pre|figure|table|div)[ >])/));
    const values = fc
      .array(fc.constantFrom(...pieces, ...OTHERS), { maxLength: 5 })
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(values, (html) => {
        const once = fromLegacyHtml(html);
        expect(fromLegacyHtml(once)).toBe(once);
      }),
      { seed: 20, numRuns: Number(process.env['RUNS'] ?? 500) },
    );
  });
});

describe('a video', () => {
  const media = (url: string) => `<figure class="media"><oembed url="${url}"></oembed></figure>`;
  const link = (url: string) => `<p><a href="${url}">${url}</a></p>`;

  it('becomes a link, with a warning, when its host is not allowed', () => {
    const warnings: ConvertWarning[] = [];
    const options = {
      embedHosts: [],
      onWarning: (warning: ConvertWarning) => warnings.push(warning),
    };
    expect(fromLegacyHtml(media(VIDEO).repeat(2), options)).toBe(link(VIDEO).repeat(2));
    expect(warnings).toMatchObject([{ kind: 'media', count: 2 }]);
  });

  it.each([
    '<iframe class="ql-video" src="https://a.example/b"></iframe>',
    '<p><iframe class="note-video-clip" src="//a.example/b"></iframe></p>',
    '<p><iframe src="https://a.example/b"></iframe></p>\n',
    '<div class="raw-html-embed"><iframe src="https://a.example/b"></iframe></div>',
    '<figure class="media"><div data-oembed-url="https://a.example/b"><iframe src="https://a.example/c"></iframe></div></figure>',
  ])('is not lost from %s', (html) => {
    expect(fromLegacyHtml(html)).toContain('<a href="https://a.example/b">');
    expect(fromLegacyHtml(html, { embedHosts: ['a.example'] })).toContain(
      '<iframe src="https://a.example/',
    );
  });

  it("gets the app's player", () => {
    const options = {
      embedHosts: ['play.example'],
      player: ({ pathname }: URL) => `https://play.example${pathname}`,
    };
    expect(fromLegacyHtml(media('https://a.example/b'), options)).toContain(
      'src="https://play.example/b"',
    );
  });

  it('is text when its address could run script', () => {
    expect(fromLegacyHtml(media('javascript:alert(1)'))).toBe('<p>javascript:alert(1)</p>');
  });
});
