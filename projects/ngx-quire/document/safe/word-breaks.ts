import { ɵBLOCKS as BLOCKS } from 'ngx-quire/document/text';

const SHOW_TEXT = 4;
const IN_SOURCE = /\u200b|&#0*8203|&#x0*200b|&ZeroWidthSpace;|&Negative\w+Space;/i;
const BETWEEN_SIGNS = /(?<=[^\s\u200b])\u200b+(?=[^\s\u200b])/g;
const AT_EDGE = /^\u200b+|\u200b+$/g;
/** Scripts that put no space between words. */
const UNSPACED = /^[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]{2}$/u;

function blockOf(node: Node): Element | null {
  let block = node.parentElement;
  while (block && !BLOCKS.has(block.localName)) block = block.parentElement;
  return block;
}

/**
 * Engines delete U+200B as their own filler, but Thai and Khmer need it. `wbr` means the same. At the
 * edge of a format it is most likely a filler, except in those scripts. `html` is the body's source.
 */
export function keepWordBreaks(body: HTMLElement, html: string): void {
  if (!IN_SOURCE.test(html)) return;
  const page = body.ownerDocument;
  const walker = page.createTreeWalker(body, SHOW_TEXT);
  const breaks: [text: Text, offset: number][] = [];
  let last: { block: Element | null; sign: string; gap?: [Text, number] } | undefined;
  while (walker.nextNode()) {
    const text = walker.currentNode as Text;
    const { data } = text;
    const block = blockOf(text);
    if (last?.block !== block) last = undefined;
    if (last && data.startsWith('\u200b')) last.gap ??= [text, 0];
    const signs = data.replace(AT_EDGE, '');
    if (!signs) continue;
    if (last?.gap && UNSPACED.test(last.sign + signs[0])) breaks.push(last.gap);
    for (const { index } of data.matchAll(BETWEEN_SIGNS)) breaks.push([text, index]);
    const gap: [Text, number] | undefined = data.endsWith('\u200b')
      ? [text, data.length - 1]
      : undefined;
    last = { block, sign: signs.slice(-1), gap };
  }
  for (const [text, offset] of breaks.reverse())
    text.splitText(offset).before(page.createElement('wbr'));
}
