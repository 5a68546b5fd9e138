import type { FormatName } from 'ngx-quire';

/** What a pattern does to the text that it found: formats it, or runs a command on it. */
export interface PatternEffect {
  readonly format?: FormatName | readonly FormatName[];
  readonly command?: string;
  /** The format's value, or the command's argument. */
  readonly value?: string;
}

/** Text between two marks, such as `**bold**`. It acts at the next Space or Enter. */
export interface InlinePattern extends PatternEffect {
  readonly start: string;
  readonly end: string;
}

/** A mark at the start of a paragraph, such as `#`. */
export interface BlockPattern extends PatternEffect {
  readonly start: string;
  /** `space` right after the mark, which is the default, or `enter` at the end of the line. */
  readonly trigger?: 'space' | 'enter';
  /** With `enter`: a single word after the mark is no text, but a class of the block, after this prefix. */
  readonly classPrefix?: string;
}

/** Text that becomes HTML at the next Space or Enter. For a block, it must be alone on its line. */
export interface ReplacementPattern {
  readonly start: string;
  readonly replacement: string;
}

export type TextPattern = InlinePattern | BlockPattern | ReplacementPattern;

export interface PatternContext {
  /** The line, up to the caret. */
  readonly text: string;
  readonly block: HTMLElement;
}

export interface TextPatternOptions {
  /** Replaces `MARKDOWN_PATTERNS`. */
  readonly patterns?: readonly TextPattern[];
  /** More patterns for this place, which win over the others. Called at each Space and Enter. */
  readonly lookup?: (context: PatternContext) => readonly TextPattern[];
}

export const MARKDOWN_PATTERNS: readonly TextPattern[] = [
  { start: '*', end: '*', format: 'italic' },
  { start: '_', end: '_', format: 'italic' },
  { start: '**', end: '**', format: 'bold' },
  { start: '__', end: '__', format: 'bold' },
  { start: '***', end: '***', format: ['bold', 'italic'] },
  { start: '~~', end: '~~', format: 'strike' },
  { start: '`', end: '`', format: 'code' },
  { start: '#', format: 'block', value: 'h1' },
  { start: '##', format: 'block', value: 'h2' },
  { start: '###', format: 'block', value: 'h3' },
  { start: '####', format: 'block', value: 'h4' },
  { start: '#####', format: 'block', value: 'h5' },
  { start: '######', format: 'block', value: 'h6' },
  { start: '*', format: 'bulletList' },
  { start: '-', format: 'bulletList' },
  { start: '1.', format: 'numberedList' },
  { start: '>', format: 'quote' },
  { start: '```', format: 'block', value: 'pre', trigger: 'enter', classPrefix: 'language-' },
  { start: '---', replacement: '<hr>' },
];

/** Throws for a pattern that could never act. */
export function checkPattern(pattern: TextPattern): void {
  const fail = (problem: string): never => {
    throw new Error(`The text pattern ${JSON.stringify(pattern)} ${problem}.`);
  };
  if (!pattern.start?.trim()) fail('needs a `start`');
  if ('end' in pattern && !pattern.end) fail('has an empty `end`');
  if (!('replacement' in pattern) && !pattern.format && !pattern.command) {
    fail('needs a `format`, a `command` or a `replacement`');
  }
}
