import fc from 'fast-check';
import { ɵBlocks as Blocks } from 'ngx-quire/document/changes';
import { check } from '../../document/html.spec-helper';
import { Anchors } from './anchors';

const blocksOf = (text) =>
  new Blocks().read(
    text
      .split('\n')
      .map((line) => `<p>${line || '<br>'}</p>`)
      .join(''),
  );

/** `[` and `]` stand around the thread's text. */
function anchored(marked) {
  const anchors = new Anchors(blocksOf(marked.replace(/[[\]]/g, '')));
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
  anchors.follow(plain(after));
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
  const anchors = new Anchors(plain(after));
  anchors.use(new Map([['a', anchored(before).anchorOf('a')]]), () => false);
  expect(shown(anchors)).toBe(after);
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
        anchors.follow(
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
      anchors = new Anchors(plain(expected));
      anchors.use(new Map([['a', stored]]), () => false);
      expect(shown(anchors)).toBe(expected);
    }),
  );
});
