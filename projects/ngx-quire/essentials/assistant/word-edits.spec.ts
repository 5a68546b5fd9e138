import fc from 'fast-check';
import { ɵpositionText as positionText } from 'ngx-quire/document';
import { wordEdits } from './word-edits';

const editsOf = (before, after) => wordEdits(before, after, positionText(before));

it('replaces whole words and phrases, across lines, formats and pictures', () =>
  expect(
    editsOf(
      '<p>teh <b>cat</b><img src="x"> sat</p><p>in order to go</p>',
      '<p>the <b>big cat</b><img src="x"> sat</p><p>so as to go</p>',
    ),
  ).toEqual([
    { start: 0, end: 3, text: 'the' },
    { start: 4, end: 7, text: 'big cat' },
    { start: 13, end: 21, text: 'so as' },
  ]));

it('gives up if the markup differs, or the text has more than the HTML', () => {
  expect(editsOf('<p>a b</p>', '<p>a <b>b</b></p>')).toBeUndefined();
  expect(wordEdits('<p>a b</p>', '<p>a c</p>', 'a deleted b')).toBeUndefined();
  expect(wordEdits('<p>a</p>', '<p>b</p>', 'a deleted')).toBeUndefined();
});

it('leads from any text to any other, and splits no character', () => {
  const texts = fc
    .array(fc.constantFrom('a', 'bc', ' ', ' ', '.', '字', '😀', 'e\u0301'), {
      minLength: 1,
      maxLength: 12,
    })
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(texts, texts, (before, after) => {
      const result = wordEdits(before, after, before).reduceRight((text, edit) => {
        expect(/\p{Cs}/u.test(text.slice(0, edit.start) + '|' + text.slice(edit.end))).toBe(false);
        return text.slice(0, edit.start) + edit.text + text.slice(edit.end);
      }, before);
      expect(result).toBe(after);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
