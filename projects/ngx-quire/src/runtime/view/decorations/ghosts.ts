import {
  ɵGHOST as GHOST,
  ɵisBlock as isBlock,
  ɵisText as isText,
  ɵoffsetOf as offsetOf,
  ɵreleaseRange as releaseRange,
} from 'ngx-quire/document';
import type { Editor } from '../../../api/editor';
import { capture } from '../../dom-events';
import type { EditFlow } from '../../edits/edit-flow';
import type { SelectionState } from '../../selection/selection-state';
import type { DecoratedRange } from './editor-decorations';

/** As generated content the text holds no caret, and is in no selection. */
export const GHOST_STYLES = `
  ${GHOST}::after { content: attr(data-text); white-space: pre-wrap; opacity: var(--quire-ghost-opacity, 0.6); }
  @media print { ${GHOST} { display: none !important; } }`;

const GESTURES = [
  'keydown',
  'beforeinput',
  'compositionstart',
  'cut',
  'copy',
  'paste',
  'dragstart',
  'drop',
] as const;

interface Ghost {
  readonly element: HTMLElement;
  /** The element that it was put into, whose text it may have split. */
  readonly parent: Node;
  /** Of the content when it was put there. */
  html: string;
}

/**
 * Puts ghost text into the lines. The walker skips it, and it steps aside from the start of a gesture or an edit
 * until the next frame, so that neither the browser nor a command finds it in the way.
 */
export class Ghosts {
  private readonly ghosts = new Map<DecoratedRange, Ghost>();
  /** Elements whose text has yet to be joined again. */
  private readonly split = new Set<Node>();
  private readonly stops: readonly (() => void)[];
  private isComposing = false;

  constructor(
    private readonly editor: Editor,
    private readonly flow: EditFlow,
    private readonly selection: SelectionState,
    drawSoon: () => void,
  ) {
    const stepAside = (): void => {
      if (this.ghosts.size === 0) return;
      const range = selection.range();
      for (const [decorated, { parent }] of this.ghosts)
        if (range.intersectsNode(lineOf(parent))) this.remove(decorated);
      releaseRange(range);
      drawSoon();
    };
    const composing = (isComposing: boolean) => (): void => {
      this.isComposing = isComposing;
      drawSoon();
    };
    flow.onEditStart = stepAside;
    const tree = editor.root.getRootNode();
    this.stops = [
      ...GESTURES.map((type) => capture(tree, type, stepAside)),
      editor.listen('compositionstart', composing(true)),
      editor.listen('compositionend', composing(false)),
      editor.listen('focusout', composing(false)),
    ];
  }

  elementOf(decorated: DecoratedRange): HTMLElement | undefined {
    return this.ghosts.get(decorated)?.element;
  }

  /** One that goes out of sight stays, or the text would jump. */
  draw(shown: readonly DecoratedRange[], all: readonly DecoratedRange[]): void {
    for (const decorated of this.ghosts.keys())
      if (decorated.isGone || !all.includes(decorated)) this.remove(decorated);
    // Text that is split or joined under an input method is doubled.
    if (this.isComposing) return;
    const html = this.flow.read();
    const wanted = shown.filter(({ decoration }) => decoration.ghostText);
    for (const decorated of wanted) if (!this.isInPlace(decorated, html)) this.remove(decorated);
    this.join();
    for (const decorated of wanted) if (!this.ghosts.has(decorated)) this.insert(decorated, html);
  }

  destroy(): void {
    this.flow.onEditStart = undefined;
    this.stops.forEach((stop) => stop());
    for (const decorated of this.ghosts.keys()) this.remove(decorated);
    this.join();
  }

  private isInPlace(decorated: DecoratedRange, html: string): boolean {
    const ghost = this.ghosts.get(decorated);
    if (!ghost?.element.isConnected) return false;
    if (ghost.html === html) return true;
    ghost.html = html;
    const { root } = this.editor;
    const point = { node: ghost.element, offset: 0 };
    return (
      !ghost.element.style.marginTop &&
      offsetOf(root, point, this.selection.reading()) === decorated.end
    );
  }

  private insert(decorated: DecoratedRange, html: string): void {
    const { root } = this.editor;
    const place = this.selection.toRange({ start: decorated.end, end: decorated.end });
    const { endContainer: node, endOffset: offset } = place;
    releaseRange(place);
    const next: ChildNode | undefined = node.childNodes[offset];
    // Between blocks there is no line to stand in.
    if (node === root || (next && isBlock(next))) return;
    const element = root.ownerDocument.createElement(GHOST);
    element.dataset['text'] = decorated.decoration.ghostText;
    element.setAttribute('aria-hidden', 'true');
    if (isText(node)) {
      if (offset > 0 && offset < node.length) node.splitText(offset);
      node[offset > 0 ? 'after' : 'before'](element);
    } else if (next?.nodeName === 'BR' && (next.previousSibling?.nodeName ?? 'BR') === 'BR') {
      // On an empty row the caret shows at the break. So the text comes after that, and is pulled up a row.
      const row =
        parseFloat(getComputedStyle(node as Element).lineHeight) ||
        (next as Element).getBoundingClientRect().height;
      element.style.cssText = `display: block; margin-top: ${-row}px`;
      next.after(element);
    } else {
      node.insertBefore(element, next ?? null);
    }
    this.ghosts.set(decorated, { element, parent: element.parentNode as Node, html });
  }

  private remove(decorated: DecoratedRange): void {
    const ghost = this.ghosts.get(decorated);
    if (!ghost) return;
    this.ghosts.delete(decorated);
    this.split.add(ghost.element.parentNode ?? ghost.parent);
    ghost.element.remove();
  }

  private join(): void {
    this.split.forEach((parent) => parent.normalize());
    this.split.clear();
  }
}

function lineOf(node: Node): Node {
  return isBlock(node) || !node.parentNode ? node : lineOf(node.parentNode);
}
