import library from '@highlightjs/cdn-assets/es/core.min.js';
import type { LanguageFn } from 'highlight.js';
import { ɵunescapeHtml as unescapeHtml } from 'ngx-quire/document';
import { sourceOf } from './code-text';
import type { Piece } from './code-text';
import { KINDS } from './colours';
import type { TokenKind } from './colours';
import { findLanguage } from './languages';
import type { CodeLanguage } from './languages';

/** A longer block has no colours. Some grammars take quadratic time. */
export const MAX_CHARACTERS = 20_000;

export interface Token {
  readonly start: number;
  readonly end: number;
  readonly kind: TokenKind;
}

/** The part of a token that is in one piece. It starts and ends by that piece's characters. */
export interface ColouredPart extends Token {
  readonly piece: Piece;
}

const MARKUP = /<span class="(?:hljs-([\w-]+))?[^"]*">|(<\/span>)|([^<]+)/g;

/** Reads highlight.js's HTML, which is the only result that it keeps stable. The tokens do not overlap. */
export function tokensIn(html: string): Token[] {
  const tokens: Token[] = [];
  const open: (TokenKind | 'plain')[] = [];
  let start = 0;
  for (const [, scope, close, text] of html.matchAll(MARKUP)) {
    const kind = open.at(-1) ?? 'plain';
    if (close) open.pop();
    else if (!text) open.push(scope ? (KINDS.get(scope) ?? kind) : 'plain');
    if (!text) continue;
    const end = start + unescapeHtml(text.replaceAll('&#x27;', "'")).length;
    if (kind !== 'plain') tokens.push({ start, end, kind });
    start = end;
  }
  return tokens;
}

/** A tracked change keeps its own colour. */
function partsOf(pieces: readonly Piece[], tokens: readonly Token[]): ColouredPart[] {
  const parts: ColouredPart[] = [];
  let from = 0;
  let first = 0;
  for (const piece of pieces) {
    if (piece.change === 'deleted') continue;
    const to = from + piece.text.length;
    while (tokens[first]?.end <= from) first++;
    const isColoured = !piece.change && piece.node.nodeType === Node.TEXT_NODE;
    for (let index = first; isColoured && tokens[index]?.start < to; index++) {
      const { start, end, kind } = tokens[index];
      parts.push({ piece, kind, start: Math.max(start - from, 0), end: Math.min(end, to) - from });
    }
    from = to;
  }
  return parts;
}

/** Finds the colours of code. It is fetched on first use, and so is each grammar. */
export class Highlighter {
  // An instance of our own, so that its languages and the app's stay apart.
  private readonly library = library.newInstance();
  private readonly loading = new Map<CodeLanguage, Promise<void>>();

  constructor(private readonly languages: readonly CodeLanguage[]) {}

  /** Rejects if a grammar cannot be fetched. The next call tries again. */
  async load(language: CodeLanguage): Promise<void> {
    const embedded = (language.embeds ?? []).flatMap(
      (name) => findLanguage(this.languages, name) ?? [],
    );
    await Promise.all([language, ...embedded].map((each) => this.register(each)));
  }

  /** In the order of the text. The language must have been loaded. */
  colour(pieces: readonly Piece[], { name }: CodeLanguage): ColouredPart[] {
    const source = sourceOf(pieces);
    if (source.length > MAX_CHARACTERS || !this.library.getLanguage(name)) return [];
    const { value } = this.library.highlight(source, { language: name, ignoreIllegals: true });
    return partsOf(pieces, tokensIn(value));
  }

  private register(language: CodeLanguage): Promise<void> | undefined {
    const loading =
      this.loading.get(language) ??
      language.load?.().then(
        (grammar) => this.library.registerLanguage(language.name, grammar.default as LanguageFn),
        (error: unknown) => {
          this.loading.delete(language);
          throw error;
        },
      );
    if (loading) this.loading.set(language, loading);
    return loading;
  }
}

const highlighters = new WeakMap<readonly CodeLanguage[], Highlighter>();

/** One for all editors and views of a provider, so that each grammar is compiled once. */
export function highlighterFor(languages: readonly CodeLanguage[]): Highlighter {
  const highlighter = highlighters.get(languages) ?? new Highlighter(languages);
  highlighters.set(languages, highlighter);
  return highlighter;
}
