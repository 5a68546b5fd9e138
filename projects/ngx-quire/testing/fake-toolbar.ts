import type { ControlState, WrapperItem, WrapperSetup } from 'ngx-quire';

export function drawToolbar(layout: WrapperSetup['toolbar']): HTMLElement {
  const toolbar = document.createElement('div');
  const menu = document.createElement('div');
  toolbar.setAttribute('role', 'toolbar');
  for (const control of layout.flat()) {
    if (typeof control === 'string') continue;
    const button = buttonFor(control, () => choose(control, menu));
    button.dataset['name'] = control.name;
    toolbar.append(button);
  }
  toolbar.append(menu);
  return toolbar;
}

export function drawState(
  button: HTMLButtonElement,
  { enabled, active, removed }: ControlState,
): void {
  if (removed) button.remove();
  button.disabled = !enabled;
  if (active !== undefined) button.setAttribute('aria-pressed', String(active));
}

function buttonFor(item: WrapperItem, run: () => void): HTMLButtonElement {
  const button = document.createElement('button');
  button.type = 'button';
  button.textContent = item.label;
  button.addEventListener('click', run);
  drawState(button, item);
  return button;
}

function choose({ items, run }: WrapperItem, menu: HTMLElement): void {
  const buttons = (items?.() ?? []).map((item) => buttonFor(item, () => choose(item, menu)));
  buttons.forEach((button) => button.setAttribute('role', 'menuitem'));
  menu.replaceChildren(...buttons);
  if (!items) run();
}
