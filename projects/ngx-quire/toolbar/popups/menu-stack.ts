import { Listeners, isEnabled, setAttributes } from '../bar/dom';
import type { MenuOptions, MenuRef } from '../bar/open-menu';
import { Menu } from './menu';
import { placePopup } from './popup';

/** Time for the pointer to cross other items on its way to an open submenu. */
const HOVER_DELAY_MS = 200;

/** A menu and its open submenus, as the ARIA menu button pattern has them. */
export class MenuStack implements MenuRef {
  private readonly menus: Menu[] = [];
  private readonly listeners = new Listeners();
  private hovered?: HTMLElement;
  private timer?: ReturnType<typeof setTimeout>;

  /** `dismiss` tells the opener, which then calls `close`. */
  constructor(
    private readonly options: MenuOptions,
    private readonly dismiss: () => void,
  ) {
    const { anchor, editor, parent, focus = 'first' } = options;
    const menu = this.push(new Menu(options));
    const checked = [...menu.items].find(([, { active }]) => active());
    if (checked) menu.scrollTo(checked[0]);
    if (focus !== 'none') menu.focus(focus);

    const page = parent.ownerDocument;
    const isOurs = (target: EventTarget): boolean =>
      this.menus.some(({ popup }) => popup.element === target);
    const leave = (event: Event): void => {
      const path = event.composedPath();
      if (path.some(isOurs) || path.includes(anchor)) return;
      // A press on the toolbar moves no focus, which would be lost with the menu.
      if (event.type === 'pointerdown' && path.includes(parent)) this.end('chosen');
      else dismiss();
    };
    const leaveByKey = (event: KeyboardEvent): void => {
      if (event.composedPath().some(isOurs)) return;
      if (event.key === 'Escape') event.stopPropagation();
      dismiss();
    };
    // The text may be in an iframe.
    for (const each of new Set([page, editor.root.ownerDocument])) {
      this.listeners.add(each, 'pointerdown', leave, true);
      this.listeners.add(each, 'keydown', leaveByKey, true);
    }
    for (const tree of new Set([page, parent.getRootNode()]))
      this.listeners.add(tree, 'focusin', leave, true);
    this.listeners.addForMoves(parent, () => this.menus.forEach((each) => this.place(each)));
  }

  close(): void {
    this.listeners.stop();
    if (this.hasFocus()) this.options.restoreFocus('dismissed');
    this.closeFrom(0);
  }

  private hasFocus(): boolean {
    return this.menus.some(({ popup }) => popup.element.matches(':focus-within'));
  }

  private end(reason: 'chosen' | 'dismissed'): void {
    this.listeners.stop();
    this.options.restoreFocus(reason);
    this.closeFrom(0);
    this.dismiss();
  }

  private push(menu: Menu): Menu {
    const { element } = menu.popup;
    const itemOf = ({ target }: Event): HTMLElement | undefined =>
      (target as Element).closest('button') ?? undefined;
    this.menus.push(menu);
    this.place(menu);
    element.addEventListener('mousedown', (event) => event.preventDefault());
    element.addEventListener('keydown', (event) => this.handleKey(menu, itemOf(event), event));
    element.addEventListener('pointermove', (event) => {
      if (event.pointerType !== 'touch') this.hover(menu, itemOf(event));
    });
    element.addEventListener('click', (event) => {
      // A label around the field would pass the click on, once the item is gone.
      event.preventDefault();
      this.choose(menu, itemOf(event), event.detail === 0);
    });
    return menu;
  }

  private place(menu: Menu): void {
    placePopup(menu.popup, menu.anchor, menu === this.menus[0] ? 'below' : 'beside');
  }

  private closeFrom(depth: number): void {
    clearTimeout(this.timer);
    for (const { popup, anchor } of this.menus.splice(depth).reverse()) {
      if (depth > 0 && popup.element.matches(':focus-within'))
        anchor.focus({ preventScroll: true });
      setAttributes(anchor, { 'aria-expanded': false });
      popup.remove();
    }
  }

  /** Shows the item's submenu, if it has one, in place of any other. */
  private unfold(menu: Menu, button: HTMLElement): Menu | undefined {
    clearTimeout(this.timer);
    const depth = this.menus.indexOf(menu) + 1;
    if (this.menus[depth]?.anchor === button) return this.menus[depth];
    this.closeFrom(depth);
    const { items, label = '' } = menu.items.get(button) ?? {};
    if (!items || !isEnabled(button)) return undefined;
    setAttributes(button, { 'aria-expanded': true });
    const { injector, parent } = this.options;
    return this.push(new Menu({ injector, parent, anchor: button, label, items: items() }));
  }

  private hover(menu: Menu, button: HTMLElement | undefined): void {
    if (button === this.hovered) return;
    this.hovered = button;
    clearTimeout(this.timer);
    if (!button) return;
    (isEnabled(button) ? button : menu.popup.element).focus({ preventScroll: true });
    this.timer = setTimeout(() => this.unfold(menu, button), HOVER_DELAY_MS);
  }

  private choose(menu: Menu, button: HTMLElement | undefined, isByKey: boolean): void {
    const item = button && menu.items.get(button);
    if (!item?.enabled() || !button) return;
    if (item.items) {
      const submenu = this.unfold(menu, button);
      if (isByKey) submenu?.focus('first');
      return;
    }
    this.end('chosen');
    item.run();
  }

  private handleKey(menu: Menu, button: HTMLElement | undefined, event: KeyboardEvent): void {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    clearTimeout(this.timer);
    event.stopPropagation();
    const depth = this.menus.indexOf(menu);
    const [inwards, outwards] = menu.popup.isRtl
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];
    if (key === 'Tab') {
      this.end('dismissed');
      // From the button, Tab goes on as usual.
      if (this.options.anchor.matches(':focus')) return;
    } else if (depth > 0 && (key === 'Escape' || key === outwards)) this.closeFrom(depth);
    else if (key === 'Escape') this.end('dismissed');
    else if (key === inwards && button?.hasAttribute('aria-haspopup'))
      this.choose(menu, button, true);
    else if (menu.move(button, event)) this.closeFrom(depth + 1);
    else if (key === 'Enter' || key === ' ') this.choose(menu, button, true);
    else if (!key.startsWith('Arrow')) return;
    event.preventDefault();
  }
}
