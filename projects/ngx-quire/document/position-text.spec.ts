import fc from 'fast-check';
import { NO_ARTEFACTS } from './artefacts';
import { anyHtml, check, dom } from './html.spec-helper';
import { offsetOf } from './offsets';
import { positionText } from './position-text';
import { serialize } from './serialize';

describe('positionText', () => {
  it.each([
    ['', ''],
    ['<p>a&amp;<strong>b&nbsp;</strong></p><p><br></p>', 'a&b\u00a0\n\n'],
    ['<p>a<br>b<br><br></p>', 'a\nb\n\n'],
    ['<p><img alt="a>b"><video><source src="a"></video></p><hr>', '\ufffc\ufffc\n\ufffc'],
    ['<li>a<ul><li>b</li></ul></li><li>c</li>', 'a\nb\nc\n'],
    ['<tr><td></td><td>a</td></tr>', '\na\n'],
    ['<pre>\n\na\nb</pre>', '\na\nb\n'],
    ['<div></div><p><a id="a"></a></p>', '\n'],
  ])('reads %j as %j', (html, text) => {
    expect(positionText(html)).toBe(text);
  });

  it('has each text where the DOM walker has it', () => {
    check(
      fc.property(anyHtml, (source) => {
        const html = serialize(dom(source));
        const root = dom(html);
        const text = positionText(html);
        const texts = document.createNodeIterator(root, NodeFilter.SHOW_TEXT);
        for (let node; (node = texts.nextNode());) {
          if (!node.data.trim()) continue;
          const start = offsetOf(root, { node, offset: 0 }, NO_ARTEFACTS);
          expect(text.slice(start, start + node.length)).toBe(node.data);
        }
        const node = root.appendChild(dom('a'));
        expect(offsetOf(root, { node, offset: 0 }, NO_ARTEFACTS)).toBe(text.length);
      }),
    );
  });
});
