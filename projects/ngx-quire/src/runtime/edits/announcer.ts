import type { Change } from '../../api/change';
import type { ContentParts } from '../content/editor-content';

/** Tells the form and the extensions of changes. */
export class Announcer {
  /** The content as the form knows it. */
  private announced = '';
  private changes: Change[] = [];

  constructor(
    private readonly parts: ContentParts,
    private readonly value: () => string,
  ) {}

  restart(html: string): void {
    this.announced = html;
    this.changes = [];
  }

  add(change: Change): void {
    this.changes.push(change);
  }

  /** `html` is what the added changes have led to. */
  announce(html: string): void {
    const changes = this.changes.splice(0);
    if (html === this.announced) return;
    this.announced = html;
    const { registry, callbacks, selection, options } = this.parts;
    const isOwn = ({ origin }: Change): boolean => origin !== 'peer';
    // Seen now, the caret's move causes no second round of change detection.
    const moved = selection.observe();
    callbacks.inApp(() => {
      const value = this.value();
      callbacks.guard(() => (changes.some(isOwn) ? options.onChange : options.onReceive)?.(value));
      for (const change of changes) {
        if (isOwn(change)) registry.emit('edit', change);
        registry.emit('change', change);
      }
      if (moved) registry.emit('selection');
    });
  }
}
