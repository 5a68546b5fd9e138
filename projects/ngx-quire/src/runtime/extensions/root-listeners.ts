import { ɵbelongsToWidget as belongsToWidget } from 'ngx-quire/document';
import type { Callbacks } from '../callbacks';
import { capture } from '../dom-events';

type Listener = (event: never) => void;

/** Extensions' listeners on the editable element. Each type has one real listener, as calls from the browser are dear. */
export class RootListeners {
  private readonly byType = new Map<keyof HTMLElementEventMap, Set<{ listener: Listener }>>();
  private readonly stops: (() => void)[] = [];
  private root?: HTMLElement;

  constructor(private readonly callbacks: Callbacks) {}

  add(type: keyof HTMLElementEventMap, listener: Listener): () => void {
    const entry = { listener };
    if (!this.byType.has(type)) {
      this.byType.set(type, new Set());
      this.callbacks.inEngine(() => this.attach(type));
    }
    this.byType.get(type)?.add(entry);
    return () => void this.byType.get(type)?.delete(entry);
  }

  start(root: HTMLElement): void {
    this.root = root;
    for (const type of this.byType.keys()) this.attach(type);
  }

  stop(): void {
    this.root = undefined;
    this.stops.splice(0).forEach((stop) => stop());
  }

  private attach(type: keyof HTMLElementEventMap): void {
    const { root } = this;
    if (!root) return;
    // On the parent, to come before every listener of the root, whenever that was added.
    const stop = capture(root.parentNode ?? root, type, (event) => {
      if (!root.contains(event.target as Node) || belongsToWidget(event)) return;
      for (const { listener } of [...(this.byType.get(type) ?? [])]) {
        this.callbacks.guard(() => listener(event as never));
        if (event.cancelBubble) return;
      }
    });
    this.stops.push(stop);
  }
}
