import { escapeHtml } from 'ngx-quire/document';

/** Starts the HTML that a field or a view copies, which is pasted as it is. */
export const OWN_COPY = '<meta name="generator" content="Quire">';

/** Plain text as HTML that shows the same lines and spaces. */
export function textToHtml(text: string): string {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line) => escapeHtml(line.replaceAll('\t', '    ')).replace(/ (?= )/g, '&nbsp;'));
  if (lines.length === 1) return lines[0];
  return lines.map((line) => `<p>${line.replace(/^ /, '&nbsp;')}</p>`).join('');
}

/** Takes off what systems and browsers wrap around copied HTML; it is no loss to report. */
export function withoutEnvelope(html: string): string {
  return html
    .replace(/<meta\b[^<>]*>|<!--(?:Start|End)Fragment ?-->|<\/?(?:html|body)\b[^<>]*>/gi, '')
    .replace(/ style="[^"<>]*"/g, (style) =>
      // Browsers copy the page's computed look onto the text. Emphasis is all that was meant.
      /\borphans: /.test(style)
        ? ` style="${style.match(/font-weight: (?:bold|[6-9]00)|font-style: italic/g)?.join(';') ?? ''}"`
        : style,
    )
    .replace(/^[\r\n]+|[\r\n]+$/g, '');
}
