/** `undefined` removes the attribute. One that has the value already is left alone. */
export function setAttributes(
  element: Element,
  attributes: Readonly<Record<string, string | boolean | undefined>>,
): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
  }
}

export function appendElement<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  attributes: Parameters<typeof setAttributes>[1],
): HTMLElementTagNameMap[Tag] {
  const element = parent.ownerDocument.createElement(tag);
  setAttributes(element, attributes);
  return parent.appendChild(element);
}

export const isEnabled = (control: Element): boolean =>
  control.getAttribute('aria-disabled') !== 'true';

/** The next enabled control in a direction, going round at the ends. From none, the first or last. */
export function nextEnabled<Control extends Element>(
  controls: readonly Control[],
  from: Control | undefined,
  step: 1 | -1,
): Control | undefined {
  const ordered = step > 0 ? controls : [...controls].reverse();
  const next = from ? ordered.indexOf(from) + 1 : 0;
  return [...ordered.slice(next), ...ordered.slice(0, next)].find(isEnabled);
}

/** Listeners that end together. */
export class Listeners {
  private readonly stops: (() => void)[] = [];

  add<Name extends keyof HTMLElementEventMap>(
    target: EventTarget | null | undefined,
    type: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
    capture = false,
  ): void {
    target?.addEventListener(type, listener as EventListener, capture);
    this.stops.push(() => target?.removeEventListener(type, listener as EventListener, capture));
  }

  /** Hears whatever may move the element on the screen. A scroll does not leave its shadow root. */
  addForMoves(element: Element, listener: () => void): void {
    const { visualViewport } = element.ownerDocument.defaultView ?? {};
    for (const target of new Set([element.ownerDocument, element.getRootNode(), visualViewport]))
      this.add(target, 'scroll', listener, true);
    this.add(visualViewport, 'resize', listener);
  }

  stop(): void {
    for (const stop of this.stops.splice(0)) stop();
  }
}
