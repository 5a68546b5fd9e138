// Emoji and formulas, which pages draw with pictures and boxes.
import { ɵisElement as isElement } from 'ngx-quire/document';

const EMOJI =
  /^(?:\p{Extended_Pictographic}|\p{Regional_Indicator}|[\d#*]\ufe0f?\u20e3)[\p{Extended_Pictographic}\p{Emoji_Component}]*$/u;
/** Slack names the file after the code points. */
const EMOJI_FILE = /emoji.*\/([\da-f]{4,5}(?:-[\da-f]{4,5})*)(?:@2x|%402x)?\.(?:png|svg|gif|webp)/;
const SHORT_NAME = /^:[\w+-]+:(?::skin-tone-\d:)?$/;

function emojiOf(element: Element): string | undefined {
  const names = ['data-emoji-text', 'data-emoji-fallback', 'data-emoji', 'alt'].map(
    (name) => element.getAttribute(name)?.trim() ?? '',
  );
  const points = EMOJI_FILE.exec(element.getAttribute('src')?.slice(0, 300) ?? '')?.[1].split('-');
  const fromFile = points?.map((hex) => String.fromCodePoint(parseInt(hex, 16))).join('');
  // A workspace's own emoji has only a name, and a picture that others cannot load.
  return (
    [...names, fromFile ?? ''].find((text) => EMOJI.test(text)) ??
    names.find((text) => SHORT_NAME.test(text))
  );
}

export function emojiAsText(body: Element): void {
  for (const element of body.querySelectorAll('img, [data-emoji-text]')) {
    const emoji = Number(element.getAttribute('width')) > 100 ? undefined : emojiOf(element);
    if (emoji) element.replaceWith(emoji);
  }
}

/** KaTeX and MathJax hold each formula twice: as MathML for screen readers, and as boxes that only their CSS can lay out. */
export function formulasOnce(body: Element): void {
  for (const formula of body.querySelectorAll('.katex, mjx-container')) {
    const math = formula.querySelector('math');
    if (!math) continue;
    const line = body.ownerDocument.createElement(
      math.getAttribute('display') === 'block' ? 'p' : 'span',
    );
    line.append(math);
    formula.replaceWith(line);
  }
}

/** A formula as text with raised and lowered parts, or `undefined` if it needs more than those. */
export function formulaAsText(node: Node, write: (text: string) => string): string | undefined {
  if (!isElement(node)) return '';
  const name = node.localName;
  // Among the operators are some that show nothing.
  if (/^m(?:[ino]|text)$/.test(name))
    return write(node.textContent.replace(/[\u2061-\u2064]/g, ''));
  if (name === 'mspace') return ' ';
  const parts = Array.from(node.children, (child) => formulaAsText(child, write));
  if (parts.includes(undefined)) return undefined;
  if (/^(?:math|semantics|mrow|mstyle)$/.test(name)) return parts.join('');
  const tag = /^m(su[bp])$/.exec(name)?.[1];
  return tag && `${parts[0] ?? ''}<${tag}>${parts[1] ?? ''}</${tag}>`;
}
