import {
  Doc,
  applyUpdate,
  decodeUpdate,
  mergeUpdates,
  snapshot,
  snapshotContainsUpdate,
} from 'yjs';
import { now } from '../ids';
import { Blocks, SharedText, TEXT_NAME, judgeSuggestion, revise } from '../shared';
import type { Person } from '../shared';
import type { LogEntry } from './log';

/** A copy of a live document's text, on which a suggester's updates are tried before they are stored. */
export class Mirror {
  /** It has every update up to this number. */
  seen = 0;

  private readonly doc = new Doc();
  private readonly text = new SharedText(this.doc);
  private readonly blocks = new Blocks();

  catchUp(log: readonly LogEntry[]): void {
    this.doc.transact(() => log.forEach(({ data }) => this.apply(data)));
    this.seen = log.at(-1)?.number ?? this.seen;
  }

  apply(update: Uint8Array): void {
    try {
      applyUpdate(this.doc, update);
    } catch {
      // One that Yjs can read but not apply must not cost the others.
    }
  }

  /**
   * The update, with whatever it takes to make all of it tracked. That is not refused, as an honest
   * edit comes out untracked when it crosses an acceptance. After `undefined`, this copy is spoilt.
   */
  suggest(update: Uint8Array, { id, name }: Person): Uint8Array | undefined {
    const { doc, text, blocks } = this;
    const corrections: Uint8Array[] = [];
    const collect = (correction: Uint8Array): unknown => corrections.push(correction);
    try {
      const before = blocks.read(text.html());
      applyUpdate(doc, update);
      // A part that waits for another update would take effect later, unchecked.
      if (!snapshotContainsUpdate(snapshot(doc), update) || !this.isAllText(update))
        return undefined;
      const after = blocks.read(text.html());
      const verdict = judgeSuggestion(before, after, id);
      if (verdict !== 'untracked') return verdict === 'tracked' ? update : undefined;
      const tracked = revise({ before, after, stamp: { time: now(), author: id, name } });
      doc.on('update', collect);
      text.start((tracked?.pieces ?? before.map(({ html }) => html)).join(''));
      return judgeSuggestion(before, blocks.read(text.html()), id) === 'tracked'
        ? mergeUpdates([update, ...corrections])
        : undefined;
    } catch {
      return undefined;
    } finally {
      doc.off('update', collect);
    }
  }

  /** Another shared type could make clients take the document for a later format. */
  private isAllText(update: Uint8Array): boolean {
    return decodeUpdate(update).structs.every(
      (struct) =>
        !('parent' in struct) || typeof struct.parent !== 'string' || struct.parent === TEXT_NAME,
    );
  }
}
