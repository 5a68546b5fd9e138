import fc from 'fast-check';
import { anyHtml, check, dom } from '../html.spec-helper';
import { serialize } from '../serialize';
import { diffLines } from './diff';
import { Layout } from './layout';
import { LineReader } from './read';

const writeLines = (lines) => new Layout(lines).pieces.join('');
const read = (html) => new LineReader().read(html);
const canonical = anyHtml.map((html) => serialize(dom(html)) || '<p><br></p>');

describe('reading and writing', () => {
  it.each([
    '<ul><li>a<ol start="3"><li style="color: red;"><span style="color: red;">b</span></li><li><p>c</p><p>d</p></li></ol>e</li><li><ul><li><br></li></ul></li></ul><ul><li>f</li></ul>',
    '<table class="t"><caption>a</caption><colgroup><col><col></colgroup><thead><tr><th colspan="2">b</th></tr></thead><tbody><tr><td rowspan="2"><table><tbody><tr><td>c</td></tr></tbody></table></td><td><br></td></tr><tr></tr></tbody><tbody><tr><td>short</td></tr></tbody></table>',
    '<figure><img src="a.png" alt="&quot;&gt;"><figcaption>a</figcaption></figure><div></div><hr class="quire-page-break">',
    '<p><span class="mention">a</span><span class="mention">b</span><a id="here"></a></p>',
    '<p><a href="/a"><span style="color: red;">a</span></a><span style="color: red;"><a href="/b">b</a></span></p>',
    '<a href="/card"><div><h2>a</h2></div></a><pre>\n\n a  b</pre>',
    '<p>&nbsp;a&nbsp;b &nbsp;c&nbsp; d&nbsp;<br>&nbsp;<br><br></p>',
  ])('keeps %s', (html) => {
    expect(serialize(dom(html))).toBe(html);
    expect(writeLines(read(html))).toBe(html);
  });

  it('keeps any canonical HTML, letter for letter', () => {
    check(
      fc.property(canonical, (html) => expect(writeLines(read(html))).toBe(html)),
      1000,
    );
  });

  it('reads a series of versions as it would each alone, and only the changed block', () => {
    const reader = new LineReader();
    check(fc.property(canonical, (html) => expect(writeLines(reader.read(html))).toBe(html)));
    const [first] = reader.read('<p>a</p><p>b</p>');
    expect(reader.read('<p>a</p><p>bc</p>')[0]).toBe(first);
  });

  it('reads a version after small edits at any depth as it would alone', () => {
    const edits = [
      (element) => element.append('a'),
      (element) => element.remove(),
      (element) => element.before(element.cloneNode(true)),
      (element) => element.setAttribute('rowspan', '2'),
      (element) => element.setAttribute('style', 'white-space: pre;'),
    ];
    const grid = `<table><tbody>${'<tr><td>a</td><td>b</td></tr>'.repeat(3)}</tbody></table>`;
    const withoutTableKeys = (lines) =>
      JSON.stringify(lines, (_name, value) =>
        /^(?:table|tr)$/.test(value?.name) && value.key ? value.name : value,
      );
    const steps = fc.array(fc.tuple(fc.nat(), fc.nat(edits.length - 1)), { maxLength: 5 });
    check(
      fc.property(canonical, steps, (first, chosen) => {
        const reader = new LineReader();
        let html = first + grid;
        reader.read(html);
        for (const [at, edit] of chosen) {
          const root = dom(html);
          const elements = root.querySelectorAll('*');
          edits[edit](elements[at % elements.length]);
          html = serialize(dom(serialize(root))) || '<p><br></p>';
          expect(withoutTableKeys(reader.read(html))).toBe(withoutTableKeys(read(html)));
        }
      }),
      100,
    );
  });
});

describe('diffLines', () => {
  /** `·` for each unit that stays, `~` for one that is formatted, `-` for one that goes. */
  function sketch(before, after, start?, end = start) {
    const edited = start === undefined ? undefined : { start, end };
    const edits = diffLines(read(before), read(after), () => 'new', edited);
    return edits
      .map(({ keep, remove, insert, marks, end, object }) =>
        insert
          ? (insert.text ?? '¶')
          : remove
            ? '-'.repeat(remove)
            : ((marks ?? end ?? object) ? '~' : '·').repeat(keep),
      )
      .join('');
  }

  it.each([
    ['a letter beside its like', ['<p>aa</p>', '<p>aaa</p>', 1], '·a··'],
    ['a letter after a space', ['<p>a&nbsp;</p>', '<p>a b</p>', 2], '··b·'],
    ['a word over its like', ['<p>cat</p>', '<p>car</p>', 0, 3], '---car·'],
    ['half an emoji', ['<p>😀</p>', '<p>😁</p>'], '--😁·'],
    ['Enter', ['<h1>a</h1>', '<h1>a</h1><p><br></p>', 1], '··¶'],
    ['a join', ['<p>a</p><p>b</p>', '<p>ab</p>', 1, 2], '·-··'],
    ['bold', ['<p>abc</p>', '<p>a<strong>b</strong>c</p>', 1, 2], '·~··'],
    [
      'an indent',
      ['<ul><li>a</li><li>b</li></ul>', '<ul><li>a<ul><li>b</li></ul></li></ul>', 2],
      '···~',
    ],
    ['a resized picture', ['<p><img src="a"></p>', '<p><img src="a" width="9"></p>', 0, 1], '~·'],
    [
      'two far changes',
      ['<p>ab cd</p><p>e</p><p>f</p>', '<p>x cd</p><p>e</p><p>fg</p>'],
      '--x·······g·',
    ],
  ])('finds %s', (_name, edit, expected) => expect(sketch(...edit)).toBe(expected));
});
