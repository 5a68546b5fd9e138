/** Engines cannot start outside the page, as in a tab that has not been shown. */
export function whenConnected(element: HTMLElement): Promise<void> {
  return new Promise((resolve) => {
    // The one observer that reports an element's arrival without watching the whole page.
    const observer = new ResizeObserver(() => {
      if (!element.isConnected) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(element);
  });
}
