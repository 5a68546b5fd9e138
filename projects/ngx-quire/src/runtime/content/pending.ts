import {
  ɵGHOST as GHOST,
  ɵPENDING as PENDING,
  ɵmapTokens as mapTokens,
  ɵisElement as isElement,
  ɵisText as isText,
  ɵoffsetOf as offsetOf,
  ɵrangeOf as rangeOf,
  ɵtokenize as tokenize,
  ɵsetHtml as setHtml,
  ɵhtmlOf as htmlOf,
} from 'ngx-quire/document';
import type { Artefacts, ɵReading as Reading } from 'ngx-quire/document';
import { ɵisProvisional as isProvisional } from 'ngx-quire/editing';
import type { RootAttributes } from '../../editor-ref';
import type { EditorHistory } from '../history/editor-history';
import { setAttributes } from '../root/root-element';
import type { SelectionState } from '../selection/selection-state';

/** For the value, which has a pending element's text at most. */
export function withoutPending(artefacts: Artefacts, onPending: () => void): Artefacts {
  return {
    ...artefacts,
    role(element) {
      // An app's own wrapper knows of no ghosts.
      if (element.localName === GHOST || isProvisional(element)) return 'drop';
      if (!element.hasAttribute(PENDING)) return artefacts.role(element);
      onPending();
      return element.localName === 'img' ? 'drop' : 'unwrap';
    },
  };
}

export function settlePending(
  root: HTMLElement,
  history: EditorHistory,
  key: string,
  attributes: RootAttributes,
): void {
  const settle = (element: Element | null): void => {
    if (element?.getAttribute(PENDING) === key)
      setAttributes(element, { ...attributes, [PENDING]: null });
  };
  const holder = root.ownerDocument.createElement('template');
  const rewriteTag = (tag: string): string => {
    if (!tag.includes(PENDING)) return tag;
    setHtml(holder, tag);
    settle(holder.content.firstElementChild);
    const [first] = tokenize(htmlOf(holder));
    return first?.source ?? tag;
  };
  history.rewrite(
    (html) =>
      html.includes(key)
        ? mapTokens(html, ({ kind, source }) => (kind === 'start' ? rewriteTag(source) : source))
        : html,
    () => root.querySelectorAll(`[${PENDING}]`).forEach(settle),
  );
}

/** Runs a patch, which does not see pending elements, and puts back those whose block it has removed. */
export function keepingPending(root: Element, reading: () => Reading, change: () => void): void {
  const places = Array.from(root.querySelectorAll(`[${PENDING}]`), (element) => ({
    element,
    text: element.textContent,
    start: offsetOf(root, { node: element, offset: 0 }, reading()),
  }));
  change();
  for (const { element, text, start } of places.reverse()) {
    if (root.contains(element)) continue;
    // A link's text is in the value, and has come back without it. A join has moved it by a line end.
    const range = [start, start - 1]
      .map((from) => rangeOf(root, { start: from, end: from + text.length }, reading()))
      .find((each) => String(each) === text);
    if (text) element.textContent = text;
    range?.deleteContents();
    (range ?? rangeOf(root, { start, end: start }, reading())).insertNode(element);
  }
}

/** Runs a redrawing of what was just typed, and keeps pending pictures that came before that text before it. */
export function keepingPendingBeforeCaret(
  root: Element,
  selection: SelectionState,
  redraw: () => void,
): void {
  const caret = selection.range();
  const typed = caret.collapsed && caret.endOffset > 0 ? caret.endContainer : undefined;
  const pictures: Element[] = [];
  for (let node = typed?.previousSibling; node; node = node.previousSibling) {
    if (isElement(node) && node.matches(`img[${PENDING}]`)) pictures.push(node);
    else if (node.nodeValue !== '') break;
  }
  const length = caret.endOffset;
  redraw();
  if (pictures.length === 0 || !typed || !isText(typed)) return;
  const { end } = selection.offsets();
  const place = rangeOf(root, { start: end - length, end }, selection.reading());
  for (const picture of pictures) place.insertNode(picture);
  selection.follow({ start: end, end });
}
