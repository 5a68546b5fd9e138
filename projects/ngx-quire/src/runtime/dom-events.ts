/** Adds a listener, in the capturing phase, and returns the function that removes it. */
export function capture<Name extends keyof DocumentEventMap>(
  target: EventTarget,
  type: Name,
  listener: (event: DocumentEventMap[Name]) => void,
): () => void {
  target.addEventListener(type, listener as EventListener, true);
  return () => target.removeEventListener(type, listener as EventListener, true);
}

/** Keeps an event from the engine and from the browser. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
