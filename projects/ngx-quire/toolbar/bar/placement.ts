export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** What can be seen of the page, which a phone's keyboard and a pinch make less than the window. */
export function visibleBox(element: Element): Box {
  const { documentElement, defaultView } = element.ownerDocument;
  const {
    offsetLeft: left = 0,
    offsetTop: top = 0,
    width = documentElement.clientWidth,
    height = documentElement.clientHeight,
  } = defaultView?.visualViewport ?? {};
  return { left, top, right: left + width, bottom: top + height };
}

/** Lifts a fixed element into the top layer, where nothing clips or covers it. Safari 16 has none. */
export function raise(element: HTMLElement): void {
  if (!element.showPopover || element.popover) return;
  element.popover = 'manual';
  element.showPopover();
}

/** Puts a fixed element at a point of the window, though a transformed ancestor has moved its origin. */
export function moveTo(element: HTMLElement, left: number, top: number): void {
  const { style } = element;
  style.left = `${left}px`;
  style.top = `${top}px`;
  if (element.popover) return;
  const actual = element.getBoundingClientRect();
  style.left = `${2 * left - actual.left}px`;
  style.top = `${2 * top - actual.top}px`;
}
