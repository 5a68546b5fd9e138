/** The browser's selection, as the element sees it. */
export function selectionOf(root: HTMLElement): Selection | null {
  // In a shadow root, Chromium keeps the true selection on that root.
  const tree = root.getRootNode() as Partial<Pick<Document, 'getSelection'>>;
  return tree.getSelection?.() ?? root.ownerDocument.getSelection();
}

/** The browser's selection, if it is inside the element. */
export function selectedRange(root: HTMLElement): Range | undefined {
  const selection = selectionOf(root);
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  return range && root.contains(range.commonAncestorContainer) ? range : undefined;
}
