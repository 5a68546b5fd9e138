import {
  ChangeDetectionStrategy,
  Component,
  EnvironmentInjector,
  ViewEncapsulation,
  createComponent,
} from '@angular/core';
import type { Injector } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import { setAttributes } from '../bar/dom';
import { moveTo, raise, visibleBox } from '../bar/placement';

/** Brings the styles, which Angular gives the app's nonce and puts in its shadow roots. */
@Component({
  selector: 'quire-popup',
  template: '',
  styleUrl: './popup.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class PopupComponent {}

export interface Popup {
  readonly element: HTMLElement;
  readonly isRtl: boolean;
  remove(): void;
}

/** Adds an empty box that floats above the page. */
export function addPopup(parent: HTMLElement, injector: Injector, role: 'menu' | 'tooltip'): Popup {
  const environmentInjector = injector.get(EnvironmentInjector);
  const component = createComponent(PopupComponent, { environmentInjector });
  const element: HTMLElement = parent.appendChild(component.location.nativeElement);
  const { direction } = injector.get(EditorTranslator).locale();
  setAttributes(element, { role, dir: direction, class: `quire-popup quire-${role}` });
  raise(element);
  const remove = (): void => {
    element.remove();
    component.destroy();
  };
  return { element, isRtl: direction === 'rtl', remove };
}

const GAP_PX = 4;
/** The padding and border of a menu, by which a submenu rises to keep its first item level. */
const MENU_INSET_PX = 5;

const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(value, max));

/** Puts a popup on one side of its anchor, or on the other if it fits better there, and keeps it in sight. */
export function placePopup(
  { element, isRtl }: Popup,
  anchor: Element,
  side: 'below' | 'above' | 'beside',
  align: 'start' | 'center' = 'start',
): void {
  const at = anchor.getBoundingClientRect();
  const visible = visibleBox(element);
  const { style } = element;
  const above = at.top - visible.top - 2 * GAP_PX;
  const below = visible.bottom - at.bottom - 2 * GAP_PX;
  const room =
    side === 'beside' ? visible.bottom - visible.top - 2 * GAP_PX : Math.max(above, below);
  style.maxWidth = `min(22em, ${visible.right - visible.left - 2 * GAP_PX}px)`;
  style.maxHeight = `${room}px`;
  const { width, height } = element.getBoundingClientRect();

  let left = isRtl ? at.right - width : at.left;
  let top = at.top - MENU_INSET_PX;
  if (align === 'center') left = (at.left + at.right - width) / 2;
  if (side === 'beside') {
    const fitsLeft = at.left - width >= visible.left;
    const fitsRight = at.right + width <= visible.right;
    left = (isRtl ? fitsLeft || !fitsRight : fitsLeft && !fitsRight) ? at.left - width : at.right;
    // With no room on either side, its own item stays in sight above it.
    if (!fitsLeft && !fitsRight) top = at.bottom;
  } else {
    const fits = height <= (side === 'below' ? below : above);
    const isBelow = fits ? side === 'below' : below >= above;
    top = isBelow ? at.bottom + GAP_PX : at.top - GAP_PX - height;
  }
  moveTo(
    element,
    clamp(left, visible.left + GAP_PX, visible.right - GAP_PX - width),
    clamp(top, visible.top + GAP_PX, visible.bottom - GAP_PX - height),
  );
}
