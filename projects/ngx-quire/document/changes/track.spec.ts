import fc from 'fast-check';
import { EDITS } from '../../collab/text/random-edits.spec-helper';
import { anyHtml, check, dom } from '../html.spec-helper';
import { serialize } from '../serialize';
import { Blocks } from './blocks';
import { compare } from './compare';
import { listChanges } from './list';
import { acceptAll, rejectAll, resolve, resolveHtml } from './resolve';
import { revise } from './revise';
import { writeItems } from './write';

const stampOf = (author, second = 0) => ({ author, name: author, time: `T${second}` });
const canonical = (html) => serialize(dom(html));
const blocksOf = (html) => new Blocks().read(html);

/** As an editor shows it, after an edit of the final text. */
function suggest(value, after, stamp = stampOf('a'), start?, end = start) {
  const edit = {
    before: blocksOf(value),
    after: blocksOf(after),
    stamp,
  };
  const revision = revise({ ...edit, edited: start === undefined ? undefined : { start, end } });
  return canonical(revision?.pieces.join('') ?? after);
}

const sketch = (html) =>
  html
    .replace(/<ins [^>]*>(.*?)<\/ins>/g, '{$1}')
    .replace(/<del [^>]*>(.*?)<\/del>/g, '[$1]')
    .replace(/ data-(?:was|shape)="[^"]*"/g, '')
    .replace(/ data-(inserted|deleted|formatted)="[^"]*"/g, ' $1')
    .replace(/<\/?tbody>/g, '');
const table = (...rows) =>
  `<table><tbody>${rows.map((row) => `<tr>${[...row].map((cell) => `<td>${cell === '_' ? '<br>' : cell}</td>`).join('')}</tr>`).join('')}</tbody></table>`;

describe('one edit', () => {
  it.each([
    ['a word', '<p>a b</p>', '<p>a cat b</p>', [2], '<p>a {cat }b</p>'],
    ['a replacement', '<p>cat</p>', '<p>car</p>', [0, 3], '<p>[cat]{car}</p>'],
    [
      'bold',
      '<p>ab</p>',
      '<p>a<strong>b</strong></p>',
      [1, 2],
      '<p>a<strong><span formatted>b</span></strong></p>',
    ],
    ['a split', '<p>ab</p>', '<p>a</p><p>b</p>', [1], '<p inserted>a</p><p>b</p>'],
    [
      'a line after a heading',
      '<h1>a</h1>',
      '<h1>a</h1><p><br></p>',
      [1],
      '<h1>a</h1><p inserted><br></p>',
    ],
    [
      'a join',
      '<h1>a</h1><p>b</p>',
      '<h1>ab</h1>',
      [1, 2],
      '<h1 deleted>a</h1><h1 formatted>b</h1>',
    ],
    [
      'an item',
      '<ul><li>a</li></ul>',
      '<ul><li>a</li><li>b</li></ul>',
      [1],
      '<ul><li>a</li><li inserted>{b}</li></ul>',
    ],
    ['a last break', '<p>a</p>', '<p>a<br><br></p>', [1], '<p>a{<br><br>}</p>'],
    ['a picture', '<p>a<img src="b"></p>', '<p>a</p>', [1, 2], '<p>a[<img src="b">]</p>'],
    [
      'a row',
      table('a', 'b'),
      table('b'),
      [],
      '<table><tr deleted><td>[a]</td></tr><tr><td>b</td></tr></table>',
    ],
    [
      'a column',
      table('a_', '__'),
      table('_', '_'),
      [],
      '<table><tr><td deleted>[a]</td><td><br></td></tr><tr><td deleted><br></td><td><br></td></tr></table>',
    ],
  ])('tracks %s as one change', (_name, before, after, place, expected) => {
    const value = suggest(before, after, undefined, ...place);
    expect(sketch(value)).toBe(expected);
    expect([rejectAll(value), acceptAll(value)]).toEqual([before, after]);
    expect(listChanges(blocksOf(value))).toHaveLength(1);
  });

  it("removes one's own insertion, and marks another's", () => {
    const value = suggest('<p>a</p>', '<p>abc</p>');
    expect(sketch(suggest(value, '<p>ab</p>'))).toBe('<p>a{b}</p>');
    expect(sketch(suggest(value, '<p>ab</p>', stampOf('b')))).toBe('<p>a{b[c]}</p>');
  });

  it('keeps what is typed into a change out of it, tracked or not', () => {
    const value = suggest('<p>abc</p>', '<p>a</p>');
    const typed = value.replace('bc', 'bXc');
    expect(sketch(suggest(value, typed, stampOf('b'), 2))).toBe('<p>a[b]{X}[c]</p>');
    expect(sketch(suggest(value, typed, null, 2))).toBe('<p>a[b]X[c]</p>');
  });
});

describe('acceptAll and rejectAll', () => {
  it('leave ordinary ins and del, other entities and indentation be', () => {
    expect(acceptAll('<p>a<del>b</del></p>\n')).toBe('<p>a<del>b</del></p>\n');
    const html = '<ul>\n  <li>caf&eacute;<del data-deleted="T a A">s</del><del>b</del></li>\n</ul>';
    expect(acceptAll(html)).toBe('<ul><li>caf&eacute;<del>b</del></li></ul>');
    expect(() => acceptAll('<p><del data-deleted="T a A">s')).toThrow('every element is closed');
  });

  it.each([
    '<img src="x" onerror="a()">',
    '<script>',
    '<b onclick="a()">',
    '<a href="javascript:a()">',
    '<a href="javascript&colon;a()">',
    "<b title='x' onclick=a()>",
  ])('never make markup of %s', (was) => {
    const attribute = was.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
    const html = `<p data-formatted="T a A" data-was="|${attribute}"><span data-formatted="T a A" data-was="${attribute}">a</span></p>`;
    expect(rejectAll(html)).toBe('<p>a</p>');
  });
});

describe('any edits', () => {
  const START = `<h1>aa b</h1><ul><li>a</li><li>b<ul><li>a</li></ul></li></ul>${table('ab', '_a')}<p>b <em>a</em></p>`;
  const step = fc.record({
    who: fc.constantFrom('a', 'b'),
    what: fc.constantFrom(...Object.keys(EDITS)),
    choices: fc.array(fc.nat(1000), { minLength: 3, maxLength: 3 }),
  });
  const withoutOwn = (html, who) =>
    resolveHtml(html, 'reject', (_item, _aspect, { author }) => author === who);

  function play(steps) {
    let value = START;
    let final = START;
    steps.forEach(({ who, what, choices }, index) => {
      const root = dom(final || '<p><br></p>');
      const left = [...choices];
      const before = value;
      EDITS[what]({
        root,
        pick: (items) => items[left.pop() % items.length],
        marker: () => String.fromCharCode(0x4e00 + index),
      });
      final = canonical(serialize(root));
      value = suggest(value, final, stampOf(who, index));
      expect([rejectAll(value), acceptAll(value)]).toEqual([START, final]);
      // This is what the server asks of a suggestion.
      expect(withoutOwn(value, who)).toBe(withoutOwn(before, who));
    });
    return { value, final };
  }
  const steps = fc.array(step, { maxLength: 12, size: 'max' });
  const runs = Number(process.env['SEEDS'] ?? 100);

  it('are all rejected to the original, and accepted to the untracked result', () => {
    check(
      fc.property(steps, (all) => void play(all)),
      runs,
    );
  });

  it('can be accepted or rejected one by one', () => {
    check(
      fc.property(steps, fc.constantFrom('accept', 'reject'), fc.nat(), (all, verdict, choice) => {
        const played = play(all);
        let { value } = played;
        for (let blocks, changes; (changes = listChanges((blocks = blocksOf(value)))).length > 0;) {
          const { items, aspects, stamp } = changes[choice % changes.length];
          const isChosen = (item, aspect, { author }) =>
            items.has(item) && aspects.has(aspect) && author === stamp.author;
          value = canonical(
            writeItems(
              resolve(
                blocks.flatMap((block) => block.items),
                verdict,
                isChosen,
              ),
            ),
          );
        }
        expect(value).toBe(verdict === 'accept' ? played.final : START);
      }),
      runs / 2,
    );
  });

  it('lead from any content to any other', () => {
    check(
      fc.property(anyHtml.map(canonical), anyHtml.map(canonical), (before, after) => {
        const value = suggest(before, after);
        const textOf = (html) => dom(html).textContent.replace(/\s/g, '');
        expect([rejectAll(value), acceptAll(value)].map(textOf)).toEqual(
          [before, after].map(textOf),
        );
      }),
      runs,
    );
  });

  it('show in a comparison', () => {
    check(
      fc.property(steps, (all) => {
        const { final } = play(all);
        const stretches = [...compare(START, final)].filter(Boolean);
        const textOf = (resolveAll) =>
          stretches.map(({ html }) => dom(resolveAll(html)).textContent).join('');
        expect([textOf(rejectAll), textOf(acceptAll)]).toEqual([
          dom(START).textContent,
          dom(final).textContent,
        ]);
        expect(stretches.some(({ isChanged }) => isChanged)).toBe(final !== START);
      }),
      runs / 2,
    );
  });
});
