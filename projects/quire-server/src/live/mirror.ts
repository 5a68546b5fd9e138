import {
  Doc,
  applyUpdate,
  decodeUpdate,
  mergeUpdates,
  snapshot,
  snapshotContainsUpdate,
} from 'yjs';
import { now } from '../ids';
import {
  Blocks,
  SHARED_NAMES,
  SharedText,
  applyIfPossible,
  asSuggestion,
  judgeSuggestion,
} from '../shared';
import type { Block, Person } from '../shared';
import type { LogEntry } from './log';
import { asEditorsShow } from './shown';

const htmlOf = ({ html }: Block): string => html;

/** A copy of a live document's text, on which a suggester's updates are tried before they are stored. */
export class Mirror {
  /** The mirror has every update up to this number. */
  seen = 0;

  private readonly doc = new Doc();
  private readonly text = new SharedText(this.doc);
  private readonly blocks = new Blocks();

  constructor(private readonly embedHosts: readonly string[]) {}

  catchUp(log: readonly LogEntry[]): void {
    this.doc.transact(() => log.forEach(({ data }) => this.apply(data)));
    this.seen = log.at(-1)?.number ?? this.seen;
  }

  apply(update: Uint8Array): void {
    applyIfPossible(this.doc, update);
  }

  /**
   * The update, with whatever it takes to make all of it tracked. That is not refused, as an honest
   * edit comes out untracked when it crosses an acceptance. After `undefined`, this copy is spoilt.
   */
  async suggest(update: Uint8Array, user: Person): Promise<Uint8Array | undefined> {
    const { doc, text } = this;
    const corrections: Uint8Array[] = [];
    const collect = (correction: Uint8Array, origin: unknown): unknown =>
      origin === text.marked && corrections.push(correction);
    doc.on('update', collect);
    try {
      if (!(await this.track(update, user))) return undefined;
      // This enters the suggestions of a client that keeps no ledger.
      text.marked.transact(() => undefined);
      return mergeUpdates([update, ...corrections]);
    } catch {
      return undefined;
    } finally {
      doc.off('update', collect);
    }
  }

  private async track(update: Uint8Array, { id, name }: Person): Promise<boolean> {
    const { doc, text, blocks } = this;
    const stored = blocks.read(text.html());
    const wasSound = text.marked.isSound;
    applyUpdate(doc, update);
    // A part that waits for another update would take effect later, unchecked.
    if (!snapshotContainsUpdate(snapshot(doc), update) || !this.isAllText(update)) return false;
    if (wasSound && !text.marked.isSound) return false;

    const after = blocks.read(text.html());
    const isTrackedIn = (before: readonly Block[]): boolean =>
      judgeSuggestion(before, after, id) === 'tracked';
    if (isTrackedIn(stored)) return true;
    const shown = await this.asShown(stored, after);
    if (shown.some(isTrackedIn)) return true;
    const [before] = shown;
    if (judgeSuggestion(before, after, id) === 'unsafe') return false;
    text.start(asSuggestion(before, after, { time: now(), author: id, name }));
    return judgeSuggestion(before, blocks.read(text.html()), id) === 'tracked';
  }

  /** The ways in which the author's editor may have shown the blocks that have changed, the likeliest first. */
  private async asShown(
    stored: readonly Block[],
    after: readonly Block[],
  ): Promise<(readonly Block[])[]> {
    const unchanged = new Set(after.map(htmlOf));
    const pieces = stored.map(htmlOf);
    const first = pieces.findIndex((html) => !unchanged.has(html));
    if (first < 0) return [stored];
    const end = pieces.findLastIndex((html) => !unchanged.has(html)) + 1;
    const changed = pieces.slice(first, end).join('');
    const versions = await asEditorsShow(changed, after.map(htmlOf).join(''), this.embedHosts);
    const fits = (blocks: readonly Block[]): number =>
      blocks.filter(({ html }) => unchanged.has(html)).length;
    return [...new Set([...versions, changed])]
      .map((html) =>
        new Blocks().read([...pieces.slice(0, first), html, ...pieces.slice(end)].join('')),
      )
      .sort((a, b) => fits(b) - fits(a));
  }

  /** Another shared type could make clients take the document for a later format. */
  private isAllText(update: Uint8Array): boolean {
    return decodeUpdate(update).structs.every(
      (struct) =>
        !('parent' in struct) ||
        typeof struct.parent !== 'string' ||
        SHARED_NAMES.includes(struct.parent),
    );
  }
}
