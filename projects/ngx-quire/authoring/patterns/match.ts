import { ɵBLOCKS as BLOCKS } from 'ngx-quire/document';
import type { BlockPattern, InlinePattern, ReplacementPattern, TextPattern } from './patterns';

export interface TypedLine {
  /** Up to the caret. */
  readonly text: string;
  readonly trigger: 'space' | 'enter';
  /** Whether a block pattern may act here. */
  readonly startsParagraph: boolean;
  readonly isAtEnd: boolean;
}

/** `from` and `to` are indices in the line: of all that matched, or of a block's mark. */
export type Match = { readonly from: number; readonly to: number } & (
  | { readonly kind: 'inline'; readonly pattern: InlinePattern }
  | { readonly kind: 'block'; readonly pattern: BlockPattern; readonly className?: string }
  | { readonly kind: 'replacement' | 'line'; readonly pattern: ReplacementPattern }
);

// In scripts without spaces, a mark may follow a letter directly.
const IN_WORD =
  /[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\p{Script=Arabic}\p{Script=Hebrew}\d\\]/u;
const CLASS_WORD = /^[a-z\d][\w+#.-]{0,29}$/;
const CLOSING_PUNCTUATION = '.,;:!?)"\'’”。，、；：！？）';

/** The pattern with the longest mark that the line satisfies. Of equals, the first. */
export function findMatch(patterns: readonly TextPattern[], line: TypedLine): Match | undefined {
  let best: Match | undefined;
  for (const pattern of patterns) {
    if (best && best.pattern.start.length >= pattern.start.length) continue;
    if ('replacement' in pattern) best = matchReplacement(pattern, line) ?? best;
    else if ('end' in pattern) best = matchInline(pattern, line.text) ?? best;
    else best = matchBlock(pattern, line) ?? best;
  }
  return best;
}

function matchReplacement(pattern: ReplacementPattern, line: TypedLine): Match | undefined {
  const { text } = line;
  if (!text.endsWith(pattern.start)) return undefined;
  const [from, to] = [text.length - pattern.start.length, text.length];
  const isBlock = [...pattern.replacement.matchAll(/<([a-z\d]+)/gi)].some(([, name]) =>
    BLOCKS.has(name.toLowerCase()),
  );
  if (isBlock) {
    return from === 0 && line.startsParagraph && line.isAtEnd
      ? { kind: 'line', pattern, from, to }
      : undefined;
  }
  const before = text[from - 1] ?? ' ';
  const continues = IN_WORD.test(text[from]) ? IN_WORD.test(before) : before === text[from];
  return continues ? undefined : { kind: 'replacement', pattern, from, to };
}

function matchInline(pattern: InlinePattern, text: string): Match | undefined {
  const { start, end } = pattern;
  let to = text.length;
  while (!text.endsWith(end, to) && to > 0 && CLOSING_PUNCTUATION.includes(text[to - 1])) to--;
  if (!text.endsWith(end, to)) return undefined;

  const contentEnd = to - end.length;
  if (/\s/.test(text[contentEnd - 1] ?? ' ') || text[contentEnd - 1] === end[0]) return undefined;
  for (let from = contentEnd - start.length - 1; from >= 0; from--) {
    if (!text.startsWith(start, from)) continue;
    const [before, first] = [text[from - 1] ?? ' ', text[from + start.length]];
    const opens =
      !IN_WORD.test(before) && before !== start[0] && !/\s/.test(first) && first !== start.at(-1);
    if (opens) return { kind: 'inline', pattern, from, to };
  }
  return undefined;
}

function matchBlock(pattern: BlockPattern, line: TypedLine): Match | undefined {
  const { text, trigger } = line;
  const mark = pattern.start.trimEnd();
  if (!line.startsParagraph || trigger !== (pattern.trigger ?? 'space')) return undefined;
  const fits = trigger === 'space' ? text === mark : line.isAtEnd && text.startsWith(mark);
  const to = text.length - text.slice(mark.length).trimStart().length;
  if (!fits) return undefined;
  const word = text.slice(to).trimEnd().toLowerCase();
  return pattern.classPrefix !== undefined && CLASS_WORD.test(word)
    ? { kind: 'block', pattern, from: 0, to: text.length, className: pattern.classPrefix + word }
    : { kind: 'block', pattern, from: 0, to };
}
