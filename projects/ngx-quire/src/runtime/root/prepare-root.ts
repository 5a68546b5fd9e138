import type { EditorOptions } from '../../api/editor-options';
import type { EditorWrapper } from '../../api/editor-wrapper';
import { setAttributes } from './root-element';

/** Gives the editable element the same role and look on every engine. */
export function prepareRoot({ root, viewport }: EditorWrapper, options: EditorOptions): void {
  viewport.classList.add('quire-viewport');
  root.classList.add('quire-content', 'quire-editable');
  setAttributes(root, { role: 'textbox', 'aria-multiline': String(!options.singleLine) });
}

export function showPlaceholder(root: HTMLElement, isEmpty: boolean): void {
  const placeholder = isEmpty ? root.getAttribute('aria-placeholder') : null;
  setAttributes(root, { 'data-quire-placeholder': placeholder });
}
