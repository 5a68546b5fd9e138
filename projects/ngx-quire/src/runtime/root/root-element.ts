import type { EditorMode } from '../../api/editor-wrapper';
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
