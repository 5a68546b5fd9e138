import { toText } from './to-text';
import { widthOf } from './width';

const STAMP = '2026-01-01T00:00:00.000Z u Ann';
const items = (count) => '<li>x</li>'.repeat(count);

describe('toText', () => {
  it.each([
    ['<p><br></p>', ''],
    ['<h1>A</h1>\n<p>b <b>c</b>\n  d<br>e&nbsp;&amp;</p>', 'A\n\nb c d\ne &'],
    ['<div>a</div><div>b</div><div><br></div>c', 'a\nb\n\nc'],
    ['<p style="margin-left: 40px;">a</p>', '    a'],
    ['<blockquote><p>a</p><blockquote>b</blockquote></blockquote>', '> a\n>\n> > b'],
    ['<p>a</p><pre>  b\n\n\tc\n</pre>', 'a\n\n  b\n\n\tc'],
    [
      '<style>p{}</style><p hidden>a</p>b<span style="display:none">c</span><script>d</script>',
      'b',
    ],
    ['10<sup>-3</sup> H<sub>2</sub>O 1<sup>st</sup>', '10⁻³ H₂O 1st'],
    ['a<sup><a href="#footnote-1" class="quire-footnote">1</a></sup>', 'a[1]'],
    [
      '<figure><img src="a.png" alt="A cat"><img src="b.png"><figcaption>Tom</figcaption></figure>',
      '[A cat]\nTom',
    ],
    ['<iframe src="https://a.org/v" title="Tour"></iframe>', 'Tour (https://a.org/v)'],
    ['<video><source src="/a.mp4">No video</video>', '/a.mp4'],
    [
      '<div data-quire-atom="1" data-value="2" data-widget="product">2 × Kettle</div>',
      '2 × Kettle',
    ],
    [
      `<span data-quire-atom="1" data-value='{"name":"a"}' data-widget="merge-field">{{a}}</span>`,
      '{{a}}',
    ],
    [`<p><del data-deleted="${STAMP}">old</del><ins data-inserted="${STAMP}">new</ins></p>`, 'new'],
  ])('writes %j', (html, text) => expect(toText(html)).toBe(text));

  it.each([
    [
      '<ul><li>a<br>b<ol start="9"><li>c</li><li>d</li></ol></li></ul>',
      '- a\n  b\n  9. c\n  10. d',
    ],
    [
      '<ul><li data-checked="true">a</li><li><input type="checkbox"> b</li></ul>',
      '- [x] a\n- [ ] b',
    ],
    [`<ol type="A" start="26">${items(2)}</ol>`, 'Z. x\nAA. x'],
    [
      `<ol style="list-style-type: lower-roman;" start="1948">${items(2)}</ol>`,
      'mcmxlviii. x\nmcmxlix. x',
    ],
    [`<ol reversed>${items(2)}</ol>`, '2. x\n1. x'],
    [`<ol><li value="5">x</li>${items(1)}</ol>`, '5. x\n6. x'],
    [`<ol start="2"><li>x<ol class="quire-outline">${items(1)}</ol></li></ol>`, '2. x\n   2.1. x'],
    [
      `<ol style="list-style-type: lower-alpha; --quire-marker: 'Part (' counter(list-item, lower-alpha) ') ';">${items(1)}</ol>`,
      'Part (a) x',
    ],
  ])('marks the items of %j', (html, text) => expect(toText(html)).toBe(text));

  it.each([
    ['<a href="https://a.org/b">docs </a>c', 'docs (https://a.org/b) c'],
    ['<a href="https://a.org/">a.org</a>', 'a.org'],
    [
      '<a href="mailto:a@b.org">a@b.org</a> <a href="mailto:a@b.org">Ann</a>',
      'a@b.org Ann (a@b.org)',
    ],
    ['<a href="#top">up</a> <a href="javascript:a()">run</a>', 'up run'],
    ['<a href="/a"><img src="a.png"></a>', '/a'],
    ['<a href="/a"><h2>b</h2><p>c</p></a>', 'b\n\nc (/a)'],
  ])('gives the address of %j where it says more', (html, text) => expect(toText(html)).toBe(text));

  it('leaves addresses out on request', () => {
    expect(toText('<a href="/a">b</a>', { links: false })).toBe('b');
  });

  it('aligns columns by the width of their signs', () => {
    const html =
      '<table><caption>Sums</caption><tr><th>City<th>Sum<tr><td>北京市<td align="right">1<tr><td>👍🏽<td align="right">22</table>';
    expect(toText(html).split('\n')).toEqual([
      'Sums',
      'City   | Sum',
      '-------+----',
      '北京市 |   1',
      '👍🏽     |  22',
    ]);
    expect(['e\u0301', '👩‍👩‍👧', '🇫🇷', '❤️', '1️⃣', '©', 'ｱ', '한'].map(widthOf)).toEqual([
      1, 2, 2, 2, 2, 1, 1, 2,
    ]);
  });

  it('lays out merged cells and those of several lines', () => {
    const html =
      '<table><tr><td colspan="2">abcdefg<td>h<tr><td rowspan="2">i<td>j<br>k<td>l<tr><td>m<td>n</table>';
    expect(toText(html).split('\n')).toEqual([
      'abcdefg | h',
      '--+-----+--',
      'i | j   | l',
      '  | k   |',
      '--+-----+--',
      '  | m   | n',
    ]);
  });

  it('wraps a long cell', () => {
    const lines = toText(`<table><tr><td>${'word '.repeat(16)}<td>a</table>`).split('\n');
    expect(lines).toEqual([`${'word '.repeat(8)}| a`, `${'word '.repeat(8)}|`]);
  });

  it('reads a table that lays out a page as its cells in turn', () => {
    expect(toText('<table role="presentation"><tr><td><p>a</p><p>b</p><td>c</table>')).toBe(
      'a\n\nb\n\nc',
    );
  });

  it.each([
    ['a long word', `<table><tr><td>${'a'.repeat(5000)}<td>b${'<tr><td>a<td>b'.repeat(300)}`],
    ['a tall cell in a wide row', `<table><tr>${'<td>a'.repeat(1000)}<td>${'a<br>'.repeat(1000)}`],
    ['spans', `<table>${'<tr><td colspan="1000" rowspan="0">a<td>b'.repeat(300)}`],
    ['deep quotes', '<blockquote>'.repeat(199) + 'a<br>'.repeat(2000)],
  ])('does not multiply %s', (_name, html) => {
    expect(toText(html).length).toBeLessThan(html.length * 15);
  });

  it('refuses bad input', () => {
    expect(toText(undefined)).toBe('');
    expect(() => toText({} as never)).toThrow('toText takes a string');
    expect(() => toText('<div>'.repeat(201))).toThrow('200 levels');
  });
});
