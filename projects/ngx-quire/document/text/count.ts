import { LineSum } from './line-sum';
import { OBJECT } from './lines';
import { segmentsOf } from './segmenter';

// Scripts in which each code unit is a grapheme. Segmenting is a hundred times slower.
const NEEDS_SEGMENTING =
  /[^\t\x20-\u02ff\u0370-\u0482\u2010-\u2027\u20a0-\u20c0\u3000-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff5e]/;
const WRITTEN_WITHOUT_SPACES =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]/u;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

function countSegments(text: string, granularity: 'grapheme' | 'word'): number {
  let count = 0;
  for (const { isWordLike } of segmentsOf(text, granularity)) if (isWordLike !== false) count++;
  return count;
}

function charactersIn(line: string): number {
  const text = line.replace(/[\n\r\ufffc]/g, '');
  return NEEDS_SEGMENTING.test(text) ? countSegments(text, 'grapheme') : text.length;
}

function wordsIn(line: string): number {
  let count = 0;
  for (const token of line.replaceAll(OBJECT, ' ').split(/[\s—]+/)) {
    if (WRITTEN_WITHOUT_SPACES.test(token)) count += countSegments(token, 'word');
    else if (LETTER_OR_DIGIT.test(token)) count++;
  }
  return count;
}

const characters = /* @__PURE__ */ new LineSum(charactersIn);
const words = /* @__PURE__ */ new LineSum(wordsIn);

/** Counts visible graphemes. Markup, source indentation, breaks and pictures count for nothing, and a widget for one. */
export function countCharacters(html: string): number {
  return characters.of(html);
}

/** Counts words: by spaces, or by dictionary in Chinese, Japanese, Thai and their like. */
export function countWords(html: string): number {
  return words.of(html);
}
