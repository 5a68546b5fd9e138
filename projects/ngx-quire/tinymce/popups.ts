import type { Editor } from 'tinymce';

// TinyMCE draws its popups in layers of its own. In the browser's top layer, no dialog, full screen
// or scrolling box can cover or clip them.

const LAYER = '.tox-tinymce-aux';

export const isInPopup = (element: Element | null): boolean => !!element?.closest(LAYER);

function raise(layer: HTMLElement): void {
  if (!layer.togglePopover) return;
  layer.classList.add('quire-raised');
  layer.popover = 'manual';
  layer.togglePopover(false);
  layer.togglePopover(true);
}

/** Raises the layer of menus anew whenever the editor is used, as the last raised is on top. */
export function raiseMenusOnUse(host: HTMLElement): void {
  for (const type of ['pointerdown', 'focusin']) {
    host.addEventListener(
      type,
      ({ target }) => (target as Element).closest(LAYER) ?? raiseMenus(host),
      true,
    );
  }
}

export function raiseMenus(host: HTMLElement): void {
  if (host.isConnected) host.querySelectorAll<HTMLElement>(LAYER).forEach(raise);
}

export function raiseDialogs(host: HTMLElement): void {
  for (const dialog of (host.getRootNode() as ParentNode).querySelectorAll('.tox-dialog-wrap')) {
    const layer = dialog.closest<HTMLElement>(LAYER);
    if (layer) raise(layer);
  }
}

/** TinyMCE marks the highlighted menu item as selected, which ARIA does not allow. */
export function mendMenuItems(host: HTMLElement): MutationObserver {
  const observer = new MutationObserver((records) => {
    for (const { target } of records) {
      const item = target as Element;
      if (item.getAttribute('role')?.startsWith('menuitem')) item.removeAttribute('aria-selected');
    }
  });
  observer.observe(host, { subtree: true, attributeFilter: ['aria-selected'] });
  return observer;
}

/** While it is read-only, TinyMCE's Escape does not lead from the toolbar back to the text. */
export function mendReadonlyEscape(host: HTMLElement, editor: Editor): void {
  const onKey = ({ key, target }: KeyboardEvent): void => {
    const isOnButton = (target as Element).matches('.tox-tbtn:not([aria-expanded="true"])');
    if (key === 'Escape' && isOnButton && editor.readonly) editor.getBody().focus();
  };
  host.addEventListener('keydown', onKey, true);
}
