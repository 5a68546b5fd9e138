import {
  ɵDEFAULT_EMBED_HOSTS as DEFAULT_EMBED_HOSTS,
  ɵMARKUP as MARKUP,
  ɵembedHostOf as embedHostOf,
} from 'ngx-quire/document/text';
import { ɵisAllowedElement as isAllowedElement } from 'ngx-quire/document/tree';

const asText = (markup: string): string => markup.replaceAll('<', '&lt;');

/**
 * Turns the tags that the sanitiser would remove into text. People write `List<String>` and `<your name>`, and a
 * `<script>` in a sentence would take all that follows with it. Safety does not rest on this, but on the sanitiser.
 */
export class RawHtml {
  private readonly markup = new RegExp(MARKUP);
  private foreignDepth = 0;
  private isInPlayer = false;

  constructor(private readonly embedHosts: readonly string[] = DEFAULT_EMBED_HOSTS) {}

  block(source: string): string {
    const html = this.inline(source);
    // Without a paragraph, its lines would run together, and on into the next such block.
    return /^\s*&lt;[^<]*$/.test(html) ? `<p>${html.trim().replaceAll('\n', '<br>')}</p>` : html;
  }

  inline(source: string): string {
    return source.replace(this.markup, (markup: string, slash?: string, name?: string) => {
      if (name && markup.endsWith('>')) return this.tag(markup, name.toLowerCase(), !!slash);
      return markup.startsWith('<!--') && markup.endsWith('-->') ? markup : asText(markup);
    });
  }

  private tag(tag: string, name: string, isEnd: boolean): string {
    if (name === 'iframe') return this.frame(tag, isEnd);
    if (name === 'svg' || name === 'math') {
      if (isEnd) this.foreignDepth = Math.max(this.foreignDepth - 1, 0);
      else if (!tag.endsWith('/>')) this.foreignDepth++;
    }
    if (isAllowedElement(name, this.foreignDepth > 0)) return tag;
    // Text would spoil a drawing or a formula, so their other parts are left to the sanitiser.
    return this.foreignDepth > 0 && /^(?:annotation|semantics|title|use)$/.test(name)
      ? tag
      : asText(tag);
  }

  /** A player ends at once, as a parser would read all up to its end tag as its unseen content. */
  private frame(tag: string, isEnd: boolean): string {
    const endsPlayer = isEnd && this.isInPlayer;
    const host = embedHostOf(/\ssrc\s*=\s*["']?([^\s"'>]*)/i.exec(tag)?.[1] ?? '');
    this.isInPlayer = !isEnd && host !== undefined && this.embedHosts.includes(host);
    if (this.isInPlayer) return `${tag}</iframe>`;
    return endsPlayer ? '' : asText(tag);
  }
}
