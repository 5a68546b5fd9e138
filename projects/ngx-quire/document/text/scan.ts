// The scanner for HTML from anywhere: comments, raw text, any quotes, tags that are cut off. Validators and limits
// need it in the first bundle. It passes over what is never shown, so it cannot give the source back as ../tokens.ts does.

/** Reads HTML text without a DOM, so that it works on a server. Return `true` to stop. */
export interface HtmlVisitor {
  /** Entities are not yet decoded. */
  text?(raw: string): boolean | void;
  tag(name: string, closing: boolean, end: number, source: string): boolean | void;
}

// Every branch accepts the end of input, so that cut-off markup cannot cause backtracking.
export const MARKUP =
  /<(?:(\/?)([a-z][^\s/>]*)(?:[^>=]+|=\s*(?:"[^"]*"?|'[^']*'?)?)*>?|!--(?:-?>|[^]*?(?:--!?>|$))|[!?/][^>]*>?)/gi;

/** Elements whose content is never shown as text. */
const UNSHOWN = /^(?:audio|iframe|noscript|script|select|style|template|textarea|title|video)$/;

export function scanHtml(html: string, from: number, visitor: HtmlVisitor): void {
  let position = from;
  while (position < html.length) {
    MARKUP.lastIndex = position;
    const match = MARKUP.exec(html);
    const textEnd = match?.index ?? html.length;
    if (textEnd > position && visitor.text?.(html.slice(position, textEnd))) return;
    if (!match) return;
    position = textEnd + match[0].length;
    if (!match[2]) continue;
    const name = match[2].toLowerCase();
    const closing = match[1] === '/';
    if (visitor.tag(name, closing, position, match[0])) return;
    if (!closing && UNSHOWN.test(name)) {
      const endTag = new RegExp(`</${name}`, 'gi');
      endTag.lastIndex = position;
      position = endTag.exec(html)?.index ?? html.length;
    }
  }
}
