import type { EditorOptions } from '../../api/editor-options';
import type { EditorMode, EditorWrapper } from '../../api/editor-wrapper';
import type { RootAttributes } from '../../editor-ref';

export function setAttributes(element: Element, attributes: RootAttributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    // An unchanged attribute is left alone, as setting it restyles the whole document.
    if (value === null) element.removeAttribute(name);
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
}

export const modeAttributes = (mode: EditorMode): RootAttributes => ({
  'aria-readonly': mode === 'readonly' ? 'true' : null,
  'aria-disabled': mode === 'disabled' ? 'true' : null,
  tabindex: mode === 'readonly' ? '0' : null,
});

/** Gives the editable element the same role and look on both engines. */
export function prepareRoot({ root, viewport }: EditorWrapper, options: EditorOptions): void {
  viewport.classList.add('quire-viewport');
  root.classList.add('quire-content', 'quire-editable');
  setAttributes(root, { role: 'textbox', 'aria-multiline': String(!options.singleLine) });
}

export function showPlaceholder(root: HTMLElement, isEmpty: boolean): void {
  const placeholder = isEmpty ? root.getAttribute('aria-placeholder') : null;
  setAttributes(root, { 'data-quire-placeholder': placeholder });
}
