export interface AdoptedSheet {
  readonly sheet: CSSStyleSheet;
  remove(): void;
}

/** A style sheet for an editor's text. It needs no nonce, and can go into an iframe or a shadow root. */
export function adoptSheet(root: Element): AdoptedSheet {
  const tree = root.getRootNode() as Document | ShadowRoot;
  const sheet = new (root.ownerDocument.defaultView as typeof window).CSSStyleSheet();
  tree.adoptedStyleSheets = [...tree.adoptedStyleSheets, sheet];
  const remove = (): void => {
    tree.adoptedStyleSheets = tree.adoptedStyleSheets.filter((each) => each !== sheet);
  };
  return { sheet, remove };
}
