import fc from 'fast-check';
import { ɵNO_ARTEFACTS as NO_ARTEFACTS, ɵpointAt as pointAt } from 'ngx-quire/document';
import { ɵBlocks as Blocks } from 'ngx-quire/document/changes';
import { check, dom } from '../../document/html.spec-helper';
import { LiveContent } from '../../src/runtime/content/live-content';
import { findChange } from '../../src/runtime/edits/find-change';
import { FollowedRanges } from '../../src/runtime/ranges/followed-ranges';
import { Anchors } from './anchors';
import { MovedText } from './moved-text';

const blocksOf = (text) =>
  new Blocks().read(
    text
      .split('\n')
      .map((line) => `<p>${line || '<br>'}</p>`)
      .join(''),
  );

/** Anchors in an editor's content. `edit` shows other blocks: with a caret as an edit here, and otherwise as a peer's. */
function anchorsIn(first) {
  const htmlOf = (blocks) => blocks.map(({ html }) => html).join('');
  const content = new LiveContent(dom(htmlOf(first)), NO_ARTEFACTS);
  const ranges = new FollowedRanges(content);
  const anchors = new Anchors(first, (range) => ranges.follow(range));
  const edit = (blocks, caret?) => {
    const before = content.read();
    content.root.replaceChildren(...dom(htmlOf(blocks)).childNodes);
    if (content.read() === before) return;
    const hint = caret && {
      caret: caret(),
      caretNode: pointAt(content.root, caret(), NO_ARTEFACTS).node,
    };
    const change = findChange(content, before, hint ? 'local' : 'peer', hint);
    ranges.move(before, change);
    anchors.follow(blocks, change);
  };
  return Object.assign(anchors, { edit });
}

/** `[` and `]` stand around the thread's text. */
function anchored(marked) {
  const anchors = anchorsIn(blocksOf(marked.replace(/[[\]]/g, '')));
  anchors.place('a', { start: marked.indexOf('['), end: marked.indexOf(']') - 1 });
  return anchors;
}
function shown(anchors) {
  const [{ start, end }, text] = [anchors.rangeOf('a'), anchors.text.slice(0, -1)];
  return start < end
    ? `${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}`
    : text;
}
const plain = (marked) => blocksOf(marked.replace(/[[\]]/g, ''));

it.each([
  ['typing inside', 'a [cat] b', 'a [cart] b'],
  ['its like typed before it', 'a [cat] b', 'a c[cat] b'],
  ['its like typed after it', 'a [cat] b', 'a [cat]t b'],
  ['typing before it and inside at once', 'the [cat ran]', 'the cute [cattle slowly ran]'],
  ['a split', 'a [big cat] b', 'a [big\ncat] b'],
  ['edits on both sides at once', 'one\ntwo [cat] three\nfour', 'zero\n1\ntwo, [cat] 3\nfour five'],
  ['the deletion of its end', 'a [big cat] sat down', 'a [big ]down'],
  ['its deletion, beside its like', '[the cat, ]the dog', 'the dog'],
])('follows %s', (_name, before, after) => {
  const anchors = anchored(before);
  anchors.edit(plain(after));
  expect(shown(anchors)).toBe(after);
});

it.each([
  ['in a moved line', 'The cat sat.\nA [cat] ran.', 'A [cat] ran.\nThe cat sat.'],
  ['among new words', 'The [budget] is due.', 'We need a [budget] soon.'],
  ['reworded', 'We pay [forty pounds] a month.', 'We pay [forty-five pounds] a month.'],
  ['nowhere if only its like is left', 'The cat sat.\nA [cat] ran.', 'The cat sat.\nA dog ran.'],
  [
    'nowhere if only its twin is left',
    `${'x'.repeat(40)} [cat] ${'x'.repeat(40)} cat ${'x'.repeat(40)}`,
    `${'x'.repeat(40)} cat ${'x'.repeat(40)}`,
  ],
])('finds its quote %s', (_name, before, after) => {
  const anchors = anchorsIn(plain(after));
  anchors.use(new Map([['a', anchored(before).anchorOf('a')]]), () => false);
  expect(shown(anchors)).toBe(after);
});

it.each([
  ['a word with a twin', '[cat] and cat', [0, 3], 'and cat [cat]', 11],
  ['a part of a passage', 'a [cat] sat\na cat', [0, 9], '\na cat a [cat] sat', 16],
  [
    'a word that a longer passage passes',
    'one long line, [cat] cat',
    [0, 15],
    '[cat] one long line, cat',
    18,
  ],
  ['no copy', 'a [cat] or', [2, 5], 'a [cat] or cat', 12],
  ['no other text', 'a [cat] or', [2, 5], 'a or dog', 8],
])('goes with moved text: %s', (_name, before, [start, end], after, caret) => {
  const anchors = anchored(before);
  const moved = new MovedText(plain(before), { start, end }, anchors.ranges);
  anchors.edit(plain(after), () => caret);
  moved.arrive(plain(after), caret, anchors.ranges).forEach((range, id) => anchors.move(id, range));
  expect(shown(anchors)).toBe(after);
});

it('goes where someone else has moved it, once that text is here', () => {
  const [before, after] = ['a [cat] sat', 'a cat sat, my [cat]'];
  const [first, latest] = [before, after].flatMap((marked) => anchored(marked).anchorOf('a'));
  const anchors = anchorsIn(plain(before));
  for (const anchor of [[first], [first, latest]])
    anchors.use(new Map([['a', anchor]]), () => false);
  expect(shown(anchors)).toBe(before);
  anchors.edit(plain(after));
  anchors.findLost();
  expect([shown(anchors), anchors.hasLost]).toEqual([after, false]);
});

it('stays on its letters through any edits, and is found there again from what is stored', () => {
  const edit = fc.record({
    at: fc.nat(30),
    removed: fc.nat(3),
    added: fc.constantFrom('', 'a', 'b', 'ab', '\n'),
  });
  check(
    fc.property(fc.array(edit, { maxLength: 10 }), (edits) => {
      let [letters, anchors] = [[...'abab\nbaABBAab\naab'], anchored('abab\nba[abba]ab\naab')];
      for (const { at, removed, added } of edits) {
        const start = at % (letters.length + 1);
        const isInside = [letters.slice(0, start), letters.slice(start)].every((side) =>
          /[AB¶]/.test(side.join('')),
        );
        // Capitals are the thread's own letters. An edit either removes or adds.
        const own = isInside ? added.toUpperCase().replace('\n', '¶') : added;
        letters = [
          ...letters.slice(0, start),
          ...own,
          ...letters.slice(start + (added ? 0 : removed)),
        ];
        anchors.edit(
          blocksOf(letters.join('').toLowerCase().replaceAll('¶', '\n')),
          () => start + added.length,
        );
      }
      const expected = letters
        .join('')
        .replace(/[AB¶]+/, '[$&]')
        .toLowerCase()
        .replaceAll('¶', '\n');
      expect(shown(anchors)).toBe(expected);
      if (!expected.includes('[')) return;
      const [[, stored] = ['a', anchors.anchorOf('a')]] = anchors.takeOutdated();
      anchors = anchorsIn(plain(expected));
      anchors.use(new Map([['a', stored]]), () => false);
      expect(shown(anchors)).toBe(expected);
    }),
  );
});
