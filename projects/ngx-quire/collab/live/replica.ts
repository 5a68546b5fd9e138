import * as Y from 'yjs';
import { SharedText } from '../text/shared-text';

/** This client's text, with the updates that have arrived and wait for a good moment. */
export class Replica {
  readonly doc = new Y.Doc();
  readonly text = new SharedText(this.doc);

  private readonly waiting: Uint8Array[] = [];

  constructor(onOwnUpdate: (update: Uint8Array) => void) {
    this.doc.on('update', (update, origin) => origin === this || onOwnUpdate(update));
  }

  get hasWaiting(): boolean {
    return this.waiting.length > 0;
  }

  receive(update: Uint8Array): void {
    this.waiting.push(update);
  }

  merge(): void {
    const updates = this.waiting.splice(0);
    if (updates.length === 0) return;
    this.doc.transact(() => updates.forEach((update) => Y.applyUpdate(this.doc, update)), this);
  }

  wholeState(): Uint8Array {
    return Y.mergeUpdates([Y.encodeStateAsUpdate(this.doc), ...this.waiting]);
  }
}
