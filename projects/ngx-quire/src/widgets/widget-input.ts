import {
  ɵbelongsToWidget as belongsToWidget,
  ɵisBlock as isBlock,
  ɵisInputMethodKey as isInputMethodKey,
  ɵisWidget as isWidget,
} from 'ngx-quire/document';
import type { Editor } from '../api/editor';
import { consume } from '../runtime/dom-events';
import type { MountedWidget } from './mounted-widget';

/** The engines would take these for input to the text, or select the widget in ways of their own. */
// prettier-ignore
const KEPT_FROM_ENGINES = [
  'keydown', 'keypress', 'keyup', 'beforeinput', 'input', 'textInput', 'compositionstart', 'compositionupdate', 'compositionend',
  'copy', 'cut', 'paste', 'focusin', 'focusout', 'mousedown', 'mouseup', 'click', 'dblclick', 'touchstart', 'touchend',
  'contextmenu', 'dragstart', 'selectstart',
];

const TAB_STOPS = 'input,textarea,select,button,summary,a[href],[tabindex],[contenteditable]';

export function rangeOver(element: Element): Range {
  const range = element.ownerDocument.createRange();
  range.selectNode(element);
  return range;
}

/** Leaves a widget's controls their keys and presses. A press on the rest of it selects it, and can drag it. */
export function isolateInput(editor: Editor, mounted: MountedWidget): void {
  const { frame } = mounted;
  const select = (): void => editor.setSelection(rangeOver(mounted.element));
  const selects = (event: MouseEvent): boolean => !editor.readonly() && !belongsToWidget(event);
  const isSelected = (): boolean => frame.classList.contains('quire-selected');

  frame.addEventListener('mousedown', (event) => {
    // In Firefox, no text can be selected in a field inside a draggable element.
    frame.draggable = selects(event);
    if (!frame.draggable || isSelected()) return;
    if (!event.shiftKey) return select();
    const range = editor.getRange();
    if (range.comparePoint(mounted.element, 0) < 0) range.setStartBefore(mounted.element);
    else range.setEndAfter(mounted.element);
    editor.setSelection(range);
  });
  frame.addEventListener('click', (event) => {
    // The component may have given a control focus, or opened something.
    const isInText =
      editor.root.matches(':focus') ||
      !editor.root.ownerDocument.activeElement?.matches(':not(body)');
    if (
      selects(event) &&
      !event.shiftKey &&
      !event.defaultPrevented &&
      isInText &&
      mounted.element.isConnected
    )
      select();
  });
  frame.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || event.defaultPrevented || isInputMethodKey(event)) return;
    // A control with a list that is open closes that, by a listener on the page.
    if ((event.composedPath()[0] as Element).getAttribute('aria-expanded') === 'true') return;
    event.preventDefault();
    select();
  });
  for (const type of KEPT_FROM_ENGINES) frame.addEventListener(type, keepFromEngines);
}

function keepFromEngines(event: Event): void {
  const { key, defaultPrevented } = event as KeyboardEvent;
  if (key !== 'Escape' || defaultPrevented) event.stopPropagation();
}

/** Enter or Tab on a selected widget goes to its first control. */
export function enterByKeyboard(
  editor: Editor,
  selected: () => MountedWidget | undefined,
): () => void {
  return editor.listen('keydown', (event) => {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    if ((key !== 'Enter' && key !== 'Tab') || shiftKey || ctrlKey || metaKey || altKey) return;
    const mounted = isInputMethodKey(event) ? undefined : selected();
    for (const control of mounted?.frame.querySelectorAll<HTMLElement>(TAB_STOPS) ?? []) {
      if (control.getAttribute('tabindex') !== '-1') control.focus();
      if (mounted?.hasFocus) return consume(event);
    }
  });
}

/** Chromium's Home and End do nothing on a line that has only widgets. */
export function reachLineEnds(editor: Editor): () => void {
  return editor.listen('keydown', (event) => {
    const { key, shiftKey, ctrlKey, metaKey } = event;
    if ((key !== 'Home' && key !== 'End') || shiftKey || ctrlKey || metaKey) return;
    const range = editor.getRange();
    const nodes = [...range.startContainer.childNodes].filter(({ nodeValue }) => nodeValue !== '');
    if (nodes.length === 0 || !nodes.every((node) => isWidget(node) && !isBlock(node))) return;
    consume(event);
    range.selectNodeContents(range.startContainer);
    range.collapse(key === 'Home');
    editor.setSelection(range);
  });
}
