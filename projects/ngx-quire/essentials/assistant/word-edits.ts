import {
  ɵVOIDS as VOIDS,
  ɵalign as align,
  ɵtokenize as tokenize,
  ɵunescapeHtml as unescapeHtml,
} from 'ngx-quire/document';

/** Positions count from the start of the old content. */
export interface WordEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Each is an edit of its own for the editor. */
const MAX_EDITS = 100;
/** A word, or one other character. Scripts without spaces go letter by letter. */
const WORD = /(?:(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}])[\p{L}\p{N}'’]\p{M}*)+|[^]\p{M}*/gu;

const withPlainSpaces = (text: string): string => text.replaceAll('\u00a0', ' ');

/** The texts of canonical HTML, and all the markup between them. What is in a widget is markup. */
function split(html: string): { texts: string[]; markup: string } {
  const texts: string[] = [];
  let markup = '';
  let widgetDepth = 0;
  for (const { kind, name, source } of tokenize(html)) {
    const isText = kind === 'text' && widgetDepth === 0;
    if (isText) texts.push(withPlainSpaces(unescapeHtml(source)));
    markup += isText ? '\0' : source;
    if (kind === 'end' && widgetDepth > 0) widgetDepth--;
    const isSealed = widgetDepth > 0 || source.includes(' contenteditable="false"');
    if (kind === 'start' && !VOIDS.has(name) && isSealed) widgetDepth++;
  }
  return { texts, markup };
}

function editsOf(before: string, after: string, offset: number, hasLinks: boolean): WordEdit[] {
  const old = before.match(WORD) ?? [];
  const fresh = after.match(WORD) ?? [];
  const pairs = align(old, fresh);
  // A space that stays between two changes would cut a new phrase into single words.
  const kept = pairs.filter(([a, b], index) => {
    const follows =
      a + b === 0 || (pairs[index - 1]?.[0] === a - 1 && pairs[index - 1][1] === b - 1);
    const [nextA, nextB] = pairs[index + 1] ?? [old.length, fresh.length];
    return old[a] !== ' ' || follows || (nextA === a + 1 && nextB === b + 1);
  });
  const edits: WordEdit[] = [];
  let a = 0;
  let b = 0;
  let start = offset;
  for (const [x, y] of [...kept, [old.length, fresh.length]]) {
    const end = start + old.slice(a, x).join('').length;
    const text = fresh.slice(b, y).join('');
    if (start < end || text) edits.push({ start, end, text });
    start = end + (old[x]?.length ?? 0);
    a = x + 1;
    b = y + 1;
  }
  return widened(edits, old, offset, hasLinks ? offset + before.length : -1);
}

/**
 * Makes an insertion at `from` or `to` replace the word there. At the start of a text it would take the
 * format before it, and at the end of a link it would be left outside.
 */
function widened(
  edits: readonly WordEdit[],
  words: readonly string[],
  from: number,
  to: number,
): WordEdit[] {
  const first = words[0] ?? '';
  const last = words.at(-1) ?? '';
  const result: WordEdit[] = [];
  for (const edit of edits) {
    let { start, end, text } = edit;
    const previous = result.at(-1);
    if (start === end && start === from) {
      end += first.length;
      text += first;
    } else if (start === end && end === to && previous?.end !== end) {
      start -= last.length;
      text = last + text;
    }
    if (previous?.end !== start) result.push({ start, end, text });
    else result[result.length - 1] = { start: previous.start, end, text: previous.text + text };
  }
  return result;
}

/**
 * The words to replace so that one canonical HTML becomes another, if only their words differ. `text` has
 * one character for each position of `before`.
 */
export function wordEdits(before: string, after: string, text: string): WordEdit[] | undefined {
  const old = split(before);
  const fresh = split(after);
  // Words go in as HTML, which would lose the white space of code.
  if (old.markup !== fresh.markup || old.markup.includes('<pre')) return undefined;
  const plain = withPlainSpaces(text);
  const edits: WordEdit[] = [];
  let position = 0;
  for (const [index, own] of old.texts.entries()) {
    const start = plain.indexOf(own, position);
    // Other text in between, such as a proposed deletion, is not accounted for.
    if (start < 0 || /[^\n\ufffc]/.test(plain.slice(position, start))) return undefined;
    edits.push(...editsOf(own, fresh.texts[index], start, old.markup.includes('<a ')));
    position = start + own.length;
  }
  const isAll = !/[^\n\ufffc]/.test(plain.slice(position));
  return isAll && edits.length <= MAX_EDITS ? edits : undefined;
}
