import type { EditorButton } from 'ngx-quire';
import { appendElement, setAttributes } from './dom';

export function drawButton(parent: HTMLElement, button: Partial<EditorButton>): HTMLElement {
  const { label = '', icon, items, appearance } = button;
  const element = appendElement(parent, 'button', {
    type: 'button',
    tabindex: '-1',
    class: appearance === 'select' ? 'quire-tool quire-tool-select' : 'quire-tool',
    'data-name': button.name,
    'aria-label': label,
    'aria-keyshortcuts': button.shortcut,
    'aria-haspopup': items && 'menu',
    'aria-expanded': items && false,
  });
  if (icon) element.append(icon.create());
  else if (appearance !== 'select') element.textContent = label;
  return element;
}

/** A button that is not live only keeps its place. */
export function drawState(element: HTMLElement, button: EditorButton, isLive: boolean): void {
  const isSelect = button.appearance === 'select';
  const choice = isSelect && isLive ? button.choice() : undefined;
  setAttributes(element, {
    'aria-disabled': !(isLive && button.enabled()),
    'aria-pressed': isLive ? button.active() : undefined,
    'aria-description': choice,
    'data-choice': isSelect ? (choice ?? button.label) : undefined,
  });
}
