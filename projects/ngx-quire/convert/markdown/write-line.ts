import type { HtmlNode } from '../html/tree';
import type { Context } from './context';
import { faultsIn, firstOf, lastOf } from './delimiters';
import type { Fault } from './delimiters';
import type { Marks } from './emphasis';
import { codeSpan, entityOf, escapeText } from './escape';
import { BLOCK_TAG } from './raw-html';
import { readLine } from './read-line';
import type { Token } from './read-line';

/** A heading and a cell have one line of Markdown, in which no block can start. */
export type LineKind = 'paragraph' | 'heading' | 'cell';

/** Mending one emphasis can spoil its neighbour. Such chains are cut, to keep the time linear. */
const MAX_ROUNDS = 8;

/** Without the emphasis that was dropped, and with neighbouring texts as one. */
function joined(tokens: readonly Token[], { allowsHtml }: Context): Token[] {
  const result: Token[] = [];
  for (const token of tokens) {
    const last = result.at(-1);
    const isText = token.kind === 'text' || token.kind === 'code';
    if (isText && last?.kind === token.kind) last.value += token.value;
    else if ('pair' in token ? allowsHtml || !token.pair.hasFailed : !isText || token.value)
      result.push(token);
  }
  return result;
}

/** Markdown's own break needs a line after it. Where there is none, it takes a tag, or a space. */
function withBreaks(tokens: Token[], kind: LineKind, context: Context): Token[] {
  let end = tokens.length;
  while (tokens[end - 1]?.kind === 'break') end--;
  return tokens.map((token, at) => {
    if (token.kind !== 'break') return token;
    const next = tokens.at(at + 1);
    const isBeforeBlock = next?.kind === 'markup' && BLOCK_TAG.test(next.value);
    if (kind === 'paragraph' && at < end && !isBeforeBlock) return { ...token, value: '\\\n' };
    if (context.allowsHtml) return { kind: 'markup', value: '<br>' };
    context.warnings.add('formatting', 'A line break was left out.');
    const isBetween = at > 0 && at < end && tokens[at - 1].kind !== 'break';
    return { kind: 'text', value: isBetween ? ' ' : '' };
  });
}

function piecesOf(tokens: readonly Token[], kind: LineKind): string[] {
  let tildes = 0;
  for (const token of tokens)
    tildes += ('pair' in token ? token.pair.emphasis.sign : token.value).split('~', 3).length - 1;
  let isInLink = false;
  return tokens.map((token, at) => {
    if ('pair' in token) {
      const { emphasis, hasFailed } = token.pair;
      return hasFailed ? `<${token.kind === 'close' ? '/' : ''}${emphasis.tag}>` : emphasis.sign;
    }
    if (token.kind === 'link' || token.kind === 'linkEnd') isInLink = token.kind === 'link';
    if (token.kind === 'code') return codeSpan(token.value);
    if (token.kind !== 'text') return token.value;
    const next = tokens.at(at + 1)?.kind;
    const startsLine = at === 0 || tokens[at - 1].kind === 'break';
    return escapeText(token.value, {
      startsLine: startsLine && (kind === 'paragraph' || /^\s/.test(token.value)),
      endsLine: !next || next === 'break',
      isInBrackets: isInLink,
      isInLink,
      isBeforeLink: next === 'link',
      hasTildes: tildes > 1,
    });
  });
}

/** An entity counts as punctuation, so a letter that is written as one lets the signs beside it work. */
function withEntities(tokens: readonly Token[], faults: readonly Fault[]): Token[] {
  const textsWith = (isFirst: boolean): Set<Token | undefined> =>
    new Set(faults.map(({ letter }) => (letter?.isFirst === isFirst ? letter.token : undefined)));
  const firsts = textsWith(true);
  const lasts = textsWith(false);
  return tokens.flatMap((token): Token[] => {
    if (token.kind !== 'text') return [token];
    const first = firsts.has(token) ? firstOf(token.value) : '';
    const last = lasts.has(token) ? lastOf(token.value.slice(first.length)) : '';
    const entity = (letter: string): Token[] =>
      letter ? [{ kind: 'markup', value: entityOf(letter) }] : [];
    const value = token.value.slice(first.length, token.value.length - last.length);
    return [...entity(first), { kind: 'text', value }, ...entity(last)];
  });
}

/** Inline nodes as Markdown. Emphasis whose signs would be misread gets tags, or else entities beside it. */
export function writeLine(
  nodes: readonly HtmlNode[],
  kind: LineKind,
  context: Context,
  marks: Marks = 0,
): string {
  let tokens = withBreaks(readLine(nodes, marks), kind, context);
  for (let round = 1; ; round++) {
    tokens = joined(tokens, context);
    const pieces = piecesOf(tokens, kind);
    const faults =
      round === MAX_ROUNDS
        ? tokens.flatMap((token): Fault[] => ('pair' in token ? [{ pair: token.pair }] : []))
        : faultsIn(tokens, pieces);
    if (faults.length === 0 && round !== MAX_ROUNDS) return pieces.join('');
    for (const { pair, letter } of faults) {
      if (pair.hasFailed || (!context.allowsHtml && letter?.token.kind === 'text')) continue;
      pair.hasFailed = true;
      if (!context.allowsHtml)
        context.warnings.add('formatting', 'Emphasis that overlaps within a word was left out.');
    }
    if (!context.allowsHtml) tokens = withEntities(tokens, faults);
  }
}
