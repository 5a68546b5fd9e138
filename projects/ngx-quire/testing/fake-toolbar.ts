import type { ControlState, WrapperItem, WrapperSetup } from 'ngx-quire';

export function drawToolbar(layout: WrapperSetup['toolbar']): HTMLElement {
  const toolbar = document.createElement('div');
  const menu = document.createElement('div');
  toolbar.setAttribute('role', 'toolbar');
  for (const control of layout.flat()) {
    if (typeof control === 'string') continue;
    const { items } = control;
    const open = (): void =>
      menu.replaceChildren(...(items?.() ?? []).map((item) => menuItem(item, menu)));
    const button = buttonFor(control, items ? open : control.run);
    button.dataset['name'] = control.name;
    toolbar.append(button);
  }
  toolbar.append(menu);
  return toolbar;
}

export function drawState(button: HTMLButtonElement, { enabled, active }: ControlState): void {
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

function menuItem(item: WrapperItem, menu: HTMLElement): HTMLButtonElement {
  const button = buttonFor(item, () => {
    menu.replaceChildren();
    item.run();
  });
  button.setAttribute('role', 'menuitem');
  return button;
}
