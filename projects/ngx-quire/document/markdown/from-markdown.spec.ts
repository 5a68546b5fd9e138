import fc from 'fast-check';
import { anyHtml, check, dom, widget } from '../html.spec-helper';
import { sanitize } from '../safe/sanitizer';
import { serialize } from '../serialize';
import { DEFAULT_EMBED_HOSTS } from '../text/embeds';
import { fromMarkdown } from './from-markdown';

const PLAYER =
  '<iframe src="https://player.vimeo.com/video/1" allowfullscreen="" class="quire-embed" height="360" ' +
  'loading="lazy" sandbox="allow-scripts allow-same-origin allow-presentation" title="A" width="640"></iframe>';
const link = (address, text = address) => `<a href="${address}">${text}</a>`;

describe('fromMarkdown', () => {
  // prettier-ignore
  it.each([
    [null, ''],
    [' \n\n', ''],
    ['\ufeff# a\r\n\r\nb\r\nc\\\r\nd', '<h1>a</h1><p>b c<br>d</p>'],
    ['***a*** ~~b~~ **[c](/d)**', '<p><strong><em>a</em></strong> <s>b</s> <a href="/d"><strong>c</strong></a></p>'],
    ['```JS title="a"\n<b>\n```', '<pre class="language-js">&lt;b&gt;</pre>'],
    ['```\n\na\n\n```', '<pre>\n\na\n\n</pre>'],
    ['```\n```\na', '<pre><br></pre><p>a</p>'],
    ['- [ ] a\n  - [X] b\n- [ ]\n- [y] c\n- \\[ ] d', '<ul><li data-checked="false">a<ul><li data-checked="true">b</li></ul></li><li data-checked="false"><br></li><li>[y] c</li><li>[ ] d</li></ul>'],
    ['- [ ]\n  - a', '<ul><li data-checked="false"><br><ul><li>a</li></ul></li></ul>'],
    ['3. [x] a\n\n4. b', '<ol start="3"><li data-checked="true"><p>a</p></li><li><p>b</p></li></ol>'],
    ['|a|b|\n|-|-:|\n|`c\\|`|', '<table><thead><tr><th>a</th><th style="text-align: right;">b</th></tr></thead><tbody><tr><td><code>c|</code></td><td style="text-align: right;"><br></td></tr></tbody></table>'],
    ['(www.a.org/b), https://a.org/é. me@a.org', `<p>(${link('http://www.a.org/b', 'www.a.org/b')}), ${link('https://a.org/é')}. ${link('mailto:me@a.org', 'me@a.org')}</p>`],
    ['a.org //a.org www\\.a.org https\\://a.org me\\@a.org', '<p>a.org //a.org www.a.org https://a.org me@a.org</p>'],
    ['{{_a_}} [b](/c/{{d.e}}) ![{{f}}]({{g}})', '<p>{{_a_}} <a href="/c/{{d.e}}">b</a> <img src="{{g}}" alt="{{f}}"></p>'],
    ['ก\u200bข', '<p>ก<wbr>ข</p>'],
    ['<div class="a">\n\n*b*\n\n</div>', '<div class="a"><p><em>b</em></p></div>'],
    ['List<String>, a <script> and <your name> <!-- c -->', '<p>List&lt;String&gt;, a &lt;script&gt; and &lt;your name&gt;</p>'],
    ['<iframe src="https://player.vimeo.com/1">\n\na', '<p><iframe src="https://player.vimeo.com/1" sandbox="allow-scripts allow-same-origin allow-presentation"></iframe></p><p>a</p>'],
  ])('reads %j', (markdown, html) => expect(fromMarkdown(markdown)).toBe(html));

  it.each([
    `<p>a${widget()}</p>${widget(2, 'div')}`,
    '<p><span class="quire-mention" contenteditable="false" data-mention="1">@Ada</span></p>',
    '<p data-inserted="2026 a A"><del data-deleted="2026 a A">a</del><ins data-inserted="2026 a A">b</ins></p>',
    '<p dir="rtl" style="margin-left: 40px;"><span style="color: #ff0000;"><u>a</u></span><sup id="b">c</sup></p>',
    '<table><caption>a</caption><colgroup><col style="width: 50%;"></colgroup><tbody><tr><th colspan="2" scope="row">b</th></tr></tbody></table>',
    '<figure><img src="data:image/png;base64,AA" alt="a" width="1"><figcaption>b</figcaption></figure>',
    `<p>${PLAYER}</p><hr class="quire-page-break">`,
    '<p><svg viewBox="0 0 1 1"><path d="M0 0"></path></svg><math><mi>x</mi></math></p>',
  ])("keeps Quire's own markup: %s", (html) => expect(fromMarkdown(html)).toBe(html));

  it('writes HTML just as a field does', () => {
    check(
      fc.property(anyHtml, (html) => {
        const block = `<div>${html.replaceAll('\n', '&#10;')}</div>`;
        expect(fromMarkdown(block)).toBe(serialize(dom(block)));
      }),
      100,
    );
  });

  it('takes options', () => {
    expect(fromMarkdown('<b>a</b>', { html: 'text' })).toBe('<p>&lt;b&gt;a&lt;/b&gt;</p>');
    expect(fromMarkdown('a\nb', { breaks: true })).toBe('<p>a<br>b</p>');
    expect(fromMarkdown('www.a.org', { autolink: false })).toBe('<p>www.a.org</p>');
    expect(fromMarkdown(PLAYER, { embedHosts: [] })).toMatch(/^<p>&lt;iframe/);
    expect(() => fromMarkdown('a', { html: false as never })).toThrow("`html` is 'keep' or 'text'");
    expect(() => fromMarkdown(1 as never)).toThrow('fromMarkdown takes a string');
  });

  // prettier-ignore
  const UNSAFE = [
    '<script>run()</script>', '<img src=x onerror=run()>', '[a](javascript:run())', '<javascript:run()>', '[a]: vbscript:run\n\n[a]',
    '[a](data:image/svg+xml,b)', '![a](data:text/html,b)', '<a href=" jav&#x09;ascript:run()">a</a>', '<svg onload=run()>', '<svg>', '<math>',
    '<a xlink:href="javascript:run()">', '<set attributeName="href" to="javascript:run()">', '<title>', '</title>', '<style>', '<noscript>',
    '<p title="</title></noscript><img src=x onerror=run()>">', '<mtext>', '<annotation>', '<table>', '<form action="javascript:run()">',
    '<iframe src="https://player.vimeo.com/1" srcdoc="<script>run()</script>">', '<iframe title=" src=//player.vimeo.com/" src="javascript:run()">',
    '<img name="cookie" srcset="javascript:run()">', '<p contenteditable data-mce-href="a">', '<!--', '-->', '<div>', '<div a="', '"', '\n\n', '\n', '`',
  ];

  it("leaves nothing that the field's sanitiser would remove", () => {
    const markdown = fc
      .array(fc.constantFrom(...UNSAFE), { maxLength: 6 })
      .map((parts) => parts.join(''));
    check(
      fc.property(markdown, (source) => {
        const html = fromMarkdown(source);
        const { removed } = sanitize(html, DEFAULT_EMBED_HOSTS);
        // DOMPurify also takes harmless elements out of a wrong namespace, and a title that looks like a tag.
        const isHarmless = /^(?:a|br|div|em|img|math|mtext|p|svg|table|title)$/;
        expect(removed.filter(({ name }) => !isHarmless.test(name))).toEqual([]);
        expect(dom(html).querySelector('title')).toBeNull();
      }),
    );
  });

  it('keeps text at the deepest level that a value may have', () => {
    expect(fromMarkdown(`${'>'.repeat(199)} deep`)).toContain('<p>deep</p>');
    expect(fromMarkdown(`${'- '.repeat(100)}deep`)).toContain('<li>deep</li>');
    expect(fromMarkdown(`${'['.repeat(500)}deep${']'.repeat(500)}`)).toContain('deep');
  });

  it.each([
    ['quotes', `${'>'.repeat(200)} a`],
    ['lists', `${'- '.repeat(5000)}a`],
    ['emphasis', `${'*'.repeat(5000)}a${'*'.repeat(5000)}`],
    ['unclosed tags', Array.from({ length: 500 }, (_, id) => `<b id=${id}>a\n\n`).join('')],
  ])('refuses %s past that', (_name, markdown) => {
    expect(() => fromMarkdown(markdown)).toThrow(
      'fromMarkdown: the content is nested more than 200',
    );
  });

  it('refuses what is too long, or would become so', () => {
    const references = (count) => `[a]: /${'b'.repeat(50_000)}\n\n${'[a] '.repeat(count)}`;
    expect(fromMarkdown(references(5)).match(/<a /g)).toHaveLength(5);
    for (const markdown of ['a'.repeat(25_000_001), references(501)])
      expect(() => fromMarkdown(markdown)).toThrow('more than 25 million characters');
    const table = `${'|a'.repeat(1000)}\n${'|-'.repeat(1000)}\n${'a\n'.repeat(200)}`;
    expect(() => fromMarkdown(table)).toThrow('the rows of its tables lack more than 100000 cells');
  });
});
