// An entry point of its own, so that the core can fetch the parser when Markdown is pasted.
// Apps import from 'ngx-quire/convert'.
export { fromMarkdown } from './from-markdown';
export type { FromMarkdownOptions } from './options';
