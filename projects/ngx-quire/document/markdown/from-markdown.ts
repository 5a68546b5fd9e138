import MarkdownIt from 'markdown-it';
import { ɵcheckedText as checkedText } from 'ngx-quire/document';

/** Reads CommonMark as HTML. */
export function fromMarkdown(markdown: string | null | undefined): string {
  return new MarkdownIt().render(checkedText('fromMarkdown', markdown));
}
