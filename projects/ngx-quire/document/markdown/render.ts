import type { Token } from 'markdown-it';
import { escapeHtml, ɵescapeText as escapeText, ɵtooLong as tooLong } from 'ngx-quire/document';
import { ɵMAX_LENGTH as MAX_LENGTH } from 'ngx-quire/document/text';
import type { FromMarkdownOptions } from './options';
import { CALLER } from './parse';
import { RawHtml } from './raw-html';

/** Writes markdown-it's tokens in Quire's markup. Their raw HTML is not yet sanitised. */
export function render(tokens: readonly Token[], options: FromMarkdownOptions): string {
  const raw = new RawHtml(options.embedHosts);
  const parts: string[] = [];
  let length = 0;

  const htmlOf = (token: Token): string => {
    switch (token.type) {
      // An empty line, which a task needs above its sub-list.
      case 'inline':
        return '<br>';
      case 'text':
        return escapeText(token.content);
      case 'softbreak':
        return options.breaks ? '<br>' : '\n';
      case 'code_inline':
        return `<code>${escapeText(token.content)}</code>`;
      case 'code_block':
      case 'fence':
        return codeBlock(token);
      case 'html_block':
        return raw.block(token.content);
      case 'html_inline':
        return raw.inline(token.content);
      case 'image':
        token.attrSet('alt', textOf(token));
    }
    if (token.hidden) return '';
    if (token.nesting < 0) return `</${token.tag}>`;
    const attributes = token.attrs?.map(([name, value]) => ` ${name}="${escapeHtml(`${value}`)}"`);
    return `<${token.tag}${attributes?.join('') ?? ''}>`;
  };
  const write = (token: Token): void => {
    if (token.type === 'inline' && token.content) return token.children?.forEach(write);
    const html = htmlOf(token);
    length += html.length;
    if (length > MAX_LENGTH) throw tooLong(CALLER);
    parts.push(html);
  };

  tokens.forEach(write);
  return parts.join('');
}

function codeBlock({ info, content }: Token): string {
  // An info string may go on, as in `js title="a"`, `js{1,3}` or `rust,ignore`.
  const language = /^[\p{L}\d_+#.-]+/u.exec(info.trim())?.[0].toLowerCase();
  const tag = language ? `<pre class="language-${language}">` : '<pre>';
  const code = content.replace(/\n$/, '');
  // A parser discards a newline at the start, and one at the end shows no line.
  return `${tag}\n${escapeText(code)}${code.endsWith('\n') ? '\n' : ''}</pre>`;
}

function textOf({ type, content, children }: Token): string {
  if (type.endsWith('break')) return ' ';
  return children ? children.map(textOf).join('') : content;
}
