import { hasWidgetFocus } from './widgets';

/** The browser's selection, as the element sees it. Read it with `selectedRange`. */
export function selectionOf(root: HTMLElement): Selection | null {
  // In a shadow root, Chromium keeps the true selection on that root.
  const tree = root.getRootNode() as Partial<Pick<Document, 'getSelection'>>;
  return tree.getSelection?.() ?? root.ownerDocument.getSelection();
}

/** The browser's selection, if it is inside the element, and not that of a control in a widget. */
export function selectedRange(root: HTMLElement): Range | undefined {
  if (hasWidgetFocus(root)) return undefined;
  const selection = selectionOf(root);
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  if (range && root.contains(range.commonAncestorContainer)) return range;
  const tree = root.getRootNode();
  const composed = selection && 'host' in tree && composedRange(selection, tree as ShadowRoot);
  const isInside =
    composed && root.contains(composed.startContainer) && root.contains(composed.endContainer);
  return isInside ? liveRange(composed) : undefined;
}

export function liveRange(range: AbstractRange): Range {
  const live = (range.startContainer.ownerDocument as Document).createRange();
  live.setStart(range.startContainer, range.startOffset);
  live.setEnd(range.endContainer, range.endOffset);
  return live;
}

/** WebKit shows a selection in a shadow root only to those who name that root, and only from Safari 17 on. */
function composedRange(selection: Selection, tree: ShadowRoot): StaticRange | undefined {
  const { getComposedRanges } = selection as {
    getComposedRanges?: (options: object) => StaticRange[];
  };
  try {
    return getComposedRanges?.call(selection, { shadowRoots: [tree] })[0];
  } catch {
    // Safari 17 takes the root itself.
    return getComposedRanges?.call(selection, tree)[0];
  }
}
