import { findMatches } from './matches';

/** The text with each match in brackets. */
function shown(text, wanted, { language = '', ...options } = {}) {
  const query = { text: wanted, matchCase: false, wholeWords: false, ...options };
  return findMatches(text, query, language).reduceRight(
    (all, { start, end }) => `${all.slice(0, start)}[${all.slice(start, end)}]${all.slice(end)}`,
    text,
  );
}
const check = (options) => (wanted, expected) =>
  expect(shown(expected.replace(/[[\]]/g, ''), wanted, options)).toBe(expected);

describe('findMatches', () => {
  it.each([
    ['aa', '[aa][aA]a'],
    ['a.*(', 'ab( [a.*(]'],
    ['ärger', '[ÄRGER] [A\u0308rger] arger'],
    ['e\u0301', '[é] [e\u0301] e'],
    ['e', 'é e\u0301 [e]'],
    ['οδος', '[ΟΔΟΣ] [οδος] [ΟΔΟΣ]Α'],
    ['ß', '[ß] [ẞ] ss'],
    ['ist', 'İİ [İst] [Ist] ıst'],
    ['𐐨', '[𐐀]'],
    ['a b', '[a\u00a0b] [a\u202fb] a\nb a\ufffcb'],
    ["it's", "[it’s] [it's]"],
    ['it’s', "[it’s] it's"],
    ['water', '[wa\u00adter]'],
    ['👍', '[👍] 👍🏽'],
    ['👩', '👩‍💻 👨‍👩‍👧 [👩]'],
    ['❤', '[❤\ufe0f] [❤]'],
    ['🇪🇸', '🇩🇪🇸🇪[🇪🇸]'],
    ['\ud83d', '👍'],
    ['', 'a'],
    ['\ufffc', 'a\ufffc'],
  ])('finds %j in %j', check({}));

  it.each([['Cat', 'cat [Cat] CAT']])('with its case, %j in %j', check({ matchCase: true }));

  it.each([['ılık', '[ILIK] İLİK ilik']])('in Turkish, %j in %j', check({ language: 'tr-TR' }));

  it.each([
    ['cat', "[cat] cats bobcat cat_1 cat2 ([cat]) [cat]'s\n[cat]\ufffc"],
    ['ber', 'über ü\u00adber [ber] 𐐀ber'],
    ['кот', '[Кот] котик'],
    ['a a', 'ba [a a]'],
    ['c++', '[c++]x abc++'],
    ['大学', '我在[大学]工作'],
    ['学', '我在大学工作'],
  ])('as a whole word, %j in %j', check({ wholeWords: true }));

  it('agrees with a plain search of random text', () => {
    let seed = 1;
    const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
    const letters = [...'aAbä .*\\[$(|^/-😀'];
    const some = (count) => Array.from({ length: count }, () => letters[random(letters.length)]);
    for (let run = 0; run < 500; run++) {
      const text = some(80).join('');
      const wanted = some(1 + random(2)).join('');
      expect(shown(text, wanted, { matchCase: true })).toBe(text.split(wanted).join(`[${wanted}]`));
    }
  });
});
