import { capture } from '../dom-events';
import { pathOf } from './field-parts';
import type { FieldParts } from './field-parts';

export interface FocusScope {
  readonly field: HTMLElement;
  /** The editable element, which may be in an iframe. */
  readonly root: HTMLElement;
  readonly parts: FieldParts;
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
  const { field, root, parts } = scope;
  const document = field.ownerDocument;
  let whileFocused: (() => void)[] = [];
  let pressedOutside = false;
  /** The path of the last press, if that was on a part. */
  let aroundPress: unknown[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  const isInField = (node: unknown): boolean =>
    pathOf(node).some((at) => at === field || at === root);
  const isOurs = (element: Element | null): boolean =>
    isInField(element) || scope.isInPopup(element) || parts.contains(element);
  // A press on a part that takes no focus, as a button in Safari, leaves focus on something around it.
  const keepsFocus = (element: Element | null): boolean =>
    isOurs(element) || aroundPress.includes(element);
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
    timer = setTimeout(() => keepsFocus(focusedElement(document)) || leave());
  };
  const onFocusOut = (event: FocusEvent): void => {
    if (whileFocused.length === 0) return;
    // A move inside the field, or an engine that lets go of focus for a moment, is no blur.
    if (pressedOutside && !isInField(event.relatedTarget)) leave();
    else checkSoon();
  };
  const onFocusIn = (event: FocusEvent): void => {
    if (keepsFocus(targetOf(event))) return;
    // A menu may take focus before its button has been drawn with `aria-controls`.
    if (aroundPress.length > 0 || parts.contains(event.relatedTarget)) checkSoon();
    else leave();
  };
  const forgetPress = (): void => {
    pressedOutside = false;
    aroundPress = [];
  };
  const enter = (): void => {
    forgetPress();
    if (whileFocused.length > 0) return;
    whileFocused = [
      // A move of focus within a shadow root is not heard outside it.
      ...[...new Set([document, field.getRootNode()])].flatMap((tree) => [
        capture(tree, 'focusout', onFocusOut),
        capture(tree, 'focusin', onFocusIn),
      ]),
      capture(document, 'keydown', forgetPress),
      capture(document, 'pointerdown', (event) => {
        pressedOutside = !isOurs(targetOf(event));
        aroundPress = parts.contains(targetOf(event)) ? event.composedPath() : [];
        if (pressedOutside && !isInField(focusedElement(document))) leave();
      }),
      capture(document, 'pointerup', checkSoon),
      // From the body, focus goes into an iframe with no other sign.
      capture(document.defaultView ?? document, 'blur', () => aroundPress.length && checkSoon()),
    ];
    scope.changed(true);
  };

  parts.onFocus = enter;
  const always = [capture(field, 'focusin', enter)];
  if (root.ownerDocument !== document) {
    always.push(capture(root, 'focusin', enter), capture(root, 'focusout', onFocusOut));
  }
  return () => {
    release();
    parts.onFocus = undefined;
    always.forEach((stop) => stop());
  };
}
