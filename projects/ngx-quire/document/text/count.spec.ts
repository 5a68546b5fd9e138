import fc from 'fast-check';
import { countCharacters, countWords } from './count';
import { anyHtml, check, dom, widget } from '../html.spec-helper';
import { MAX_DEPTH, MAX_LENGTH, limitPassedBy } from './limits';
import { LineSum } from './line-sum';
import { isBlank } from './lines';
import { serialize } from '../serialize';

describe('countCharacters', () => {
  it.each([
    ['<p>a <b>b</b></p>', 3],
    ['<ul>\n  <li>\n    a\n    b\n  </li>\n</ul>', 3],
    ['<p>a</p><p>b<br>c</p><p>&nbsp;</p>', 3],
    ['<p>a&nbsp;</p>', 2],
    ['👩‍👩‍👧🇩🇪e\u0301한', 4],
    ['e<b>\u0301</b>', 1],
    ['&lt;&amp;amp;&eacute;&#x1F600;&#65;&bogus;', 16],
    ['a\u200b&shy;b', 2],
    [`<p>a${widget(1, 'span', '<span>b</span>c')}d</p>${widget(1, 'div', '<div>e</div>f')}g`, 5],
    [widget(1, 'div').replace('<div', '<div data-deleted="T a A"'), 0],
    ['<pre>a\n  b</pre>', 4],
    ['<img alt="a > b"><!-- <p>x</p> --><style>p {}</style>a < b', 5],
  ])('counts %j as %i', (html, count) => {
    expect(countCharacters(html)).toBe(count);
  });

  it('gives the same for a value and for its canonical form', () => {
    check(
      fc.property(anyHtml, (html) => {
        const canonical = serialize(dom(html));
        expect([countCharacters(canonical), countWords(canonical), isBlank(canonical)]).toEqual([
          countCharacters(html),
          countWords(html),
          isBlank(html),
        ]);
      }),
    );
  });
});

describe('countWords', () => {
  it.each([
    ["<p>It's a well-<b>known</b> fact — no?</p>", 5],
    ['<p>a</p><p>b<br>c&nbsp;d</p>', 4],
    ['我喜欢北京。', 3],
    ['私は学生です', 4],
    ['안녕하세요 세계', 2],
  ])('counts %j as %i', (html, count) => {
    expect(countWords(html)).toBe(count);
  });
});

describe('isBlank', () => {
  it.each([
    '',
    ' ',
    '<p>&nbsp;&#160;&ensp;</p><p><br></p>',
    '<ul><li>\u200b</li></ul>',
    '<!-- a -->',
  ])('holds for %j', (html) => expect(isBlank(html)).toBe(true));

  it.each(['0', '<p><img src="a"></p>', '<video src="a"></video>', '<p></p><p>a</p>'])(
    'fails for %j',
    (html) => expect(isBlank(html)).toBe(false),
  );
});

describe('LineSum', () => {
  const long = '<p>some words <b>in</b> a line</p><pre>a\n b</pre>'.repeat(200);
  const length = (line) => line.length;

  it('equals a fresh sum after any splice, broken markup included', () => {
    const splice = fc.record({
      at: fc.nat(long.length),
      remove: fc.oneof(fc.nat(3), fc.nat(3000)),
      insert: fc.constantFrom(
        '',
        'x',
        '</p><p>',
        '<pre>',
        '<!--',
        '-->',
        '<a b="',
        '"',
        '<style>',
        '&',
      ),
    });
    check(
      fc.property(fc.array(splice, { maxLength: 8 }), (splices) => {
        const remembering = new LineSum(length);
        let html = long;
        remembering.of(html);
        for (const { at, remove, insert } of splices) {
          html = html.slice(0, at) + insert + html.slice(at + remove);
          expect(remembering.of(html)).toBe(new LineSum(length).of(html));
        }
      }),
    );
  });

  it('reads again only what is near an edit', () => {
    const measure = jest.fn(length);
    const sum = new LineSum(measure);
    sum.of(long + long);
    measure.mockClear();
    sum.of(`${long}<p>new</p>${long}`);
    expect(measure.mock.calls.length).toBeLessThan(100);
  });
});

describe('limitPassedBy', () => {
  it('names the limit', () => {
    expect(limitPassedBy('a'.repeat(MAX_LENGTH + 1))).toBe('length');
    expect(limitPassedBy('<div>'.repeat(MAX_DEPTH + 1))).toBe('depth');
    expect(limitPassedBy('<div/>'.repeat(MAX_DEPTH + 1))).toBe('depth');
    expect(limitPassedBy('<ul><li>'.repeat(MAX_DEPTH))).toBe('depth');
    expect(limitPassedBy('<div>'.repeat(MAX_DEPTH))).toBeUndefined();
  });

  it('does not take siblings without end tags for nesting', () => {
    for (const part of ['<p><b>a', '<li>a<br>', '<tr><td>a<td>b', '<svg><path/></svg>']) {
      expect(limitPassedBy(part.repeat(1000))).toBeUndefined();
    }
  });
});

it('counts a value with tracked changes as if they were accepted', () => {
  const del = (html) => `<del data-deleted="T a A">${html}</del>`;
  const html = `<p>one ${del('<em>two</em> <del>three</del> four')} <ins data-inserted="T a A">five</ins> <del>six</del></p>`;
  expect([countCharacters(html), countWords(html)]).toEqual(['one  five six'.length, 3]);
  expect(isBlank(`<p>${del('a<img src="b">')}</p><hr data-deleted="T a A">`)).toBe(true);
});
