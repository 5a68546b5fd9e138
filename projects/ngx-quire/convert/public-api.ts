// Converters with no DOM. They import only types from Angular, so they run in plain Node too.
export type { ConvertWarning, ConvertWarningKind } from './warnings';

// Markdown
export { toMarkdown } from './markdown/to-markdown';
export type { ToMarkdownOptions } from './markdown/to-markdown';
export { fromMarkdown } from 'ngx-quire/document/markdown';
export type { FromMarkdownOptions } from 'ngx-quire/document/markdown';

// Plain text
export { toText } from './text/to-text';
export type { ToTextOptions } from './text/to-text';

// E-mail
export { toEmailHtml } from './email/to-email-html';
export type { Email, EmailOptions } from './email/to-email-html';
export type { EmailAttachment } from './email/attachments';

// Other editors
export { fromLegacyHtml } from './legacy/from-legacy-html';
export type { LegacyHtmlOptions } from './legacy/options';

// Providers
export { provideLegacyHtml } from './formats/legacy-format';
export { markdownFormat, provideMarkdown } from './formats/markdown-format';
export type { MarkdownOptions } from './formats/markdown-format';
