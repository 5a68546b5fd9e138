/** The browser's selection, if it is inside the element. */
export function selectedRange(root: HTMLElement): Range | undefined {
  // In a shadow root, Chromium keeps the true selection on that root.
  const tree = root.getRootNode() as Partial<Pick<Document, 'getSelection'>>;
  const selection = tree.getSelection?.() ?? root.ownerDocument.getSelection();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  return range && root.contains(range.commonAncestorContainer) ? range : undefined;
}
