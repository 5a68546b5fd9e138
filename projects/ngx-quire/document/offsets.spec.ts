import fc from 'fast-check';
import { NO_ARTEFACTS } from './artefacts';
import { BlockCache } from './block-cache';
import { anyHtml, check, dom } from './html.spec-helper';
import { offsetOf, pointAt } from './offsets';
import { serialize } from './serialize';
import { isBlock } from './tags';

/** The position of the `|` in the HTML. */
function caretIn(html) {
  const root = dom(html.replace('|', '<!---->'));
  const marker = document.createNodeIterator(root, NodeFilter.SHOW_COMMENT).nextNode();
  const node = marker.parentNode;
  return offsetOf(root, { node, offset: [...node.childNodes].indexOf(marker) }, NO_ARTEFACTS);
}

describe('offsets', () => {
  it.each([
    ['<p>|ab</p>', 0],
    ['<p>a<b>\u200bb|</b></p>', 2],
    ['<p>ab</p><p>|c</p>', 3],
    ['<p>ab<br></p><p>|c</p>', 3],
    ['<p>a<br>|b</p>', 2],
    ['<p><br>|</p><p>a</p>', 0],
    ['<p><img>|</p>', 1],
    ['<p>\u200b</p><p>|a</p>', 1],
    ['<ul><li>a<ul><li>|b</li></ul></li></ul>', 2],
    ['<table><tr><td></td><td>|a</td></tr></table>', 1],
    ['<p>a</p>|<p>b</p>', 2],
    ['<p>a</p><p>b</p>|', 3],
  ])('puts the caret of %j at %i', (html, position) => {
    expect(caretIn(html)).toBe(position);
  });

  it('are the same where blocks are measured once', () => {
    check(
      fc.property(anyHtml, fc.constantFrom('before', 'after'), (html, side) => {
        const root = dom(serialize(dom(html)));
        const cache = new BlockCache(root, NO_ARTEFACTS, () => undefined);
        cache.read();
        const reading = { ...NO_ARTEFACTS, versionOf: (block) => cache.versionOf(block) };
        const end = offsetOf(root, pointAt(root, Infinity, NO_ARTEFACTS), NO_ARTEFACTS);
        for (let position = 0; position <= end + 2; position++) {
          const point = pointAt(root, position, NO_ARTEFACTS, side);
          const { node, offset } = pointAt(root, position, reading, side);
          expect([node === point.node, offset]).toEqual([true, point.offset]);
          expect(offsetOf(root, point, reading)).toBe(offsetOf(root, point, NO_ARTEFACTS));
        }
      }),
      100,
    );
  });

  it('finds every position again from its point', () => {
    check(
      fc.property(anyHtml, fc.constantFrom('before', 'after'), (html, side) => {
        const root = dom(serialize(dom(html)));
        // The DOM has one point for both the end of loose text and the start of a rule after it.
        const rules = [...root.querySelectorAll('hr')];
        fc.pre(rules.every(({ previousSibling }) => !previousSibling || isBlock(previousSibling)));
        const end = offsetOf(root, pointAt(root, Infinity, NO_ARTEFACTS), NO_ARTEFACTS);
        for (let position = 0; position <= end; position++) {
          const point = pointAt(root, position, NO_ARTEFACTS, side);
          expect(offsetOf(root, point, NO_ARTEFACTS)).toBe(position);
        }
      }),
      100,
    );
  });
});
