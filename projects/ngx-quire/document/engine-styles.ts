/**
 * Adds an engine's stylesheet, once, to the document or shadow root that holds the element.
 * It stays, as parsing it again for the next editor would cost more than it frees.
 */
export function addEngineStyles(
  element: Element,
  key: string,
  css: () => string,
  nonce: string | null,
): void {
  const root = element.getRootNode();
  const parent = root instanceof ShadowRoot ? root : element.ownerDocument.head;
  if (parent.querySelector(`style[data-quire="${key}"]`)) return;
  const style = element.ownerDocument.createElement('style');
  style.dataset['quire'] = key;
  if (nonce) style.nonce = nonce;
  style.textContent = css();
  // First, so that the app's rules win.
  parent.prepend(style);
}
