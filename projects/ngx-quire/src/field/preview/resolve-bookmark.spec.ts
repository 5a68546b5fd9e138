import { ɵNO_ARTEFACTS as NO_ARTEFACTS } from 'ngx-quire/document';
import { resolveBookmark } from './resolve-bookmark';
import { bookmark } from './type-ahead';

const rootOf = (innerHTML) => Object.assign(document.createElement('div'), { innerHTML });

/** The position in `target` of the `|` in `marked`. */
function resolve(marked, target) {
  const root = rootOf(marked);
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode() && !walker.currentNode.data.includes('|'));
  const text = walker.currentNode;
  const offset = text.data.indexOf('|');
  text.deleteData(offset, 1);
  const range = document.createRange();
  range.setStart(text, offset);
  range.collapse(true);
  return resolveBookmark(bookmark(root, range), rootOf(target), NO_ARTEFACTS).start;
}

describe('A bookmark', () => {
  it.each([
    ['<p>a|b</p>', '<p>ab</p>', 1],
    ['<p>|<br></p>', '<p><br></p>', 0],
    ['<p>a</p><p>|<br></p><p>b</p>', '<p>a</p><p><br></p><p>b</p>', 2],
    ['<p>a</p><p><br></p><p>|<br></p>', '<p>a</p><p><br></p><p><br></p>', 3],
    ['<p>\n  a   b|\n</p>', '<p>a b</p>', 3],
    ['<p>a   |b</p>', '<p>a b</p>', 2],
    ['<p>a|</p><p>b</p>', '<p>a</p><p><iframe></iframe></p><p>b</p>', 1],
    ['<p>a</p><p>|b</p>', '<p>a</p><p><iframe></iframe></p><p>b</p>', 4],
    ['<p>|a</p>', '<p><iframe></iframe></p><p>a</p>', 2],
    ['<p>abc|d</p>', '<p>a</p>', 1],
  ])('in %j is found again in %j', (marked, target, position) =>
    expect(resolve(marked, target)).toBe(position),
  );
});
