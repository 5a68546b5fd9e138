/** Scrolls to the caret. Browsers do that for typing, but not for a caret that script has set. */
export function revealCaret(caret: Range): void {
  const { startContainer: node } = caret;
  const line = node.nodeType === Node.ELEMENT_NODE ? (node as Element) : node.parentElement;
  if (!line) return;
  const height = line.ownerDocument.documentElement.clientHeight;
  // A line taller than the window would be shown from an end that may be far from the caret.
  if (line.getBoundingClientRect().height < height) line.scrollIntoView?.({ block: 'nearest' });
}
