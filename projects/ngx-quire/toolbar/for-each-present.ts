import { DestroyRef, NgZone, effect, inject, untracked } from '@angular/core';

/**
 * Calls `start` for each item that joins the list, outside Angular's zone, and its result when the item
 * leaves. The others are not disturbed. Call it in an injection context.
 */
export function forEachPresent<Item>(
  list: () => readonly (Item | undefined)[],
  start: (item: Item) => () => void,
): void {
  const zone = inject(NgZone);
  const stops = new Map<Item, () => void>();
  const update = (items: readonly (Item | undefined)[]): void => {
    for (const [item, stop] of stops) {
      if (items.includes(item)) continue;
      stops.delete(item);
      stop();
    }
    for (const item of items) if (item && !stops.has(item)) stops.set(item, start(item));
  };
  effect(() => {
    const items = list();
    zone.runOutsideAngular(() => untracked(() => update(items)));
  });
  inject(DestroyRef).onDestroy(() => update([]));
}
