import type { EditorSelection } from 'ngx-quire';
import { ɵsegmentsOf as segmentsOf } from 'ngx-quire/document';

export interface Query {
  readonly text: string;
  readonly matchCase: boolean;
  readonly wholeWords: boolean;
}

/** What a keyboard types stands for its typographic forms too. */
const ALIKE: Readonly<Record<string, string>> = {
  ' ': '[ \u00a0\u202f\u2007\u2009]',
  "'": "['‘’]",
  '"': '["“”„]',
  '-': '[\\-\u2010\u2011]',
};

const WORD = /^[\p{L}\p{N}\p{M}_]/u;
/** These scripts have no spaces, so only a dictionary knows where their words end. */
const UNSPACED =
  /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}]/u;
/** Marks, joiners, Korean jamo, and the halves of emoji. Asking a segmenter about every other character would be slow. */
const MAY_COMBINE = /\p{M}|[\u1100-\u11ff\u{10000}-\u{10ffff}]|\p{Cs}|\u200d/u;
const CONTEXT = 32;

/** Lower case with the same length, so that an index stays a position. Only Turkic languages pair `I` with `ı`. */
function fold(text: string, language: string): string {
  const dotted = /^(?:tr|az)\b/i.test(language) ? text.replaceAll('I', 'ı') : text;
  return dotted.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** An accent may be a character of its own, an emoji may ask for colour, and a word may have soft hyphens. */
function patternOf(text: string): RegExp {
  const parts = Array.from(segmentsOf(text.replaceAll('\ufe0f', ''), 'grapheme'), ({ segment }) => {
    const forms = new Set([segment, segment.normalize('NFC'), segment.normalize('NFD')]);
    const spelled = [...forms].map((form) =>
      Array.from(form, (letter) => `${ALIKE[letter] ?? escaped(letter)}\ufe0f?`).join(''),
    );
    return `(?:${spelled.join('|')})`;
  });
  return new RegExp(parts.join('\u00ad?'), 'g');
}

function isBoundary(text: string, at: number, kind: 'grapheme' | 'word'): boolean {
  let from = Math.max(at - CONTEXT, 0);
  // Flags pair up from the start of their run.
  while (from > 0 && /\ud83c|[\udde6-\uddff]/.test(text[from])) from--;
  const found = segmentsOf(text.slice(from, at + CONTEXT), kind).containing(at - from);
  return !found || found.index === at - from;
}

function isEdge(text: string, at: number, wholeWords: boolean): boolean {
  if (at === 0) return true;
  if (MAY_COMBINE.test(text[at - 1] + text[at]) && !isBoundary(text, at, 'grapheme')) return false;
  if (!wholeWords) return true;
  const before = [...text.slice(Math.max(at - 3, 0), at).replace(/\u00ad$/, '')].pop() ?? '';
  const after = [...text.slice(at, at + 3).replace(/^\u00ad/, '')][0] ?? '';
  if (!WORD.test(before) || !WORD.test(after)) return true;
  return UNSPACED.test(before + after) && isBoundary(text, at, 'word');
}

/** The matches in order. None overlaps another, or has a line's end, an object or a part of a character. */
export function findMatches(text: string, query: Query, language = ''): EditorSelection[] {
  if (/^\ufe0f*$|[\n\ufffc]/.test(query.text)) return [];
  const [searched, wanted] = [text, query.text].map((each) =>
    query.matchCase ? each : fold(each, language),
  );
  const pattern = patternOf(wanted);
  const matches: EditorSelection[] = [];
  for (let found; (found = pattern.exec(searched));) {
    const match = { start: found.index, end: pattern.lastIndex };
    const isWhole =
      isEdge(text, match.start, query.wholeWords) && isEdge(text, match.end, query.wholeWords);
    if (isWhole) matches.push(match);
    else pattern.lastIndex = match.start + 1;
  }
  return matches;
}
