import { countCharacters, countWords } from './count';
import { segmentsOf } from './segmenter';

describe('without Intl.Segmenter', () => {
  const { Segmenter } = Intl;
  beforeAll(() => Object.assign(Intl, { Segmenter: undefined }));
  afterAll(() => Object.assign(Intl, { Segmenter }));

  it.each(['e\u0301', '👍🏽', '👨‍👩‍👧', '🇩🇪', '1️⃣', '𠮷'])('counts %s as one character', (sign) =>
    expect(countCharacters(`<p>a${sign}${sign}</p>`)).toBe(3),
  );

  it('counts each Han character as a word', () => expect(countWords('<p>a 中文b。</p>')).toBe(4));

  it('finds the word at a place', () => {
    const words = segmentsOf("it isn't so", 'word');
    expect([2, 3, 7].map((at) => words.containing(at)?.segment)).toEqual([
      undefined,
      "isn't",
      "isn't",
    ]);
  });
});
