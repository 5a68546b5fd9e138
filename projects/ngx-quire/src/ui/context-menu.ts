import { createFlexibleConnectedPositionStrategy, createOverlayRef } from '@angular/cdk/overlay';
import type { ConnectedPosition } from '@angular/cdk/overlay';
import { ComponentPortal } from '@angular/cdk/portal';
import { Editor } from '../api/editor';
import type { WrapperItem } from '../api/editor-wrapper';
import { EditorTranslator } from '../api/translator';
import { ContextMenuComponent } from './context-menu.component';
import type { InterfaceHost } from './lazy-interface';
import { copyTheme } from './theme';

const POSITIONS = (['top', 'bottom'] as const).flatMap((overlayY) =>
  (['start', 'end'] as const).map((overlayX): ConnectedPosition => ({
    originX: 'start',
    originY: 'top',
    overlayX,
    overlayY,
  })),
);

/** Opens a menu at the event's place. */
export function openContextMenu(
  { injector, modals }: InterfaceHost,
  event: MouseEvent,
  items: readonly WrapperItem[],
): void {
  const editor = injector.get(Editor);
  const frame = editor.root.ownerDocument === editor.element.ownerDocument ? null : event.view;
  const origin = frame?.frameElement?.getBoundingClientRect() ?? { x: 0, y: 0 };
  const point = { x: origin.x + event.clientX, y: origin.y + event.clientY };
  const overlay = createOverlayRef(injector, {
    panelClass: 'quire-overlay',
    direction: injector.get(EditorTranslator).locale().direction,
    hasBackdrop: true,
    backdropClass: 'cdk-overlay-transparent-backdrop',
    positionStrategy: createFlexibleConnectedPositionStrategy(injector, point)
      .withPositions(POSITIONS)
      .withFlexibleDimensions(false),
  });
  copyTheme(editor.element, overlay.overlayElement);
  const close = (): void => {
    overlay.dispose();
    modals.delete(modal);
    editor.focus();
  };
  const modal = { close };
  modals.add(modal);

  const menu = overlay.attach(new ComponentPortal(ContextMenuComponent, null, injector));
  menu.setInput('items', items);
  menu.instance.chosen.subscribe((item) => {
    close();
    item.run();
  });
  overlay.backdropClick().subscribe(close);
  overlay.overlayElement.addEventListener(
    'keydown',
    (key) => {
      if (key.key !== 'Escape' && key.key !== 'Tab') return;
      key.preventDefault();
      key.stopPropagation();
      close();
    },
    true,
  );
  // With a picture selected, Froala cancels every key that reaches the window.
  overlay.overlayElement.addEventListener('keydown', (key) => key.stopPropagation());
}
