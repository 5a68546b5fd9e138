import { capture } from '../dom-events';

export interface FocusScope {
  readonly field: HTMLElement;
  /** The editable element, which may be in an iframe. */
  readonly root: HTMLElement;
  /** Whether a menu or dialog of this editor is in use. */
  isInPopup(focused: Element | null): boolean;
  changed(hasFocus: boolean): void;
}

function focusedElement(document: Document): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/**
 * Treats the text, the toolbar and their popups as one control. The engines' own blur events
 * fire for toolbar clicks, and too late for a submit button under `updateOn: 'blur'`.
 */
export function trackFocus(scope: FocusScope): () => void {
  const { field, root } = scope;
  const document = field.ownerDocument;
  let whileFocused: (() => void)[] = [];
  let pressedOutside = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const isInField = (node: unknown): boolean => {
    for (let at = node as Node | null; at; at = at.parentNode ?? (at as ShadowRoot).host) {
      if (at === field || at === root) return true;
    }
    return false;
  };
  const isOurs = (element: Element | null): boolean =>
    isInField(element) || scope.isInPopup(element);
  const targetOf = (event: Event): Element => event.composedPath()[0] as Element;

  const release = (): void => {
    clearTimeout(timer);
    whileFocused.forEach((stop) => stop());
    whileFocused = [];
  };
  const leave = (): void => {
    release();
    scope.changed(false);
  };
  const checkSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => isOurs(focusedElement(document)) || leave());
  };
  const onFocusOut = (event: FocusEvent): void => {
    if (whileFocused.length === 0) return;
    // A move inside the field, or an engine that lets go of focus for a moment, is no blur.
    if (pressedOutside && !isInField(event.relatedTarget)) leave();
    else checkSoon();
  };
  const enter = (): void => {
    pressedOutside = false;
    if (whileFocused.length > 0) return;
    whileFocused = [
      // A move of focus within a shadow root is not heard outside it.
      ...[...new Set([document, field.getRootNode()])].flatMap((tree) => [
        capture(tree, 'focusout', onFocusOut),
        capture(tree, 'focusin', (event) => isOurs(targetOf(event)) || leave()),
      ]),
      capture(document, 'keydown', () => (pressedOutside = false)),
      capture(document, 'pointerdown', (event) => {
        pressedOutside = !isOurs(targetOf(event));
        if (pressedOutside && !isInField(focusedElement(document))) leave();
      }),
      capture(document, 'pointerup', checkSoon),
    ];
    scope.changed(true);
  };

  const always = [capture(field, 'focusin', enter)];
  if (root.ownerDocument !== document) {
    always.push(capture(root, 'focusin', enter), capture(root, 'focusout', onFocusOut));
  }
  return () => {
    release();
    always.forEach((stop) => stop());
  };
}
