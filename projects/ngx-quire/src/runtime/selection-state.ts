import {
  ɵCARET_FILLERS as CARET_FILLERS,
  ɵOBJECTS as OBJECTS,
  ɵisElement as isElement,
  ɵisText as isText,
  ɵoffsetOf as offsetOf,
  ɵpointAt as pointAt,
} from 'ngx-quire/document';
import type { EditorSelection, SelectionTarget } from '../api/editor';
import type { InitialSelection } from '../api/editor-options';
import type { EditorWrapper } from '../api/editor-wrapper';

const sameRange = (a: StaticRange, b: AbstractRange): boolean =>
  a.startContainer === b.startContainer &&
  a.startOffset === b.startOffset &&
  a.endContainer === b.endContainer &&
  a.endOffset === b.endOffset;

/** The selection of one editor, which outlives its focus. */
export class SelectionState {
  /** A live range, so it follows edits made while focus is elsewhere. */
  private remembered?: Range;
  private lastSeen?: StaticRange;

  constructor(
    private readonly wrapper: EditorWrapper,
    private readonly initial: InitialSelection | undefined,
  ) {}

  /** True until something has been selected in this content. */
  get isUnplaced(): boolean {
    return !this.remembered;
  }

  /** Takes note of the browser's selection, and tells whether it has moved. */
  observe(): boolean {
    const range = this.wrapper.getRange();
    if (!range) return false;
    this.remembered = range.cloneRange();
    const moved = !this.lastSeen || !sameRange(this.lastSeen, range);
    this.lastSeen = new StaticRange(range);
    return moved;
  }

  forget(): void {
    this.remembered = this.lastSeen = undefined;
  }

  range(): Range {
    return (this.wrapper.getRange() ?? this.rangeWithoutFocus()).cloneRange();
  }

  rangeWithoutFocus(): Range {
    const { remembered } = this;
    return remembered && this.wrapper.root.contains(remembered.commonAncestorContainer)
      ? remembered
      : this.toRange(this.initial ?? 'end');
  }

  offsets(): EditorSelection {
    const { root, artefacts } = this.wrapper;
    const range = this.range();
    const at = (node: Node, offset: number): number => offsetOf(root, { node, offset }, artefacts);
    const start = at(range.startContainer, range.startOffset);
    return { start, end: range.collapsed ? start : at(range.endContainer, range.endOffset) };
  }

  select(target: SelectionTarget): void {
    const range = this.toRange(target);
    this.remembered = range.cloneRange();
    this.wrapper.select(range);
  }

  closest<Found extends Element>(selector: string): Found | null {
    const { root } = this.wrapper;
    const node = firstSelected(this.range());
    const found = (isElement(node) ? node : node.parentElement)?.closest<Found>(selector);
    return found && found !== (root as Element) && root.contains(found) ? found : null;
  }

  private toRange(target: SelectionTarget): Range {
    const { root, artefacts } = this.wrapper;
    if (typeof target === 'object' && 'startContainer' in target) {
      if (root.contains(target.commonAncestorContainer)) return target.cloneRange();
      throw new Error("setSelection() needs a range inside the editor's root.");
    }
    const { start, end } =
      typeof target === 'object'
        ? target
        : { start: target === 'end' ? Infinity : 0, end: target === 'start' ? 0 : Infinity };
    const range = root.ownerDocument.createRange();
    const last = pointAt(root, Math.max(start, end), artefacts);
    const first = start === end ? last : pointAt(root, Math.min(start, end), artefacts, 'after');
    range.setStart(first.node, first.offset);
    range.setEnd(last.node, last.offset);
    return range;
  }
}

/** A selection often starts at the very end of the node before the first one that it covers. */
function firstSelected(range: Range): Node {
  const { startContainer, startOffset, commonAncestorContainer: parent } = range;
  if (range.collapsed) return startContainer;
  const walker = (parent.ownerDocument as Document).createTreeWalker(parent);
  walker.currentNode = startContainer.childNodes[startOffset] ?? startContainer;
  for (let node: Node | null = walker.currentNode; node; node = walker.nextNode()) {
    if (range.comparePoint(node, 0) > 0) break;
    const from = node === startContainer ? startOffset : 0;
    const hasContent = isText(node)
      ? node.data.slice(from).replace(CARET_FILLERS, '') !== ''
      : isElement(node) && OBJECTS.has(node.localName);
    if (hasContent && range.intersectsNode(node)) return node;
  }
  return startContainer;
}
