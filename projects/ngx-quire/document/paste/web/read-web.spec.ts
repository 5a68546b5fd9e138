// The samples are modelled on what each program puts on the clipboard. None is a capture.
import fc from 'fast-check';
import { ɵserialize as serialize } from 'ngx-quire/document';
import { ɵsanitize as sanitize } from 'ngx-quire/document/safe';
import { anyHtml, check } from '../../html.spec-helper';
import { readClipboard } from '../read-clipboard';

function read(html, { types = {}, filter = (same) => same, place = {} } = {}) {
  const filtered = filter(html);
  const data = { 'text/html': html, ...types };
  const pasted = readClipboard({
    html: filtered,
    isFiltered: filtered !== html,
    getData: (type) => data[type] ?? '',
    place: { singleLine: false, isInCell: false, isLineEmpty: true, ...place },
  });
  return sanitize(pasted.html, []);
}
const paste = (html, options?) => serialize(read(html, options).body);

/** What Chromium and Safari write on the outermost elements. */
const look = (color, paper) =>
  `color: ${color}; font-family: Inter, sans-serif; font-size: 15px; font-style: normal; font-weight: 400; orphans: 2; text-align: start; -webkit-text-stroke-width: 0px; white-space: normal; background-color: ${paper};`;
const LIGHT = look('rgb(23, 43, 77)', 'rgb(255, 255, 255)');
const DARK = look('rgb(209, 210, 211)', 'rgb(13, 27, 62)');
const AFTER = '<p><br></p>';
const task = (isDone, html) => `<li data-checked="${isDone}">${html}</li>`;
const BOX = '<input type="checkbox">';
const TICK = '<input type="checkbox" checked disabled>';

// prettier-ignore
const CASES = {
  lines: [
    ['late<span style="display:block"></span>Bring', '<p>late</p><p>Bring</p>'],
    ['<div style="white-space:pre-wrap">a\n  b\n\nc\n</div>', '<p>a<br>&nbsp; b<br><br>c</p>'],
    [`<span style="${LIGHT} white-space: pre-wrap;">a\nb </span><b style="white-space-collapse: preserve;">c\nd</b>`, '<p>a<br>b <strong>c<br>d</strong></p>'],
    ['<p style="white-space: pre-line">a  b\nc</p>', '<p>a b<br>c</p>'],
    ['<div style="white-space: pre-wrap">\n<ul>\n<li style="white-space: normal">a\nb</li>\n</ul>\n</div>', '<ul><li>a b</li></ul>'],
    ['<section><div>a <div style="display: inline">b</div></div><div><br></div>c</section>', '<p>a b</p><p><br></p><p>c</p>'],
    ['<div style="display: flex"><span>Ada</span><span>9:41</span></div>', '<p>Ada 9:41</p>'],
    ['<div style="display: flex; flex-direction: column"><span>a</span><span>b</span></div>', '<p>a</p><p>b</p>'],
    ['<h2><div>a</div><div>b</div></h2>', '<h2>a<br>b</h2>'],
    ['<a href="/a"><h3>a</h3><div>b</div></a>', '<h3><a href="/a">a</a></h3><p><a href="/a">b</a></p>'],
    [`<p style="${LIGHT}">a<span>&nbsp;</span><i>b</i> 1&nbsp;km</p><br class="Apple-interchange-newline">`, '<p>a <em>b</em> 1&nbsp;km</p>'],
    ['<details open><summary>a</summary>b</details>', '<p>a</p><p>b</p>'],
    ['<div dir="auto">a</div><div dir="auto">שלום</div><p align="center">b</p>', '<p>a</p><p dir="auto">שלום</p><p style="text-align: center;">b</p>'],
  ],
  emphasis: [
    [`<p style="${LIGHT}">a <span style="background-color: #fff2cc">b</span></p>`, '<p>a <span style="background-color: #fff2cc;">b</span></p>'],
    ['<table><tr><td style="background-color: #000080; color: #fff">a</td><td style="background: #eee; color: #111">b</td></tr></table>', '<table><tbody><tr><td style="background-color: #000080; color: #ffffff;">a</td><td>b</td></tr></tbody></table>'],
    [`<p style="${DARK}">a <strong style="color: rgb(255, 255, 255);">b</strong></p>`, '<p>a <strong>b</strong></p>'],
    ['<strong style="color: white">a</strong> <span style="color: #222; font: italic 700 12px Arial">b</span>', '<p><strong>a</strong> <strong><em>b</em></strong></p>'],
    ['<b style="font-weight: normal">a <del>b</del> <kbd>c</kbd> <span style="text-decoration: underline">d</span></b>', '<p>a <s>b</s> <code>c</code> <u>d</u></p>'],
    ['<h1 style="font-weight: 600">a</h1><p><a href="/a" class="x" style="color: #06c; text-decoration: underline">b</a></p>', '<h1>a</h1><p><a href="/a">b</a></p>'],
    [`<p style="${LIGHT}">a <font color="#CC0000">b</font> <span class="brand" style="color: rgb(204, 0, 0);">c</span></p>`, '<p>a <span style="color: #cc0000;">b</span> c</p>'],
    [`<span style="${DARK}">a <span style="color: rgb(255, 230, 0);">b</span></span>`, '<p>a b</p>'],
    [`<p style="${LIGHT}"><span style="background-color: #000080; color: #fff">a</span></p>`, '<p><span style="background-color: #000080; color: #ffffff;">a</span></p>'],
    ['a <font face="monospace">b</font>', '<p>a <code>b</code></p>'],
    ['<div style="font-family: monospace"><p>a</p><p>b</p></div>', '<p>a</p><p>b</p>'],
  ],
  'unseen text': [
    ['<p>a</p><div><iframe src="https://example.org/advert"></iframe></div>', '<p>a</p>'],
    ['<h5 class="sr-only">You said:</h5><p>a<span hidden>x</span><span style="display: none">x</span><span style="position: absolute; clip: rect(0px, 0px, 0px, 0px);">x</span><span aria-hidden="true">b</span></p>', '<p>ab</p>'],
    ['<p>a <button>[1]</button><svg width="16"><path d="M0 0"/></svg><img src="/t.gif" width="1" height="1"></p><button>Copy</button>', '<p>a [1]</p>'],
  ],
  tasks: [
    [`<li>${TICK} pack</li>`, `<ul>${task(true, 'pack')}</ul>`],
    [`<ul class="contains-task-list"><li class="task-list-item">\n<p>${BOX} a</p>\n<ul><li>${TICK} b</li></ul></li><li>c ${TICK}</li></ul>`, `<ul>${task(false, `a<ul>${task(true, 'b')}</ul>`)}<li>c ☑</li></ul>`],
    [`<ul><li data-checked="true"><label>${TICK}<span></span></label><div><p>a</p></div></li></ul>`, `<ul>${task(true, 'a')}</ul>`],
    [`<div><label>${TICK} a</label></div><div><span role="checkbox" aria-checked="false"></span><div>b</div></div>`, `<ul>${task(true, 'a')}${task(false, 'b')}</ul>`],
    [`<table><tr><td>${TICK}</td><td>a</td></tr></table>`, '<table><tbody><tr><td>☑</td><td>a</td></tr></tbody></table>'],
    ['<ul><li>[x] a</li></ul>', '<ul><li>[x] a</li></ul>'],
  ],
  Slack: [
    ['<div class="p-rich_text_section">a<span class="c-mrkdwn__br" data-stringify-type="paragraph-break"></span><b data-stringify-type="bold">b</b><br aria-hidden="true">c</div>', '<p>a</p><p><strong>b</strong><br>c</p>'],
    ['<img src="https://a.slack-edge.com/production-standard-emoji-assets/14.0/apple-medium/1f44d-1f3fd@2x.png" alt=":+1::skin-tone-4:"> <img src="https://emoji.slack-edge.com/T1/yay/0c1dfe3a9b7c44e2.gif" alt=":yay:">', '<p>👍🏽 :yay:</p>'],
    ['<ol data-indent="0"><li>a</li></ol><ul data-indent="1"><li>b</li></ul><ul data-indent="2"><li>c</li></ul><ol data-indent="0" start="2"><li>d</li></ol>', '<ol><li>a<ul><li>b<ul><li>c</li></ul></li></ul></li><li>d</li></ol>'],
    ['<div>Try</div><pre class="c-mrkdwn__pre"><div class="p-rich_text_block--no-overflow">a\n b</div></pre><blockquote type="cite">c</blockquote>', '<p>Try</p><pre>a\n b</pre><blockquote><p>c</p></blockquote>'],
  ],
  Teams: [
    ['<p><span itemtype="http://schema.skype.com/Mention" itemid="0">Ada</span> <span class="animated-emoticon-20-smile"><img itemtype="http://schema.skype.com/Emoji" src="/20_f.png" alt="🙂"></span></p><p itemtype="http://schema.skype.com/CodeBlockEditor">&nbsp;</p><pre class="language-sql skipProofing"><code>a<br>&nbsp; b</code></pre>', `<p>Ada 🙂</p><pre class="language-sql">a\n  b</pre>${AFTER}`],
  ],
  Notion: [
    ['<ul>\n<li>[x]  a</li>\n<li>\n<p>[ ]  b</p>\n</li>\n</ul>\n<aside>\n💡 c\n</aside>\n<!-- notionvc: 1 -->', `<ul>${task(true, 'a')}${task(false, 'b')}</ul><p>💡 c</p>`],
    ['<p>&lt;aside&gt;\n💡 a</p>\n<p>&lt;/aside&gt;</p>\n<!-- notionvc: 1 -->', '<p>💡 a</p>'],
    ['a <span style="font-weight:600" data-token-index="1" class="notion-enable-hover">b</span><!-- notionvc: 1 -->', '<p>a <strong>b</strong></p>'],
  ],
  Confluence: [
    ['<div data-node-type="actionList" data-pm-slice="1 1 []"><div data-task-local-id="1" data-task-state="DONE">a</div><div data-node-type="actionList"><div data-task-local-id="2" data-task-state="TODO">b</div></div></div>', `<ul>${task(true, `a<ul>${task(false, 'b')}</ul>`)}</ul>`],
    [`<div data-task-list-local-id=""><div data-task-local-id="1"><div><span>${TICK}<svg></svg></span><div>a</div></div></div></div>`, `<ul>${task(true, 'a')}</ul>`],
    ['<ul class="inline-task-list"><li class="checked" data-inline-task-id="1">a</li></ul>', `<ul>${task(true, 'a')}</ul>`],
    ['<div class="code-block"><span data-ds--code--code-block="" data-code-lang="sql"><code><span><span class="linenumber">1</span>a\n</span><span><span class="linenumber">2</span> b</span></code></span></div><p><span data-emoji-text="✅"><span></span></span></p>', '<pre class="language-sql">a\n b</pre><p>✅</p>'],
  ],
  GitHub: [
    ['<div align="center"><p>a</p></div><h2>b<a href="/x#b">#</a></h2>', '<p style="text-align: center;">a</p><h2>b</h2>'],
    ['<div class="markdown-heading"><h2 dir="auto" tabindex="-1">a</h2><a id="user-content-a" class="anchor" href="#a"><svg class="octicon"></svg></a></div><div class="highlight highlight-source-js"><pre><span class="pl-k">let</span> a</pre><div><clipboard-copy value="let a"><svg></svg></clipboard-copy></div></div>', `<h2>a</h2><pre class="language-js">let a</pre>${AFTER}`],
    ['<table data-tagsearch-lang="Go"><tr><td class="blob-num"></td><td class="blob-code">a</td></tr><tr><td class="blob-code">\n</td></tr><tr><td class="blob-code">\tb</td></tr></table>', `<pre class="language-go">a\n\n\tb</pre>${AFTER}`],
    ['<table><tr><td class="blob-code">\n <span class="blob-code-inner">a</span></td><td class="blob-code"><span class="blob-code-inner">a</span></td></tr><tr><td class="blob-code blob-code-deletion">b</td><td class="blob-code blob-code-addition">c</td></tr></table>', `<pre class="language-diff"> a\n-b\n+c</pre>${AFTER}`],
    ['<table><tr><td><code>1</code></td><td class="diff-text-cell"><code><span class="diff-text-marker">+</span><div class="diff-text-inner">a</div></code></td></tr></table>', `<pre class="language-diff">+a</pre>${AFTER}`],
  ],
  Gmail: [
    ['<blockquote style="margin:0 0 0 40px;border:none"><div>a</div></blockquote>', '<p style="margin-left: 40px;">a</p>'],
    ['<div dir="ltr">a <img data-emoji="🎉" class="an1" alt="🎉" src="/72.png"><div><br></div><ul><li>b</li><ul><li>c</li></ul></ul><blockquote class="gmail_quote" style="margin:0 0 0 .8ex"><div>d</div></blockquote></div>', '<p>a 🎉</p><p><br></p><ul><li>b<ul><li>c</li></ul></li></ul><blockquote><p>d</p></blockquote>'],
    ['<table width="600"><tr><td>a</td></tr><tr><td><table><tr><td>b</td><td>c</td></tr></table></td></tr></table>', '<p>a</p><table><tbody><tr><td>b</td><td>c</td></tr></tbody></table>'],
    ['<html><head><style>.a { color: #333; padding: 4px }</style></head><body><p class="a" data-id="1">a</p></body></html>', '<p style="color: #333333; padding: 4px;">a</p>'],
  ],
  Wikipedia: [
    ['<style data-mw-deduplicate="1">.hatnote { font-style: italic; padding: 1em }</style><div class="hatnote">a</div>', '<p><em>a</em></p>'],
    ['<div class="mw-heading"><h2 id="Life">a</h2><span class="mw-editsection">[<a href="/e">edit</a>]</span></div><p>b<sup class="reference"><a href="#n" title="t">[1]</a></sup></p><figure typeof="mw:File/Thumb"><a href="/f"><img src="/a.png" srcset="/b.png 2x" width="250" class="mw-file-element"></a><figcaption>c</figcaption></figure><ol><li id="n">d</li></ol>', '<h2>a</h2><p>b<a href="#n"><sup>[1]</sup></a></p><figure><a href="/f"><img src="/a.png" width="250"></a><figcaption>c</figcaption></figure><ol><li id="n">d</li></ol>'],
  ],
  assistants: [
    ['<pre><code style="display: grid"><span>a</span><span></span><span>b</span></code></pre>', `<pre>a\n\nb</pre>${AFTER}`],
    ['<pre data-start="1"><div><div>python</div><div><button>Copy</button><button>Edit</button></div><div><code><span>a\n  b\n</span></code></div></div></pre><p data-end="9">c</p>', '<pre class="language-python">a\n  b</pre><p>c</p>'],
    ['<pre><div><div>Bash</div><div class="cm-editor"><div class="cm-content"><span>a</span><br><span>b</span></div></div></div></pre>', `<pre class="language-bash">a\nb</pre>${AFTER}`],
    ['<code-block><div class="header"><span>C++</span><button><mat-icon>content_copy</mat-icon></button></div><div><pre><code>a</code></pre></div></code-block>', `<pre class="language-cpp">a</pre>${AFTER}`],
    ['<div><div>json</div><div><pre><code class="language-json">1</code></pre></div></div>', `<pre class="language-json">1</pre>${AFTER}`],
    ['<div><div class="header">app.ts<button>Copy</button></div><pre>a</pre></div>', `<p>app.ts</p><pre>a</pre>${AFTER}`],
    ['<p>So <span class="katex"><span class="katex-mathml" style="clip: rect(1px, 1px, 1px, 1px);"><math><semantics><mrow><mi>y</mi><mo>=</mo><msup><mi>x</mi><mn>2</mn></msup></mrow><annotation>y=x^2</annotation></semantics></math></span><span class="katex-html" aria-hidden="true">y=x2</span></span>.</p>', '<p>So y=x<sup>2</sup>.</p>'],
    ['<span class="katex"><math><semantics><mfrac><mn>1</mn><mn>2</mn></mfrac><annotation>x</annotation></semantics></math><span class="katex-html">21</span></span>', '<p><math><mfrac><mn>1</mn><mn>2</mn></mfrac></math></p>'],
  ],
  "Quire's markup": [
    ['<p class="x"><span class="quire-mention x" contenteditable="false" data-mention="1">@Ada</span></p><hr class="quire-page-break">', '<p><span class="quire-mention" contenteditable="false" data-mention="1">@Ada</span></p><hr class="quire-page-break">'],
    [`<div data-quire-atom="1" data-widget="a" data-value="1" style="${DARK}"><p class="b">c</p></div>`, '<div contenteditable="false" data-quire-atom="1" data-value="1" data-widget="a"><p class="b">c</p></div>'],
  ],
};

describe.each(Object.entries(CASES))('%s', (_name, cases) => {
  it.each(cases)('%#: %s', (html, expected) => expect(paste(html)).toBe(expected));
});

describe('code editors', () => {
  const vsCode = (text, mode?) => ({
    types: { 'text/plain': text, 'vscode-editor-data': mode && JSON.stringify({ mode }) },
  });
  const BOXED =
    '<meta charset="utf-8"><div style="color: #ccc;background-color: #1f1f1f;font-family: Menlo, monospace;white-space: pre;"><div><span style="color: #569cd6;">if</span> a:</div><br><div>    b</div></div>';

  it.each([
    [
      BOXED,
      vsCode('if a:\r\n\r\n\tb\r\n', 'python'),
      `<pre class="language-python">if a:\n\n\tb</pre>${AFTER}`,
    ],
    [BOXED, {}, `<pre>if a:\n\n    b</pre>${AFTER}`],
    [
      '',
      vsCode('a\tb\nc\td', 'shellscript'),
      `<pre class="language-bash">a\tb\nc\td</pre>${AFTER}`,
    ],
    [BOXED, vsCode('<b>', 'html'), '<p>&lt;b&gt;</p>'],
    [BOXED, vsCode('  a();\n', 'c'), '<p>a();</p>'],
    [BOXED, vsCode('a\nb', 'plaintext'), '<p>a</p><p>b</p>'],
    [BOXED, vsCode('a\nb', '"><img>'), `<pre>a\nb</pre>${AFTER}`],
    [
      `<div style="background-color:#1e1f22;color:#bcbec4"><pre style="font-family:'JetBrains Mono',monospace;">a<br>&#32;b</pre></div>`,
      {},
      `<pre>a\n b</pre>${AFTER}`,
    ],
    [
      `<DIV STYLE="display:inline-block;white-space:pre;background-color:#0C0C0C;font-family:'Cascadia Mono',monospace;"><SPAN>$ ls<BR>a</SPAN></DIV>`,
      {},
      `<pre>$ ls\na</pre>${AFTER}`,
    ],
    [
      '<meta name="Generator" content="Cocoa HTML Writer"><style>p.p1 {margin: 0; font: 11.0px Menlo}</style><p class="p1">a</p><p class="p1">b</p>',
      vsCode('a\nb'),
      `<pre>a\nb</pre>${AFTER}`,
    ],
    [`<p>See</p>${BOXED}<p>c</p>`, {}, '<p>See</p><pre>if a:\n\n    b</pre><p>c</p>'],
    ['<pre><code>a b</code></pre>', { place: { isLineEmpty: false } }, '<p><code>a b</code></p>'],
  ])('%#', (html, options, expected) => expect(paste(html, options)).toBe(expected));
});

it('keeps what a filter has added, and no more', () => {
  const filter = (html) =>
    `<section class="pasted">${html.replace('class="x"', 'class="x out" rel="nofollow" style="font-size: 9px"').replace('c<', '<small>c</small><')}</section>`;
  expect(paste('<p data-a="1"><a href="/a" class="x">b</a> c</p>', { filter })).toBe(
    '<section class="pasted"><p><a href="/a" class="out" rel="nofollow" style="font-size: 9px;">b</a> <small>c</small></p></section>',
  );
});

it('pastes nothing if a filter says so, and the text if the HTML shows none', () => {
  const types = { 'text/plain': 'a' };
  expect(paste('<p>a</p>', { types, filter: () => '' })).toBe('');
  expect(paste('<p style="opacity: 0">a</p>', { types })).toBe('<p>a</p>');
});

it("finds in Firefox's plain text which line breaks showed", () => {
  const agent = jest.spyOn(navigator, 'userAgent', 'get').mockReturnValue('Firefox/140.0');
  const types = { 'text/plain': 'a\r\n  b\r\n\r\nc d' };
  expect(paste('<div class="x">a\n  b</div><p>c\nd</p>', { types })).toBe(
    '<p>a<br>&nbsp; b</p><p>c d</p>',
  );
  agent.mockRestore();
});

it('leaves scripts for the sanitiser to report, but not what it has made use of', () => {
  const { removed } = read(`<script>1</script><div onclick="1"><!-- a -->${TICK}a</div>`);
  expect(removed.map(({ name }) => name).sort()).toEqual(['onclick', 'script']);
});

it('loses no letter', () => {
  const letters = (html) => sanitize(html, []).body.textContent.replace(/[\s\u200b]/g, '');
  check(
    fc.property(anyHtml, (html) => {
      const once = paste(`<p>x</p>${html}<p>x</p>`);
      expect(letters(once)).toBe(letters(`<p>x</p>${html}<p>x</p>`));
    }),
  );
});
