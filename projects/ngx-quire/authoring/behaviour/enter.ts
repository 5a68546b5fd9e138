import type { Editor } from 'ngx-quire';
import {
  ɵblockOf as blockOf,
  ɵhasContent as hasContent,
  ɵkeepOpen as keepOpen,
  ɵparagraphOf as paragraphOf,
  ɵrename as rename,
  ɵsplitOff as splitOff,
} from 'ngx-quire/editing';
import type { TypedKey } from '../dom/keys';
import type { BehaviourOptions } from './options';

function breakFor(key: TypedKey, { enter = 'default' }: BehaviourOptions): 'block' | 'line' {
  if (enter === 'block' || enter === 'lineBreak') return enter === 'block' ? 'block' : 'line';
  return (key === 'shift-enter') === (enter === 'default') ? 'line' : 'block';
}

/** The quote whose own line holds the selection. Each engine has other ideas about Enter there. */
function quoteAt(editor: Editor): HTMLElement | undefined {
  const block = blockOf(editor.getRange().startContainer, editor.root);
  const quote = block?.matches('p, h1, h2, h3, h4, h5, h6') ? block.parentElement : block;
  return quote?.localName === 'blockquote' && quote !== editor.root ? quote : undefined;
}

/** Whether the engine would do the right thing with this key by itself. */
export function isOrdinaryEnter(editor: Editor, key: TypedKey, options: BehaviourOptions): boolean {
  const kind = breakFor(key, options);
  return kind === breakFor(key, {}) && (kind === 'line' || !quoteAt(editor));
}

export function pressEnter(editor: Editor, key: TypedKey, options: BehaviourOptions): void {
  const kind = breakFor(key, options);
  if (kind === 'line' || !quoteAt(editor)) return editor.insertBreak(kind);
  editor.transact(() => {
    const hadText = !editor.getRange().collapsed;
    if (hadText) editor.deleteSelection();
    const quote = quoteAt(editor);
    if (!quote) return editor.insertBreak(kind);

    const marker = quote.ownerDocument.createComment('');
    editor.getRange().insertNode(marker);
    const line = paragraphOf(marker, editor.root);
    const leaves = !hadText && !hasContent(line) && options.leaveQuote !== false;
    const next = leaves ? leave(quote, line) : split(line, marker);
    marker.remove();
    const caret = quote.ownerDocument.createRange();
    let start: Node = next;
    while (
      start.firstChild &&
      start.firstChild.nodeName !== 'BR' &&
      start.firstChild.nodeName !== 'IMG'
    ) {
      start = start.firstChild;
    }
    caret.setStart(start, 0);
    editor.setSelection(caret);
    next.scrollIntoView?.({ block: 'nearest' });
  });
}

function leave(quote: HTMLElement, line: HTMLElement): HTMLElement {
  const rest = splitOff(line, quote, 'after');
  line.remove();
  const paragraph = quote.ownerDocument.createElement('p');
  quote.after(paragraph);
  keepOpen(paragraph);
  for (const half of [quote, rest]) if (!half.firstElementChild && !hasContent(half)) half.remove();
  return paragraph;
}

function split(line: HTMLElement, marker: Node): HTMLElement {
  const next = splitOff(marker, line, 'after');
  line.normalize();
  next.normalize();
  // A space at the start of a line would not show.
  const first = next.ownerDocument.createTreeWalker(next, NodeFilter.SHOW_TEXT).nextNode();
  if (first?.nodeValue?.startsWith(' ')) (first as Text).replaceData(0, 1, '\u00a0');
  keepOpen(line);
  keepOpen(next);
  return hasContent(next) ? next : rename(next, 'p');
}
