// Fetched when Markdown is first pasted.
export { fromMarkdown } from 'ngx-quire/document/markdown';
