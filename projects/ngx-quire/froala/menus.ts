const MARGIN = 8;

/**
 * Shows a toolbar menu in the browser's top layer, where no dialog or scrolling box can clip it.
 * Call it as the menu opens; it ends itself when Froala closes the menu.
 */
export function raiseMenu(menu: HTMLElement, button: HTMLElement): void {
  const { documentElement } = menu.ownerDocument;
  const place = (): void => {
    const { left, right, top, bottom } = button.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = menu;
    const start = getComputedStyle(button).direction === 'rtl' ? right - width : left;
    const x = Math.max(Math.min(start, documentElement.clientWidth - width - MARGIN), MARGIN);
    const fitsBelow = bottom + height + MARGIN <= documentElement.clientHeight || top < height;
    menu.style.setProperty('--q-menu-x', `${x}px`);
    menu.style.setProperty('--q-menu-y', `${fitsBelow ? bottom : top - height}px`);
  };
  const end = (): void => {
    size.disconnect();
    closing.disconnect();
    removeEventListener('scroll', place, true);
    menu.classList.remove('quire-raised');
    menu.popover = null;
  };
  // Also reports a menu that has gone with its editor.
  const size = new ResizeObserver(() => (menu.isConnected ? place() : end()));
  const closing = new MutationObserver(() => menu.getAttribute('aria-hidden') === 'true' && end());

  menu.classList.add('quire-raised');
  menu.popover = 'manual';
  menu.showPopover?.();
  size.observe(menu);
  closing.observe(menu, { attributeFilter: ['aria-hidden'] });
  addEventListener('scroll', place, true);
}
