import { fromMarkdown } from 'ngx-quire/document/markdown';
import { fillMergeFields } from 'ngx-quire/document/merge';
import { toMarkdown } from './to-markdown';

const STAMP = '2026-01-01T00:00:00.000Z u Ann';
const CHANGED = `<p><del data-deleted="${STAMP}">old</del><ins data-inserted="${STAMP}">new</ins></p>`;
const CHIP =
  '<span contenteditable="false" data-quire-atom="1" data-value="{&quot;name&quot;:&quot;first_name&quot;}" data-widget="merge-field">{{first_name}}</span>';
const WIDGET =
  '<div contenteditable="false" data-quire-atom="1" data-value="2" data-widget="product">2 × Kettle</div>';

function dropped(html) {
  const warnings = [];
  const markdown = toMarkdown(html, { unsupported: 'drop', onWarning: (w) => warnings.push(w) });
  return { markdown, warnings };
}

describe('toMarkdown', () => {
  it.each([
    ['', ''],
    ['<p><br></p>', ''],
    ['<h1><br></h1>', ''],
    [
      '<h2>A</h2><p><strong>b</strong> <em>c</em> <s>d</s> <code>e</code></p>',
      '## A\n\n**b** *c* ~~d~~ `e`',
    ],
    [
      '<h2 style="margin-top: 0px; margin-bottom: 0">a</h2><ul style="margin-bottom: 0px;"><li>b</li></ul>',
      '## a\n\n- b',
    ],
    ['<p>a<br>b</p><hr>', 'a\\\nb\n\n---'],
    ['<ul><li>a<ol start="1"><li>b</li><li>c</li></ol></li></ul>', '- a\n  1. b\n  2. c'],
    ['<ol start="9"><li><p>a</p></li><li><p>b</p></li></ol>', '9. a\n\n10. b'],
    ['<ul><li>a</li></ul><ul><li>b</li></ul>', '- a\n\n* b'],
    ['<ul><li data-checked="true">a</li><li data-checked="false">b</li></ul>', '- [x] a\n- [ ] b'],
    ['<ul><li style="font-weight: bold;"><strong>a</strong></li></ul>', '- **a**'],
    ['<ul><li>a<ul><li><br></li></ul></li></ul>', '- a\n  - <br>'],
    ['<blockquote><p>a</p><p>b</p></blockquote>', '> a\n>\n> b'],
    ['<pre class="language-js">a\n```\n  b</pre>', '````js\na\n```\n  b\n````'],
    ['<p><a href="/a_(b)" title="T">c</a></p>', '[c](/a_(b) "T")'],
    ['<p><a href="https://a.org">https://a.org</a></p>', '<https://a.org>'],
    ['<p><img src="a b.png" alt="[c]"></p>', '![\\[c\\]](<a b.png>)'],
    ['<p><strong>a </strong>b</p>', '**a** b'],
    ['<p><b>a </b><a href="/"><b>b</b></a><b> </b><code><b>c</b></code></p>', '**a [b](/) `c`**'],
    ['<p>un<em>believ</em>able <strong><em>a</em></strong></p>', 'un*believ*able ***a***'],
  ])('writes %j as people would', (html, markdown) => {
    expect(toMarkdown(html)).toBe(markdown);
    expect(dropped(html).warnings).toEqual([]);
  });

  it.each([
    ['\n<div>\n  a\n  b\n</div> c <!-- d -->', 'a b\n\nc'],
    ['<b>a<b>b</b></b><i></i><span style="font-weight:700">c</span> <del>d</del>', '**abc** ~~d~~'],
    ['<ul><li>a</li><ul><li>b</li></ul></ul>', '- a\n  - b'],
    ['<ul><li><input type="checkbox" checked> a</li></ul>', '- [x] a'],
    ['<pre><code class="language-sh">ls\n</code></pre>', '```sh\nls\n```'],
    [
      '<html><head><title>T</title><style>p{}</style></head><body>a<o:p>b</o:p><script>c</script>',
      'ab',
    ],
  ])('reads %j, which is not canonical', (html, markdown) => {
    expect(toMarkdown(html)).toBe(markdown);
  });

  it.each([
    '2 * 3',
    'snake_case',
    'R&D',
    'see [1] and (b)',
    'about ~5',
    'a < b | c',
    'C:\\Users',
    '#tag',
    '-5',
    '3.14',
    '@ann!',
  ])('needs no escape in %j', (text) => expect(toMarkdown(text.replace('<', '&lt;'))).toBe(text));

  it.each([
    ['# a', '\\# a'],
    ['1. a', '1\\. a'],
    ['*a* _b_ ~c~ `d`', '\\*a\\* \\_b\\_ \\~c\\~ \\`d\\`'],
    ['[ ] a [b](c)', '\\[ ] a \\[b](c)'],
    ['&amp;amp; &lt;b&gt;', '\\&amp; \\<b>'],
    ['https://a.org www.a.org a@b.org', 'https\\://a.org www\\.a.org a\\@b.org'],
    ['&nbsp; a', '&nbsp; a'],
    ['a | b<br>- | -', 'a | b\\\n\\- | -'],
    ['a!<a href="/">b</a>', 'a\\![b](/)'],
    ['<u>*a*</u>', '<u>\\*a\\*</u>'],
  ])('keeps %j as text', (line, markdown) => {
    expect(toMarkdown(`<p>${line}</p>`)).toBe(markdown);
    expect(fromMarkdown(markdown)).toBe(`<p>${line}</p>`);
  });

  it('keeps emphasis whose signs would not work, with HTML or without', () => {
    const html = '<p>は<strong>「重要」</strong>で</p>';
    expect(toMarkdown(html)).toBe('は<strong>「重要」</strong>で');
    expect(dropped(html)).toEqual({ markdown: '&#12399;**「重要」**&#12391;', warnings: [] });
    expect(fromMarkdown(dropped(html).markdown)).toBe(html);
  });

  it("writes the table button's table with pipes", () => {
    const right = 'style="text-align: right;"';
    const html = `<table style="table-layout: fixed; width: 100%;"><thead><tr><th>北京</th><th ${right}>Sum</th></tr></thead><tbody><tr><td>a|b</td><td ${right}><br></td></tr></tbody></table>`;
    expect(toMarkdown(html)).toBe('| 北京 | Sum |\n| ---- | --: |\n| a\\|b |     |');
  });

  it.each([
    ['<p>a <u>b</u></p>', 'a <u>b</u>', 'a b', 'Underlining was left out.'],
    [
      '<p style="text-align: center;"><strong>a</strong></p>',
      '',
      '**a**',
      'The style "text-align" was left out.',
    ],
    [
      '<p>a</p><p><br></p><p>b</p>',
      'a\n\n<p><br></p>\n\nb',
      'a\n\nb',
      'An empty line was left out.',
    ],
    ['<p><img src="a.png" width="9"></p>', '', '![](a.png)', "A picture's width was left out."],
    [
      '<p><a href="/" target="_blank">a</a></p>',
      '<a href="/" target="_blank">a</a>',
      '[a](/)',
      'The attribute "target" of <a> was left out.',
    ],
    ['<a href="javascript:a()">a</a>', '', 'a', 'A link with an unsafe address became text.'],
    [
      '<ol type="a"><li>a</li></ol>',
      '<ol type="a">\n<li>a</li>\n</ol>',
      '1. a',
      "A list's letters became numbers.",
    ],
    [
      '<div class="note"><p>a</p></div>',
      '<div class="note">\n\na\n\n</div>',
      'a',
      'The attribute "class" of <div> was left out.',
    ],
    [
      '<pre><em>a</em>\n\nb</pre>',
      '<pre><em>a</em>&#10;\nb</pre>',
      '```\na\n\nb\n```',
      'Formatting within a code block was left out.',
    ],
    [
      '<p><iframe src="https://a.org/v" title="Tour"></iframe></p>',
      '',
      '[Tour](https://a.org/v)',
      'A player became a link.',
    ],
    ['<hr class="quire-page-break">', '', '---', 'A page break became a rule.'],
    [
      '<figure><img src="a.png"><figcaption>b</figcaption></figure>',
      '',
      '![](a.png)\n\nb',
      "A picture's caption became a paragraph.",
    ],
    [
      '<table><tr><td>a</td></tr></table>',
      '<table>\n<tbody>\n<tr><td>a</td></tr>\n</tbody>\n</table>',
      '|   |\n| - |\n| a |',
      'A table without a header row got an empty one.',
    ],
    [WIDGET, '', '2 × Kettle', 'The widget "product" became its fallback.'],
    [CHANGED, CHANGED.slice(3, -4), 'new', 'Tracked changes were accepted.'],
  ])('keeps %j as HTML, or names what it drops', (html, kept, markdown, message) => {
    expect(toMarkdown(html)).toBe(kept || html);
    expect(dropped(html)).toEqual({ markdown, warnings: [expect.objectContaining({ message })] });
  });

  it('keeps the columns and the words of merged cells and of blocks in cells', () => {
    const { markdown, warnings } = dropped(
      '<table><tr><th colspan="2">a</th></tr><tr><td rowspan="2">b</td><td><p>c</p><p>d</p></td></tr><tr><td>e</td></tr></table>',
    );
    expect(markdown).toBe('| a |     |\n| - | --- |\n| b | c d |\n|   | e   |');
    expect(warnings).toContainEqual({
      kind: 'tables',
      message: 'A merged cell was split.',
      count: 2,
    });
  });

  it('puts the link and the emphasis around blocks on their lines', () => {
    expect(dropped('<a href="/"><h2>a</h2><i><p>b</p></i></a>').markdown).toBe(
      '## [a](/)\n\n[*b*](/)',
    );
  });

  it('accepts changes beside comments and scripts', () => {
    expect(dropped(`<!-- a -->${CHANGED}<script>a<b</script>`).markdown).toBe('new');
  });

  it.each(['html', 'drop'] as const)('keeps merge fields fillable with %s', (unsupported) => {
    const markdown = toMarkdown(`<p><strong>${CHIP}</strong> <a href="/{{id}}">a</a></p>`, {
      unsupported,
    });
    expect(markdown).toBe('**{{first_name}}** [a](/{{id}})');
    expect(fillMergeFields(fromMarkdown(markdown), { first_name: '*A*', id: 7 })).toBe(
      '<p><strong>*A*</strong> <a href="/7">a</a></p>',
    );
  });

  it.each([
    ['a long cell', `<table><tr><th>${'a '.repeat(2000)}${'<tr><td>a'.repeat(500)}`],
    ['spans', `<table>${'<tr><td colspan="1000" rowspan="0">a<td>b'.repeat(300)}`],
    ['deep quotes', '<blockquote>'.repeat(199) + 'a<br>'.repeat(2000)],
    ['a link around blocks', `<a href="${'a'.repeat(5000)}">${'<p>a</p>'.repeat(1000)}`],
  ])('does not multiply %s', (_name, html) => {
    expect(toMarkdown(html).length).toBeLessThan(html.length * 15);
    expect(dropped(html).markdown.length).toBeLessThan(html.length * 15);
  });

  it('refuses bad input', () => {
    expect(toMarkdown(null)).toBe('');
    expect(() => toMarkdown(1 as never)).toThrow('toMarkdown takes a string');
    expect(() => toMarkdown('<div>'.repeat(201))).toThrow('200 levels');
    expect(() => toMarkdown('', { unsupported: 'keep' as never })).toThrow("'html' or 'drop'");
  });
});
