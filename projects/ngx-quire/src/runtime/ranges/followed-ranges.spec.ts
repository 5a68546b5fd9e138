import fc from 'fast-check';
import {
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  ɵpositionText as positionText,
  ɵserializeBlocks as serializeBlocks,
} from 'ngx-quire/document';
import { anyHtml, check, dom } from '../../../document/html.spec-helper';
import { LiveContent } from '../content/live-content';
import { findChange } from '../edits/find-change';
import { FollowedRanges } from './followed-ranges';

const htmlOf = (marked) =>
  marked
    .replace(/[[\]|]/g, '')
    .split('\n')
    .map((line) => `<p>${line || '<br>'}</p>`)
    .join('');

function start(html) {
  const content = new LiveContent(dom(html), NO_ARTEFACTS);
  const ranges = new FollowedRanges(content);
  const show = (next) => content.root.replaceChildren(...dom(next).childNodes);
  const edit = (next, origin = 'local', hint?) => {
    const before = content.read();
    show(next);
    if (content.read() !== before) ranges.move(before, findChange(content, before, origin, hint));
  };
  return { content, ranges, show, edit };
}

function marked(text, range) {
  const { start, end } = range ?? {};
  return range ? `${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}` : text;
}

/** `[` and `]` stand around the range, and `|` is the caret. A step may begin with its origin. */
it.each([
  ['typing inside', 'a [cat] b', 'a [car|t] b'],
  ['its like typed at either edge', 'a [cat] b', 'a c|[cat] b', 'a c[cat]t| b'],
  ['Enter inside and before', 'a [big cat]', 'a [big\n|cat]', '\n|a [big\ncat]'],
  ['edits on both sides at once', 'one\ntwo [cat] three', 'peer:zero\none\ntwo, [cat] 3'],
  [
    'its deletion, and undo and redo',
    'a [cat] b',
    'a |b',
    'undo:a [cat] b',
    'redo:a b',
    'undo:a [cat] b',
  ],
  [
    'keys that one undo takes back',
    'a [cat].',
    'a [ca]|.',
    'a [c]|.',
    'a |.',
    'a|.',
    'undo:a [cat].',
  ],
  ['the loss of its start', 'a [big cat].', 'a |[cat].', 'undo:a [big cat].'],
  [
    'undo beside its like',
    'cat and [cat].',
    'cat and |.',
    '|.',
    'undo:cat and .',
    'undo:cat and [cat].',
  ],
  ['an undo after a peer has typed', 'a [cat] sat', 'a |sat', 'peer:a sad', 'undo:a [cat] sad'],
  ['the undo of a peer', 'x\na [cat]\ny', 'peer:x\ny', 'peer:x\na [cat]\ny'],
  ['the same word typed anew', 'a [cat].', 'a |.', 'a cat|.'],
  ['an empty range', 'ab[]c', 'abx|[]c', 'a|[]', 'undo:abx[]c'],
])('follows %s', (_name, first, ...steps) => {
  const { ranges, edit } = start(htmlOf(first));
  const { range } = ranges.follow({ start: first.indexOf('['), end: first.indexOf(']') - 1 });
  for (const step of steps) {
    const [text, origin] = step.split(':').reverse();
    const caret = text.replace(/[[\]]/g, '').indexOf('|');
    edit(htmlOf(text), origin, caret < 0 ? undefined : { caret });
    expect(marked(ranges.text().slice(0, -1), range())).toBe(text.replace('|', ''));
  }
});

it('keeps an empty range on the side that its bias names, until a load or `stop`', () => {
  const { ranges, edit } = start('<p>ab</p>');
  const all = ['before', 'after', 'after'].map((bias) =>
    ranges.follow({ start: 1, end: 1 }, { bias }),
  );
  all[2].stop();
  edit('<p>axb</p>');
  expect(all.map(({ range }) => range().start)).toEqual([1, 2, 1]);
  ranges.loseAll();
  expect([all[0].range(), all[1].range()]).toEqual([undefined, undefined]);
});

it('takes positions that are given in the middle of an edit to be of the text then', () => {
  const { content, ranges, show } = start('<p>cat</p>');
  const early = ranges.follow({ start: 0, end: 3 });
  show('<p>a cat</p>');
  const late = ranges.follow({ start: 2, end: 5 });
  show('<p>a big cat</p>');
  ranges.move('<p>cat</p>', findChange(content, '<p>cat</p>', 'local'));
  expect([early.range(), late.range()]).toEqual(Array(2).fill({ start: 6, end: 9 }));
});

it('has the text of any content after any edits', () => {
  const canonical = (html) => serializeBlocks(dom(html), NO_ARTEFACTS, 'store') || '<p><br></p>';
  check(
    fc.property(anyHtml, fc.array(anyHtml, { minLength: 2, maxLength: 4 }), (same, parts) => {
      const [first, ...later] = parts.map((part) => canonical(same + part + same));
      const { content, ranges, edit } = start(first);
      ranges.follow({ start: 0, end: 1 });
      for (const html of later) {
        edit(html);
        expect(ranges.text()).toBe(positionText(content.readBlocks()));
      }
    }),
  );
});
