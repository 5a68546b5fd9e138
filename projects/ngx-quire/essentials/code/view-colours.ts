import type { ContentView } from 'ngx-quire';
import { ɵadoptSheet as adoptSheet } from 'ngx-quire/document';
import { piecesOf } from './code-text';
import { colourOf } from './colours';
import type { TokenKind } from './colours';
import { highlighterFor } from './highlighter';
import type { ColouredPart } from './highlighter';
import { languageOf } from './language-class';
import { findLanguage } from './languages';
import type { CodeLanguage } from './languages';
import { TOKEN_CLASS } from './pasted-code';

/** After so much work, the page gets a turn. */
const SLICE_MS = 12;

type Paint = (parts: readonly ColouredPart[]) => void;

/** Colours the code of a view, a preview or a printout. A block whose grammar cannot be fetched stays plain. */
export async function colourView(
  view: ContentView,
  languages: readonly CodeLanguage[],
): Promise<void> {
  const highlighter = highlighterFor(languages);
  const blocks = [...view.root.querySelectorAll('pre')].flatMap((element) => {
    const language = findLanguage(languages, languageOf(element));
    return language ? { element, language } : [];
  });
  await Promise.allSettled(blocks.map(({ language }) => highlighter.load(language)));
  if (view.signal.aborted) return;
  const paint = view.kind === 'preview' ? paintOver(view) : wrapInSpans;
  let due = performance.now() + SLICE_MS;
  for (const { element, language } of blocks) {
    if (view.signal.aborted) return;
    paint?.(highlighter.colour(piecesOf(element), language));
    if (performance.now() < due) continue;
    await new Promise((resolve) => setTimeout(resolve));
    due = performance.now() + SLICE_MS;
  }
}

/** From the last, so that the offsets of the others hold. */
const wrapInSpans: Paint = (parts) => {
  for (const { piece, start, end, kind } of [...parts].reverse()) {
    const node = piece.node as Text;
    if (piece.offset + end < node.length) node.splitText(piece.offset + end);
    const text = piece.offset + start > 0 ? node.splitText(piece.offset + start) : node;
    const span = node.ownerDocument.createElement('span');
    span.className = TOKEN_CLASS;
    span.style.color = colourOf(kind);
    text.replaceWith(span);
    span.append(text);
  }
};

let count = 0;

/** With CSS highlights, which leave the DOM as it is. */
function paintOver({ root, signal }: ContentView): Paint | undefined {
  const page = root.ownerDocument.defaultView;
  if (!page?.Highlight) return undefined;
  const styles = adoptSheet(root);
  const highlights = new Map<TokenKind, Highlight>();
  const prefix = `quire-code-${count++}-`;
  signal.addEventListener('abort', () => {
    for (const kind of highlights.keys()) page.CSS.highlights.delete(prefix + kind);
    styles.remove();
  });
  const highlightOf = (kind: TokenKind): Highlight => {
    const known = highlights.get(kind);
    if (known) return known;
    const highlight = new page.Highlight();
    highlights.set(kind, highlight);
    page.CSS.highlights.set(prefix + kind, highlight);
    styles.sheet.insertRule(
      `pre ::highlight(${prefix}${kind}), pre::highlight(${prefix}${kind}) { color: ${colourOf(kind)} }`,
    );
    return highlight;
  };
  return (parts) => {
    for (const { piece, start, end, kind } of parts) {
      const { node, offset } = piece;
      // A live range would slow every change of the page down.
      const range = new StaticRange({
        startContainer: node,
        startOffset: offset + start,
        endContainer: node,
        endOffset: offset + end,
      });
      highlightOf(kind).add(range);
    }
  };
}
