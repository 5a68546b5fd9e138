import { FRONT_MATTER } from './is-markdown';

/** Pasted Markdown, with the options of `fromMarkdown` that show it as its writer meant. */
export interface PastedMarkdown {
  readonly source: string;
  readonly options: { readonly breaks: boolean; readonly html: 'keep' | 'text' };
}

/** A long line that stops in mid-sentence, and goes on in the next. */
const WRAPPED_LINE = /^[^\n]{50,130}[\p{L}\p{N},][ \r]*\n[ >]*\p{Ll}/mu;
const CODE = /```[^]*?(?:```|$)|`[^`\n]*`/g;
const NEEDS_NO_END = /^(?:br|col|hr|img|source|track|wbr)$/;

export function pastedMarkdown(text: string): PastedMarkdown {
  const source = text.replace(FRONT_MATTER, '```yaml\n$1\n```');
  const prose = source.replace(CODE, '_');
  const html = namesTags(prose) ? 'text' : 'keep';
  return { source, options: { breaks: !WRAPPED_LINE.test(prose), html } };
}

/** Whether it speaks of a tag, as in "wrap it in a <div>". Read as HTML, that word would vanish. */
function namesTags(prose: string): boolean {
  const namesOf = (tags: RegExp): string[] =>
    Array.from(prose.matchAll(tags), ([, name]) => name.toLowerCase());
  const ended = new Set(namesOf(/<\/(\w+)>/g));
  return namesOf(/\p{L} <(\w+)>/gu).some((name) => !ended.has(name) && !NEEDS_NO_END.test(name));
}
