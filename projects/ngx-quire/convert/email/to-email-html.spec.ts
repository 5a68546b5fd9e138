import fc from 'fast-check';
import { fillMergeFields } from 'ngx-quire/document/merge';
import { toEmailHtml } from './to-email-html';

function mailOf(value, options = {}) {
  const mail = toEmailHtml(value, { fragment: true, ...options });
  const holder = document.createElement('template');
  holder.innerHTML = mail.html;
  const root = holder.content.firstElementChild;
  const kinds = mail.warnings.map(({ kind }) => kind);
  const bare = root.innerHTML.replace(/ style="[^"]*"/g, '');
  return { ...mail, root, kinds, bare, find: (selector) => root.querySelector(selector) };
}

const styleOf = (css, value = '<b class="a" id="c">x</b>') =>
  mailOf(`<div>${value}</div>`, { css }).find('b').getAttribute('style');

const attributesOf = (element) =>
  Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));

/** The header of a PNG file, which is all that is read. */
function png(width, height) {
  const bytes = Buffer.alloc(33);
  bytes.write('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1');
  bytes.writeUInt32BE(width, 16);
  bytes.writeUInt32BE(height, 20);
  return { bytes, address: `data:image/png;base64,${bytes.toString('base64')}` };
}

it('gives a page with inline styles, and its text', () => {
  expect(toEmailHtml('<p>a <a href="/b">b</a></p>', { baseUrl: 'https://example.org' })).toEqual({
    html:
      '<!DOCTYPE html><html><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"></head><body>' +
      '<div style="font-family:Arial, Helvetica, sans-serif;font-size:16px;overflow-wrap:break-word;line-height:1.5">' +
      '<p style="margin:0 0 12px">a <a href="https://example.org/b" style="color:#2456c7">b</a></p></div></body></html>',
    text: 'a b (https://example.org/b)',
    attachments: [],
    warnings: [],
  });
});

it('names the cause of bad input', () => {
  expect(mailOf(null).bare).toBe('');
  expect(() => toEmailHtml(1 as never)).toThrow('toEmailHtml takes a string');
  expect(() => toEmailHtml('<b>'.repeat(201))).toThrow('200 levels');
  expect(() => toEmailHtml('', { css: [] as never })).toThrow('`css`');
  for (const baseUrl of ['/a', 'javascript:a', 'https://a:b@example.org'])
    expect(() => toEmailHtml('', { baseUrl })).toThrow('`baseUrl`');
});

describe('CSS', () => {
  it.each([
    ['#c { width: 1px } b.a.a { width: 2px }', 'width:1px'],
    ['b { width: 1px !important } #c { width: 2px }', 'width:1px'],
    ['b { width: 1px } :where(#c) { width: 2px }', 'width:1px'],
    ['b { width: 1px } @layer x { #c { width: 2px; height: 0 } }', 'height:0;width:1px'],
    [
      'body .quire-content { b:not(:hover) { width: 1px; &.a { height: 0 } } }',
      'width:1px;height:0',
    ],
    ['@media screen { b { width: 1px } } @media print { b { width: 2px } }', 'width:1px'],
    ['b:hover, b::before, b:has(i), b { width: 1px } b..a { width: 2px }', 'width:1px'],
    [
      ':root { --a: 2rem; font-size: 10px } b { width: var(--a); height: var(--b, 1em) }',
      'width:20px;height:10px',
    ],
    ['b { --a: var(--b); --b: var(--a); width: var(--a, 1px) }', 'width:1px'],
    ['b { padding: calc(0.25rem * (3 + 1) - 2px) 0 }', 'padding:14px 0'],
    ['b { width: calc(100% - 1em) }', 'width:calc(100% - 16px)'],
    [
      'b { font: italic 150%/2 "A B", serif; width: 1em }',
      "font-style:italic;font-weight:normal;line-height:2;font-family:'A B', serif;width:24px;font-size:24px",
    ],
    [
      'b { margin-inline: 1px 2px; margin-block: 3px; direction: rtl }',
      'direction:rtl;margin:3px 1px 3px 2px',
    ],
    ['b { border-inline: 1px solid red }', 'border-left:1px solid red;border-right:1px solid red'],
    ['.quire-content { background: #000 } b { background: #fff8 }', 'background-color:#888888'],
    ['b { box-shadow: 0 0 1px #0008 }', 'box-shadow:0 0 1px rgba(0,0,0,0.533)'],
  ])('%s', (css, style) => expect(styleOf(css).split(';').sort()).toEqual(style.split(';').sort()));

  it.each([
    ['rgb(0 128 0 / 50%)', '#80c080'],
    ['hsl(210deg, 50%, 40%)', '#336699'],
    ['oklch(62.8% 0.2577 29.23)', '#ff0000'],
    ['color(srgb 1 0 0.2)', '#ff0033'],
    ['color-mix(in srgb, #f00 20%, transparent)', '#ffcccc'],
    ['color-mix(in oklab, black, white)', '#636363'],
    ['light-dark(teal, red)', 'teal'],
  ])('writes %s as %s', (color, plain) =>
    expect(styleOf(`b { color: ${color} }`)).toBe(`color:${plain}`),
  );

  it.each([
    'li:nth-child(2n + 1)',
    'li:nth-last-child(-n + 2)',
    'ul > :last-child',
    'i:only-of-type',
    'li + li ~ li',
    'ul li:is(.x, [title^=b]) i',
    'li:not(:first-child, .x)',
  ])('matches %s as the DOM does', (selector) => {
    const list =
      '<ul><li><i>a</i><i>a</i></li><li class="x y"><i>b</i></li><li title="bc"><i>c</i></li><li>d</li></ul>';
    const holder = Object.assign(document.createElement('div'), { innerHTML: list });
    const { root } = mailOf(list, { css: `${selector} { height: 7px }` });
    expect(
      [...root.querySelectorAll('*')].map((each) => /7px/.test(each.getAttribute('style'))),
    ).toEqual([...holder.querySelectorAll('*')].map((each) => each.matches(selector)));
  });

  it("takes the app's variables for Quire's own look", () => {
    const { find } = mailOf('<a href="#a">a</a>', { css: ':root { --quire-accent: teal }' });
    expect(find('a').style.color).toBe('teal');
  });

  it('warns of what it leaves out', () => {
    const css = '@import "a"; b { position: fixed; color: lab(1 2 3); cursor: help }';
    const { warnings, find } = mailOf('<p><b>a</b></p>', { css });
    expect(find('b').getAttribute('style')).toBeNull();
    expect(warnings.map(({ message }) => /@\w+|"\w+"/.exec(message)[0])).toEqual([
      '@import',
      '"position"',
      '"color"',
    ]);
  });

  it("inlines a loaded mail's own sheet, and draws no grid in its layout", () => {
    const { root, find, text } = mailOf(
      '<html lang="de"><head><title>T</title><style><!-- .x b { color: red } --></style></head>' +
        '<body class="x" style="background: #eee"><table role="presentation"><tr><td><b id="c">a</b></table>',
      { css: '#c { color: blue }' },
    );
    expect([text, find('b').style.color, find('td').style.border]).toEqual(['a', 'red', '']);
    expect(attributesOf(root)).toMatchObject({
      lang: 'de',
      style: expect.stringContaining('#eeeeee'),
    });
  });

  it('refuses styles that would multiply the work', () => {
    const lines = '<p>a</p>'.repeat(1000);
    for (const css of [
      `p { font-family: ${'a'.repeat(1e5)} }`,
      `[title*=b] { top: 0 }`.repeat(5000),
    ])
      expect(() => toEmailHtml(`${lines}<p title="${'a'.repeat(1e5)}">`, { css })).toThrow(
        'too many or too long',
      );
  });

  it('does not explode', () => {
    const doubling = Array.from(
      { length: 60 },
      (_, at) => `--a${at + 1}: var(--a${at}) var(--a${at});`,
    );
    expect(
      styleOf(`b { --a0: x; ${doubling.join('')} font-family: var(--a25); width: var(--a60) }`),
    ).toBeNull();
    expect(styleOf(`b { ${'& & { '.repeat(5000)} width: 0`)).toBeNull();
    expect(
      styleOf(`i ${'div '.repeat(30)} b { width: 0 }`, `${'<div>'.repeat(150)}<b>`),
    ).toBeNull();
  });
});

describe('addresses', () => {
  it.each([
    ['../b?c=d e#f', 'https://example.org/b?c=d%20e#f'],
    ['//example.com/a', 'https://example.com/a'],
    ['mailto:a@example.org', 'mailto:a@example.org'],
    ['#a', '#a'],
    ['/orders/{{größe}}?a={{b}}', 'https://example.org/orders/{{größe}}?a={{b}}'],
    ['{{link}}', '{{link}}'],
  ])('%s becomes %s', (href, expected) => {
    const { find, warnings } = mailOf(`<a href="${href}">a</a>`, {
      baseUrl: 'https://example.org/a/',
    });
    expect([find('a').getAttribute('href'), warnings]).toEqual([expected, []]);
  });

  it('warns of relative ones without a base', () =>
    expect(mailOf('<a href="/a"><img src="b.png"></a>').warnings).toMatchObject([
      { kind: 'links', count: 2 },
    ]));

  it('names the target of a link in the text', () =>
    expect(mailOf('<p id="a"><a href="#b">1</a></p><ol><li id="b">c</li></ol>').bare).toBe(
      '<p><a href="#b">1</a></p><ol><li><a name="b"></a>c</li></ol>',
    ));
});

describe('pictures', () => {
  it('hands each embedded one back once', () => {
    const [a, b] = [png(10, 20), png(30, 40)];
    const { attachments, root, html } = mailOf(
      `<img src="${a.address}"><img src="${b.address}"><img src="${a.address}"><p style="background: url(${b.address})">a</p>`,
    );
    expect(attachments).toMatchObject([
      { filename: 'picture-1.png', contentType: 'image/png' },
      { filename: 'picture-2.png' },
    ]);
    expect([...attachments[0].content]).toEqual([...a.bytes]);
    expect([...root.querySelectorAll('img')].map(({ src }) => src)).toEqual(
      [0, 1, 0].map((at) => `cid:${attachments[at].cid}`),
    );
    expect(html).toContain(`url(cid:${attachments[1].cid})`);
  });

  it.each([
    [
      '',
      {
        width: '640',
        height: '320',
        style: expect.stringContaining('max-width:100%;height:auto;width:2000px'),
      },
    ],
    ['width="100" height="100"', { width: '100', height: '50' }],
    ['style="width: 50%"', { width: '320', height: '160' }],
    ['style="height: 3em"', { width: '96', height: '48' }],
    ['style="float: right;"', { align: 'right' }],
  ])('sizes one with %j for Outlook', (more, expected) =>
    expect(
      attributesOf(mailOf(`<img src="${png(2000, 1000).address}" ${more}>`).find('img')),
    ).toMatchObject(expected),
  );

  it.each(['data:image/svg+xml,<svg/>', 'data:image/png;base64,*', 'blob:https://example.org/a'])(
    'gives the description in place of %s',
    (source) => {
      const { bare, attachments, kinds } = mailOf(`<img src="${source}" alt="A &lt;b>">`);
      expect([bare, attachments]).toEqual(['A &lt;b&gt;', []]);
      expect(kinds).toContain('pictures');
    },
  );

  it('warns of formats that mail programs lack', () => {
    const { warnings, attachments } = mailOf(
      '<img src="data:image/webp;base64,AAAA"><img src="https://example.org/a.svg?b">',
    );
    expect(attachments).toHaveLength(1);
    expect(warnings.map(({ message }) => /WebP|SVG/.exec(message)[0])).toEqual(['WebP', 'SVG']);
  });

  it("counts only the HTML towards Gmail's limit, in bytes", () => {
    expect(mailOf(`<img src="data:image/gif;base64,${'A'.repeat(200_000)}">`).kinds).toEqual([]);
    expect(mailOf('中'.repeat(40_000)).kinds).toEqual(['size']);
  });
});

describe('markup', () => {
  const LAYOUT = 'role="presentation" border="0" cellpadding="0" cellspacing="0"';

  it.each([
    [
      '<ul><li data-checked="true">a</li><li data-checked="false"><p>b</p></li></ul>',
      '<ul><li><span>☑&nbsp;</span>a</li><li><p><span>☐&nbsp;</span>b</p></li></ul>',
    ],
    [
      '<ul><li><input type="checkbox" checked> a</li></ul>',
      '<ul><li><span>☑&nbsp;</span>a</li></ul>',
    ],
    [
      '<ol start="2"><li>a<ol class="quire-outline"><li>b</li></ol></li></ol>',
      '<ol start="2"><li>a<ol><li><span>2.1.&nbsp;</span>b</li></ol></li></ol>',
    ],
    [
      `<ol style="list-style-type: lower-alpha; --quire-marker: '(' counter(list-item, lower-alpha) ') ';"><li>a</li></ol>`,
      '<ol type="a"><li><span>(a)&nbsp;</span>a</li></ol>',
    ],
    [
      '<details><summary>a</summary><p><mark>b</mark></p></details>',
      '<div><div>a</div><p><span>b</span></p></div>',
    ],
    ['<p style="white-space: pre-wrap">a  <b>b\nc</b></p>', '<p>a&nbsp; <b>b<br>c</b></p>'],
    ['<p hidden>a</p><p class="b" data-c="d" dir="auto">שלום</p>', '<p dir="rtl">שלום</p>'],
    [
      '<pre class="language-js">\n\n  a &lt;\nb</pre>',
      `<table ${LAYOUT} width="100%"><tbody><tr><td><pre dir="ltr">\n  a &lt;\nb</pre></td></tr></tbody></table>`,
    ],
    [
      '<figure style="float: left;"><img src="https://example.org/a" width="90"><figcaption>a</figcaption></figure>',
      `<table ${LAYOUT} width="90" align="left"><tbody><tr><td><img width="90" src="https://example.org/a" alt=""><div>a</div></td></tr></tbody></table><div></div>`,
    ],
    [
      '<table style="width: 50%; margin: auto"><colgroup><col style="width: 30px"></colgroup><tr><th style="vertical-align: top">a</th></tr></table>',
      '<table width="50%" cellspacing="0" align="center"><colgroup><col></colgroup><tbody><tr><th width="30" bgcolor="#efefef" align="left" valign="top">a</th></tr></tbody></table>',
    ],
    [
      '<iframe src="https://www.youtube-nocookie.com/embed/abcDEF_12-3?start=9" title="Tour"></iframe>',
      '<a href="https://www.youtube.com/watch?v=abcDEF_12-3&amp;t=9">Tour</a>',
    ],
    [
      '<video title="A"><source src="https://example.org/a.mp4"></video>',
      '<a href="https://example.org/a.mp4">A</a>',
    ],
  ])('%s', (value, expected) => expect(mailOf(value).bare).toBe(expected));

  it('turns a quote in text from right to left', () =>
    expect(
      mailOf('<blockquote dir="rtl">a</blockquote>').find('blockquote').getAttribute('style'),
    ).toMatch(
      /padding-right:16px.*border-right:3px solid #cfcfcf|border-right:3px solid #cfcfcf.*padding-right:16px/,
    ));
});

describe("Quire's features", () => {
  it.each(['"', "'"])('accepts tracked changes, and tells nothing of them (%s)', (quote) => {
    const stamp = `${quote}2026-01-01T00:00:00Z ada Lovelace${quote}`;
    const mail = mailOf(
      `<p>a<del data-deleted=${stamp}>secret<img src="${png(1, 1).address}"></del><ins data-inserted=${stamp}>b</ins></p>`,
    );
    expect(mail).toMatchObject({
      bare: '<p>ab</p>',
      text: 'ab',
      attachments: [],
      kinds: ['changes'],
    });
  });

  it.each(['<script>"<!--"</script>', '<xmp><a b="</xmp>', '<svg><a/></svg>'])(
    'sends no deleted text after %s',
    (before) => {
      const { html, text } = mailOf(`${before}<p>a<del data-deleted="T a A">secret</del></p>`);
      expect(html + text).not.toContain('secret');
    },
  );

  it("gives a widget's fallback, without its data", () =>
    expect(
      mailOf(`<div data-quire-atom="1" data-value='{"cost":1}' data-widget="a">b</div>`),
    ).toMatchObject({
      bare: '<div>b</div>',
      kinds: ['widgets'],
    }));

  it('gives the same whether merge fields are filled before or after', () => {
    const chip = `<span contenteditable="false" data-quire-atom="1" data-value='{"name":"a"}' data-widget="merge-field">{{a}}</span>`;
    const value = `<p>${chip} {{a}} <a href="/b/{{a}}" title="{{a}}">b</a><a href="{{c}}">c</a><code>{{a}}</code></p>`;
    const values = { a: 'A & <b>', c: 'https://example.com/' };
    const options = { baseUrl: 'https://example.org' };
    const filledAfter = mailOf('');
    filledAfter.root.innerHTML = fillMergeFields(mailOf(value, options).root.innerHTML, values);
    expect(filledAfter.root.innerHTML).toBe(
      mailOf(fillMergeFields(value, values), options).root.innerHTML,
    );
  });
});

it('writes nothing that could run, whatever the input', () => {
  const pieces = fc.constantFrom(
    ...'<p|<a href="|<img src="|<iframe src="|<svg>|<math>|<style>|</style>|<table>|<td background="|<body |<html |<script>|<noscript>|<!--| style="| onclick="|">|"|\'|>|*{|}|;|/|*|(|)|\\|color:|background:|--a:|var(--a)|url(|expression|javascript:a|<li data-checked="|<del data-deleted="|a'.split(
      '|',
    ),
  );
  const text = fc.array(pieces, { maxLength: 25 }).map((all) => all.join(''));
  fc.assert(
    fc.property(text, text, (value, css) => {
      const { root } = mailOf(value, { css });
      for (const element of [root, ...root.querySelectorAll('*')]) {
        expect(element.localName).not.toMatch(/^(?:script|style|iframe|svg|math)$/);
        for (const { name, value } of element.attributes) {
          expect(name).not.toMatch(/^on/);
          if (name === 'style') expect(value).not.toMatch(/expression\(|url\(javascript:/);
          if (/^(?:href|src|background)$/.test(name)) expect(value).not.toMatch(/^javascript:/);
        }
      }
    }),
    { seed: 20, numRuns: 200 },
  );
});
