import fc from 'fast-check';
import { NO_ARTEFACTS } from './artefacts';
import { anyHtml, check, dom } from './html.spec-helper';
import { serialize } from './serialize';

const canonical = (html) => serialize(dom(html));
const live = (html) => serialize(dom(html), NO_ARTEFACTS, 'live');

describe('serialize', () => {
  it.each([
    ['', ''],
    ['<p><br></p>', ''],
    ['<h1 style="color: red"><b></b></h1>', ''],
    ['<p></p><p></p>', '<p><br></p><p><br></p>'],
    ['a <b>b</b><hr>c', '<p>a <strong>b</strong></p><hr><p>c</p>'],
    ['<ul>\n  <li> a \n b </li>\n</ul>', '<ul><li>a b</li></ul>'],
    ['<p>a <i> b </i> c</p>', '<p>a <em>b </em>c</p>'],
    ['<p>a<br></p><p>b<br><br></p>', '<p>a</p><p>b<br><br></p>'],
    ['<p>\u200ba\ufeff</p>', '<p>a</p>'],
    ['<p><b>a</b><br><b>b</b></p>', '<p><strong>a<br>b</strong></p>'],
    ['<p><i><b>a</b></i><b>b</b></p>', '<p><strong><em>a</em>b</strong></p>'],
    [
      '<p><b><a href="/">a</a></b><a href="/">b</a></p>',
      '<p><a href="/"><strong>a</strong>b</a></p>',
    ],
    ['<p><a href="/"></a><a name="n"></a>a</p>', '<p><a name="n"></a>a</p>'],
    ['<a href="/"><p>a</p></a>', '<a href="/"><p>a</p></a>'],
    ['<pre>\n\na<br> b</pre>', '<pre>\n\na\n b</pre>'],
    ['<p style="white-space:pre-wrap">a  b</p>', '<p style="white-space: pre-wrap;">a  b</p>'],
    ['<p title="<&quot;>" class="" id=a>&lt;</p>', '<p id="a" title="&lt;&quot;&gt;">&lt;</p>'],
    [
      '<p><span style="FONT-SIZE:9px"><span style="color:rgb(255,0,0)">a</span></span></p>',
      '<p><span style="color: #ff0000; font-size: 9px;">a</span></p>',
    ],
    [
      '<p style="background:url(data:a;b#FFF)">a</p>',
      '<p style="background: url(data:a;b#FFF);">a</p>',
    ],
  ])('writes %j as %j', (html, expected) => {
    expect(canonical(html)).toBe(expected);
  });

  it('keeps relative font sizes nested', () => {
    const html =
      '<p><span style="font-size: 2em;"><span style="font-size: 2em;">a</span></span></p>';
    expect(canonical(html)).toBe(html);
  });

  it("drops an editor's no-break spaces between words, and keeps the author's", () => {
    expect(live('<p>a&nbsp;<b>b</b>&nbsp; c&nbsp;</p>')).toBe(
      '<p>a <strong>b</strong>&nbsp; c&nbsp;</p>',
    );
    const entered = serialize(dom('<p>10&nbsp;km</p>'), NO_ARTEFACTS, 'enter');
    expect(live(entered.replace('&nbsp;', ' '))).toBe('<p>10&nbsp;km</p>');
  });

  it('leaves its own output as it is', () => {
    check(
      fc.property(anyHtml, (html) => void expect(canonical(canonical(html))).toBe(canonical(html))),
    );
  });

  it('reads back from an editor what went into it', () => {
    check(
      fc.property(anyHtml, (html) => {
        expect(live(serialize(dom(html), NO_ARTEFACTS, 'enter'))).toBe(canonical(html));
      }),
    );
  });

  it('keeps every letter and picture, with its emphasis', () => {
    const letters = (root) => {
      const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
      const found = [];
      while (walker.nextNode()) {
        const { data, parentElement } = walker.currentNode as Text;
        const marks = ['b, strong', 'em', 'u', 'code'].map((tags) => !!parentElement.closest(tags));
        found.push(...[...data.replace(/\s/g, '')].map((letter) => `${letter} ${marks}`));
      }
      return [found, root.querySelectorAll('img').length];
    };
    check(
      fc.property(anyHtml, (html) => {
        expect(letters(dom(canonical(html)))).toEqual(letters(dom(html)));
      }),
    );
  });
});
