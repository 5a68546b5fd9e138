import {
  ɵCARET_FILLERS as CARET_FILLERS,
  ɵPENDING as PENDING,
  ɵOBJECTS as OBJECTS,
  ɵisBlock as isBlock,
  ɵisElement as isElement,
  ɵisText as isText,
  ɵoffsetOf as offsetOf,
  ɵoffsetsOf as offsetsOf,
  ɵrangeOf as rangeOf,
  ɵselectionOf as selectionOf,
} from 'ngx-quire/document';
import type { ɵReading as Reading } from 'ngx-quire/document';
import { ɵaroundAtoms as aroundAtoms } from 'ngx-quire/editing';
import type { EditorSelection, SelectionTarget } from '../../api/editor';
import type { InitialSelection } from '../../api/editor-options';
import type { EditorWrapper } from '../../api/editor-wrapper';

/** The selection of one editor, which outlives its focus. */
export class SelectionState {
  /** While set, it is read and moved in place of the person's selection, for a command that works elsewhere. */
  standIn?: Range;

  /** A live range, so it follows edits made while focus is elsewhere. */
  private remembered?: Range;
  /** Stands in until there is a selection. Kept, as finding it walks the document. */
  private resting?: Range;
  private lastSeen?: readonly unknown[];
  /** The content replaces it with one that knows its blocks. */
  reading = (): Reading => this.wrapper.artefacts;

  constructor(
    private readonly wrapper: EditorWrapper,
    private readonly initial: InitialSelection | undefined,
  ) {}

  /** True until something has been selected in this content. */
  get isUnplaced(): boolean {
    return !this.remembered;
  }

  /** Unlike `isUnplaced`, this does not wait for the browser to report a click, which can take longer than a key. */
  get exists(): boolean {
    return !!this.standIn || !this.isUnplaced || !!this.wrapper.getRange();
  }

  /** Takes note of the browser's selection, and tells whether it has moved. */
  observe(): boolean {
    const range = this.wrapper.getRange();
    if (!range) return false;
    // One range, moved: the browser updates every live range on every change until it is collected.
    this.remembered ??= range.cloneRange();
    this.remembered.setStart(range.startContainer, range.startOffset);
    this.remembered.setEnd(range.endContainer, range.endOffset);
    const start = this.placeOf(range.startContainer, range.startOffset);
    const end = range.collapsed ? start : this.placeOf(range.endContainer, range.endOffset);
    const seen = [...start, ...end];
    const moved = seen.some((part, index) => part !== this.lastSeen?.[index]);
    this.lastSeen = seen;
    return moved;
  }

  forget(): void {
    this.remembered = this.resting = this.lastSeen = undefined;
  }

  range(): Range {
    return this.current().cloneRange();
  }

  private current(): Range {
    const { remembered } = this;
    const live = this.standIn ?? this.wrapper.getRange();
    if (live) return live;
    const isUsable = (range: Range | undefined): range is Range =>
      !!range && this.wrapper.root.contains(range.commonAncestorContainer);
    if (isUsable(remembered)) return remembered;
    if (!isUsable(this.resting)) this.resting = this.toRange(this.initial ?? 'end');
    return this.resting;
  }

  offsets(): EditorSelection {
    return offsetsOf(this.wrapper.root, this.current(), this.reading());
  }

  select(target: SelectionTarget): void {
    const range = this.toRange(target);
    if (this.standIn) return void (this.standIn = range);
    this.remembered = range.cloneRange();
    this.wrapper.select(range);
  }

  /** Moves the selection without taking focus. */
  follow(target: EditorSelection): void {
    if (this.standIn) return this.select(target);
    const present = this.offsets();
    const { startContainer, endContainer } = this.current();
    // Where its line was replaced, it has dropped to between the blocks.
    const isInBlock = [startContainer, endContainer].every(
      (node) => !isElement(node) || ![...node.children].some(isBlock),
    );
    // Untouched, it keeps what no position can say, such as a format that waits for text.
    if (isInBlock && present.start === target.start && present.end === target.end) return;
    const range = this.toRange(target);
    this.remembered = range.cloneRange();
    const selection = this.wrapper.getRange() && selectionOf(this.wrapper.root);
    // An input inside the text has a caret of its own.
    if (!selection || this.wrapper.root.querySelector(':is(input, textarea):focus')) return;
    // In a text that has no focus, selecting would give it focus.
    if (!this.wrapper.root.matches(':focus')) return selection.removeAllRanges();
    const start = [range.startContainer, range.startOffset] as const;
    const end = [range.endContainer, range.endOffset] as const;
    const old = selection.isCollapsed ? undefined : selection.getRangeAt(0);
    // Chromium has `direction` only from 137, and in a shadow root Safari has nothing else.
    const isBackward = old
      ? old.startContainer === selection.focusNode && old.startOffset === selection.focusOffset
      : selection.direction === 'backward';
    if (isBackward) selection.setBaseAndExtent(...end, ...start);
    else selection.setBaseAndExtent(...start, ...end);
  }

  closest<Found extends Element>(selector: string): Found | null {
    const { root } = this.wrapper;
    const node = firstSelected(this.current());
    const found = (isElement(node) ? node : node.parentElement)?.closest<Found>(selector);
    return found && found !== (root as Element) && root.contains(found) ? found : null;
  }

  /** Stays the same when an engine splits and joins text nodes around the caret. */
  private placeOf(node: Node, offset: number): [Node, number] {
    const parent = isElement(node) ? node : node.parentElement;
    if (!parent || parent === this.wrapper.root) return [node, offset];
    return [parent, offsetOf(parent, { node, offset }, this.wrapper.artefacts)];
  }

  toRange(target: SelectionTarget): Range {
    const { root } = this.wrapper;
    if (typeof target === 'object' && 'startContainer' in target) {
      if (root.contains(target.commonAncestorContainer)) return target.cloneRange();
      throw new Error("setSelection() needs a range inside the editor's root.");
    }
    return pastPending(aroundAtoms(rangeOf(root, target, this.reading()), root));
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

/** A pending picture takes no position. The caret goes after it, where inserting it left the caret. */
function pastPending(range: Range): Range {
  const { collapsed, startContainer: node, startOffset } = range;
  if (!collapsed || (isText(node) && startOffset < node.length)) return range;
  let next: Node | null = isText(node) ? node.nextSibling : node.childNodes[startOffset];
  for (; next; next = next.nextSibling) {
    if (isElement(next) && next.matches(`img[${PENDING}]`)) range.setStartAfter(next);
    else if (next.nodeValue !== '') break;
  }
  return range;
}
