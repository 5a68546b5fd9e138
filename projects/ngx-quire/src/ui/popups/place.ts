import { computePosition, flip, hide, offset, shift, size } from '@floating-ui/dom';
import type { PopupOptions } from '../../api/popups';
import type { Anchor, Clearing } from './anchors';

export type Placement = Pick<PopupOptions, 'side' | 'align' | 'persistent'>;

const GAP_PX = 4;
/** With less room than this, a popup covers its anchor and stays usable. */
const MIN_HEIGHT_PX = 80;

/** The part of an anchor that is in the viewport, so that a popup stays by a long, scrolled selection. */
function visiblePart(rect: DOMRect, viewport: Element | undefined): DOMRect {
  const { top, bottom } = viewport?.getBoundingClientRect() ?? rect;
  const from = Math.max(rect.top, top);
  const to = Math.min(rect.bottom, bottom);
  return from < to ? new DOMRect(rect.x, from, rect.width, to - from) : rect;
}

type Edge = 'top' | 'bottom';

/** Beside an element, clear of the field's bars. If that leaves no room, over it, at an edge away from the caret. */
function clearSpot(rect: DOMRect, edge: Edge, height: number, clearing: Clearing): [DOMRect, Edge] {
  const { top, bottom } = clearing;
  const needed = height + 2 * GAP_PX;
  const fits = { top: rect.top - top >= needed, bottom: bottom - rect.bottom >= needed };
  const isInSight = rect.bottom > top && rect.top < bottom;
  if (fits[edge] || !isInSight) return [rect, edge];
  if (fits.top || fits.bottom) return [rect, fits.top ? 'top' : 'bottom'];
  const caret = clearing.caret();
  const isCaretLow = !!caret && caret.bottom > bottom - needed && caret.top < bottom;
  const line = new DOMRect(rect.x, isCaretLow ? top : bottom - 1, rect.width, 1);
  return [line, isCaretLow ? 'bottom' : 'top'];
}

/** Puts a box beside its anchor, within what can be seen of the window. */
export async function place(
  box: HTMLElement,
  anchor: Anchor,
  { side = 'below', align = 'start', persistent }: Placement,
): Promise<void> {
  const rect = anchor.rect();
  if (!rect) return;
  const { context, viewport } = anchor;
  const { style, classList } = box;
  // Nothing clips the top layer, though Floating UI takes a transformed ancestor to do so.
  const room = { padding: GAP_PX, boundary: box.popover ? [] : ('clippingAncestors' as const) };
  const fullscreen = context.closest('.quire-fullscreen');
  // It must be measured whole to find the side that it fits on, which loses how far it is scrolled.
  const scrolled = [box, ...box.children].map((part) => ({ part, top: part.scrollTop }));
  style.maxHeight = '';
  const wanted: [DOMRect, Edge] = [
    visiblePart(rect, viewport),
    side === 'above' ? 'top' : 'bottom',
  ];
  const clearing = persistent && anchor.clearing?.();
  const [visible, edge] = clearing ? clearSpot(...wanted, box.offsetHeight, clearing) : wanted;
  const { x, y, middlewareData } = await computePosition(
    { contextElement: context, getBoundingClientRect: () => visible },
    box,
    {
      strategy: 'fixed',
      placement: align === 'center' ? edge : `${edge}-${align}`,
      middleware: [
        offset(GAP_PX),
        flip({ ...room, crossAxis: false, flipAlignment: false }),
        size({
          ...room,
          apply: ({ availableHeight }) => {
            const { visualViewport, innerWidth } = box.ownerDocument.defaultView as Window;
            style.maxWidth = `${(visualViewport?.width ?? innerWidth) - 2 * GAP_PX}px`;
            style.maxHeight = `${Math.max(availableHeight, MIN_HEIGHT_PX)}px`;
          },
        }),
        shift({ ...room, crossAxis: true }),
        hide({ boundary: fullscreen ? (viewport ?? fullscreen) : 'clippingAncestors' }),
      ],
    },
  );
  style.left = `${x}px`;
  style.top = `${y}px`;
  for (const { part, top } of scrolled) part.scrollTop = top;
  classList.toggle('quire-out-of-sight', !!middlewareData.hide?.referenceHidden);
  classList.remove('quire-unplaced');
}
