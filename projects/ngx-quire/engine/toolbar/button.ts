import type { ControlState, WrapperControl } from 'ngx-quire';
import { appendElement, setAttributes } from './dom';
import { drawIcon } from './icon';

export function drawButton(parent: HTMLElement, control: Partial<WrapperControl>): HTMLElement {
  const { label = '', icon, items, appearance } = control;
  const button = appendElement(parent, 'button', {
    type: 'button',
    tabindex: '-1',
    class: appearance === 'select' ? 'quire-tool quire-tool-select' : 'quire-tool',
    'data-name': control.name,
    'aria-label': label,
    'aria-keyshortcuts': control.shortcut,
    'aria-haspopup': items && 'menu',
    'aria-expanded': items && false,
  });
  if (icon) drawIcon(button, icon);
  else if (appearance !== 'select') button.textContent = label;
  return button;
}

export function drawState(
  button: HTMLElement,
  { appearance, label }: WrapperControl,
  { enabled, active, choice }: ControlState,
): void {
  setAttributes(button, {
    'aria-disabled': !enabled,
    'aria-pressed': active,
    'aria-description': choice,
    'data-choice': appearance === 'select' ? (choice ?? label) : undefined,
  });
}
