import { EditorTranslator } from 'ngx-quire';
import type { EditorButton } from 'ngx-quire';
import { appendElement, isEnabled, nextEnabled, setAttributes } from '../bar/dom';
import type { MenuOptions } from '../bar/open-menu';
import { addPopup } from './popup';
import type { Popup } from './popup';
import { shortcutLabel } from './shortcut-label';

/** As in the style sheet. */
const PALETTE_COLUMNS = 7;
const TYPE_AHEAD_MS = 700;

type Contents = Pick<
  MenuOptions,
  'injector' | 'parent' | 'anchor' | 'label' | 'items' | 'isPalette'
>;

/** One list of items, and the moves of focus within it. */
export class Menu {
  readonly popup: Popup;
  readonly anchor: HTMLElement;
  readonly items = new Map<HTMLElement, EditorButton>();

  private readonly isPalette: boolean;
  private typed = '';
  private typedAt = 0;

  constructor({ injector, parent, anchor, label, items, isPalette = false }: Contents) {
    this.anchor = anchor;
    this.isPalette = isPalette && items.every(({ icon, items }) => icon && !items);
    this.popup = addPopup(parent, injector, 'menu');
    const { element } = this.popup;
    setAttributes(element, { 'aria-label': label, tabindex: '-1' });
    element.classList.toggle('quire-palette', this.isPalette);
    const translator = injector.get(EditorTranslator);
    const hasIcons = items.some(({ icon }) => icon);
    for (const item of items) this.items.set(this.draw(item, hasIcons, translator), item);
    if (items.length === 0) this.draw({ label: translator.translate('None') }, false, translator);
  }

  focus(target: HTMLElement | 'first' | 'last' | 'menu' | undefined): void {
    const item =
      target === 'first' || target === 'last'
        ? nextEnabled([...this.items.keys()], undefined, target === 'first' ? 1 : -1)
        : target;
    if (!item || item === 'menu') return this.popup.element.focus({ preventScroll: true });
    item.focus({ preventScroll: true });
    this.scrollTo(item);
  }

  /** Scrolls the menu alone: `scrollIntoView` may move the page too. */
  scrollTo({ offsetTop, offsetHeight }: HTMLElement): void {
    const { element } = this.popup;
    const least = offsetTop + offsetHeight + 4 - element.clientHeight;
    element.scrollTop = Math.min(Math.max(element.scrollTop, least), offsetTop - 4);
  }

  /** Returns false for a key that is not for moving. */
  move(from: HTMLElement | undefined, { key, timeStamp }: KeyboardEvent): boolean {
    const all = [...this.items.keys()];
    const step =
      key === 'ArrowDown' || key === (this.popup.isRtl ? 'ArrowLeft' : 'ArrowRight') ? 1 : -1;
    if (key === 'Home' || key === 'PageUp') this.focus('first');
    else if (key === 'End' || key === 'PageDown') this.focus('last');
    else if (key === 'ArrowDown' || key === 'ArrowUp') {
      const inColumn = from && this.isPalette && all[all.indexOf(from) + step * PALETTE_COLUMNS];
      this.focus(inColumn || nextEnabled(all, from, step));
    } else if (this.isPalette && key.startsWith('Arrow')) this.focus(nextEnabled(all, from, step));
    else return [...key].length === 1 && this.typeAhead(from, key.toLowerCase(), timeStamp);
    return true;
  }

  private typeAhead(from: HTMLElement | undefined, letter: string, time: number): boolean {
    const before = time - this.typedAt < TYPE_AHEAD_MS ? this.typed : '';
    // A space chooses the item, save in the middle of a name.
    if (letter === ' ' && !before) return false;
    // The same letter again goes on to the next item that starts with it.
    this.typed = before === letter ? letter : before + letter;
    this.typedAt = time;
    const matches = [...this.items]
      .filter(
        ([button, { label }]) => isEnabled(button) && label.toLowerCase().startsWith(this.typed),
      )
      .map(([button]) => button);
    if (matches.length === 0) return letter !== ' ';
    const at = from ? matches.indexOf(from) : -1;
    this.focus(matches[this.typed === letter ? (at + 1) % matches.length : Math.max(at, 0)]);
    return true;
  }

  private draw(
    item: Partial<EditorButton>,
    hasIcons: boolean,
    translator: EditorTranslator,
  ): HTMLElement {
    const { label = '', shortcut, items, icon } = item;
    const active = item.active?.();
    const button = appendElement(this.popup.element, 'button', {
      type: 'button',
      tabindex: '-1',
      class: 'quire-menu-item',
      role: active === undefined ? 'menuitem' : 'menuitemcheckbox',
      title: this.isPalette ? label : undefined,
      'aria-checked': active,
      'aria-disabled': !item.enabled?.(),
      'aria-haspopup': items && 'menu',
      'aria-expanded': items && false,
      'aria-keyshortcuts': shortcut,
    });
    if (hasIcons) {
      const place = appendElement(button, 'span', { class: 'quire-item-icon' });
      if (icon) place.append(icon.create());
    }
    appendElement(button, 'span', { class: 'quire-item-label' }).textContent = label;
    if (shortcut) {
      const keys = shortcutLabel(shortcut, translator);
      appendElement(button, 'kbd', { dir: 'ltr', 'aria-hidden': true, 'data-keys': keys });
    }
    return button;
  }
}
