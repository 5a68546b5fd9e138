// Converters with no DOM. They import only types from Angular, so they run in plain Node too.
export type { ConvertWarning, ConvertWarningKind } from './warnings';

// Markdown
export { fromMarkdown } from 'ngx-quire/document/markdown';
export type { FromMarkdownOptions } from 'ngx-quire/document/markdown';

// Plain text

// E-mail

// Other editors
export { fromLegacyHtml } from './legacy/from-legacy-html';
export type { LegacyHtmlOptions } from './legacy/options';

// Providers
