import type FroalaEditor from 'froala-editor';

const BUTTONS = 'button[data-cmd]:not(.fr-disabled)';
const OPEN_MENU = '.fr-dropdown.fr-active';

function press(target: Element): void {
  for (const type of ['mousedown', 'mouseup'])
    target.dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true, view: window }));
}

const shownIn = (parent: Element | null | undefined, selector: string): HTMLElement[] =>
  [...(parent?.querySelectorAll<HTMLElement>(selector) ?? [])].filter(
    (each) => each.getClientRects().length > 0,
  );

function step(among: readonly HTMLElement[], from: Element, by: number): void {
  among.at((among.indexOf(from as HTMLElement) + by) % among.length)?.focus();
}

/** While it is read-only, Froala's toolbar answers only the mouse. This gives it the usual keys. */
export function serveReadonlyToolbar(editor: FroalaEditor, host: HTMLElement): void {
  const toolbar: HTMLElement = editor.$tb[0];
  const buttons = (): HTMLElement[] => shownIn(toolbar, BUTTONS);
  const items = (): HTMLElement[] =>
    shownIn(toolbar.querySelector(OPEN_MENU)?.nextElementSibling, 'a.fr-command:not(.fr-disabled)');
  const choose = (target: HTMLElement): void => {
    const menu = toolbar.querySelector<HTMLElement>(OPEN_MENU);
    // The item is about to be hidden, and focus would be lost with it.
    menu?.focus();
    press(target);
    items()[0]?.focus();
  };

  /** Returns whether the key is one of the toolbar's. */
  const answer = ({ key, altKey }: KeyboardEvent, target: HTMLElement): boolean => {
    const menu = toolbar.querySelector<HTMLElement>(OPEN_MENU);
    if (key === 'F10' && altKey) buttons()[0]?.focus();
    else if (!toolbar.contains(target)) return false;
    else if (key === 'Enter' || key === ' ') choose(target);
    else if (key === 'Escape' && menu) choose(menu);
    else if (key === 'Escape') editor.el.focus();
    else if (!key.startsWith('Arrow')) return false;
    else if (menu) step(items(), target, /Up|Left/.test(key) ? -1 : 1);
    else if (key === 'ArrowDown' && target.matches('.fr-dropdown')) choose(target);
    else step(buttons(), target, (key === 'ArrowLeft') === (toolbar.dir === 'rtl') ? 1 : -1);
    return true;
  };

  const onKey = (event: KeyboardEvent): void => {
    if (!editor.edit.isDisabled() || !answer(event, event.target as HTMLElement)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  // A screen reader makes a click without the mouse.
  const onClick = ({ detail, target }: MouseEvent): void => {
    const control = (target as Element).closest<HTMLElement>('.fr-command:not(.fr-disabled)');
    if (control && detail === 0 && editor.edit.isDisabled()) choose(control);
  };
  host.addEventListener('keydown', onKey, true);
  toolbar.addEventListener('click', onClick, true);
}
