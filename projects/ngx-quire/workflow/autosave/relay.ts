import { digestOf } from './digest';
import type { Draft } from './drafts';
import { stepsAfter } from './handover';
import type { Handover, Lineage } from './handover';
import type { SaveQueue } from './save-queue';
import type { DocumentVersion } from './store';
import type { VisitChannel, VisitChannels, VisitMessage } from './visit-channels';

/** How long after a save began a page may turn up that was read before it arrived. */
const HANDOVER_MS = 5 * 60_000;
const LINEAGE_LENGTH = 50;

export interface RelayHost {
  /** Puts a value in the field, as no edit. Returns whether it could. */
  show(value: string): boolean;
  /** Another visit's text is now this one's. */
  onTaken(): void;
  onStoredElsewhere(): void;
}

/**
 * Passes the newest text from one visit to the next. The app may have read the document before the
 * last save arrived. The new visit then shows that text and saves it too: the store takes one of
 * the two requests, and the other learns from its conflict that the text is there.
 */
export class Relay {
  private readonly channel?: VisitChannel;
  /** The digest of each version that this visit has had. That of the first comes with the editor. */
  private readonly versions = new Map<DocumentVersion, string | undefined>();
  private readonly offers: Handover[] = [];
  /** The visits that have answered, and so are still running. */
  private readonly running = new Set<string>();
  /** The digests of texts that another visit has too, until they are stored. */
  private readonly shared = new Set<string>();
  private readonly storedElsewhere = new Set<string>();
  private readonly sources = new Map<string, number>();
  private editedAt = 0;
  private isEditedHere = false;
  private isClosed = false;

  constructor(
    private readonly key: Draft['key'],
    private readonly queue: SaveQueue,
    channels: VisitChannels,
    private readonly host: RelayHost,
  ) {
    this.versions.set(queue.version, undefined);
    this.channel = channels.open(key[0], key[1], (message) => this.hear(message));
  }

  hasHad(version: DocumentVersion): boolean {
    return this.versions.has(version);
  }

  /** Whether this is the text of a version that the visit has since gone past. */
  hasOutgrown(version: DocumentVersion, value: string): boolean {
    const isPast = version !== this.queue.version || (this.queue.unsaved ?? value) !== value;
    return isPast && this.versions.get(version) === digestOf(value);
  }

  /** Whether another visit has got the text stored that this one has as unsaved. */
  isStoredElsewhere(): boolean {
    const { unsaved } = this.queue;
    if (unsaved === undefined || this.storedElsewhere.size === 0) return false;
    return this.storedElsewhere.has(digestOf(unsaved));
  }

  /** Whether this visit's text was written on top of a draft. */
  isBuiltOn({ key, lineage }: Draft): boolean {
    return !!lineage && lineage.editedAt <= (this.sources.get(key[2]) ?? -1);
  }

  isRunning(visit: string): boolean {
    return this.running.has(visit);
  }

  /** Text in a conflict was not written on top of the store's, and so has none. */
  lineage(): Lineage | undefined {
    if (this.queue.theirs) return undefined;
    const versions = [...this.versions]
      .slice(-LINEAGE_LENGTH)
      .filter((entry): entry is [DocumentVersion, string] => entry[1] !== undefined);
    const sources = [...this.sources].slice(-LINEAGE_LENGTH);
    return { versions, sent: [...this.queue.expected], editedAt: this.editedAt, sources };
  }

  /** Whether the lineage passes through what this visit has. If so, its steps are no conflict. */
  join(lineage: Lineage | undefined): boolean {
    const steps = this.stepsIn(lineage);
    steps?.forEach((digest) => this.queue.expected.add(digest));
    return !!steps;
  }

  /** Asks the running visits for newer text. `loaded` is `undefined` until the editor is ready. */
  ask(loaded: string | undefined): void {
    if (this.editedAt > 0) return;
    const { version } = this.queue;
    if (loaded !== undefined) this.versions.set(version, digestOf(loaded));
    this.channel?.post({ kind: 'opened', visit: this.key[2], version });
    // After the editor's other listeners, one of which may share the content.
    queueMicrotask(() => this.takeOffers());
  }

  /** Takes over a draft whose save was under way. Any other is for the person to decide on. */
  consider(draft: Draft): void {
    const { key, html, lineage, version } = draft;
    if (!lineage || this.isRunning(key[2]) || this.isBuiltOn(draft)) return;
    if (draft.isSaving && Date.now() - draft.time < HANDOVER_MS) {
      this.offers.push({ visit: key[2], html, lineage });
      this.takeOffers();
    } else if (version === this.queue.version) {
      // A save that was reported as failed may have arrived. Its text is in the draft on offer.
      this.join(lineage);
    }
  }

  noteEdit(): void {
    this.isEditedHere = true;
    this.editedAt = Date.now();
    this.storedElsewhere.clear();
  }

  /** Call it when the queue has changed. */
  follow(): void {
    const { stored, unsaved, theirs } = this.queue;
    if (stored && !this.versions.get(stored.version))
      this.versions.set(stored.version, digestOf(stored.html));
    if (unsaved === undefined && this.shared.size > 0)
      this.channel?.post({ kind: 'stored', digests: [...this.shared] });
    if (unsaved === undefined || theirs) this.shared.clear();
    this.yieldIfStored();
  }

  /** `saving` is the visit's last save. A page that opens soon after it may still ask for the text. */
  async close(saving: Promise<unknown>): Promise<void> {
    this.isClosed = true;
    await saving;
    if (this.channel && this.editedAt > 0) setTimeout(this.channel.close, HANDOVER_MS);
    else this.channel?.close();
  }

  private hear(message: VisitMessage): void {
    if (message.kind === 'opened') return this.give(message.visit, message.version);
    if (message.kind === 'stored') {
      message.digests.forEach((digest) => this.storedElsewhere.add(digest));
      this.yieldIfStored();
      return void (this.isStoredElsewhere() && this.host.onStoredElsewhere());
    }
    const { to, handover } = message;
    if (to !== this.key[2]) return;
    this.running.add(handover.visit);
    // That visit will drop its draft when its save is through, so that save must not be overwritten.
    if (this.isEditedHere && this.shared.size === 0)
      handover.lineage.sent.forEach((digest) => this.queue.expected.delete(digest));
    this.offers.push(handover);
    this.takeOffers();
  }

  private give(to: string, loaded: DocumentVersion): void {
    const { queue } = this;
    const { unsaved, version } = queue;
    const html = unsaved ?? queue.stored?.html;
    const lineage = this.lineage();
    if (html === undefined || !lineage) return;
    const hasNews =
      unsaved === undefined
        ? version !== loaded && this.versions.has(loaded)
        : !queue.isRefused && (!this.isClosed || queue.isSending);
    if (!hasNews) return;
    const storedAs = unsaved === undefined ? version : undefined;
    const handover = { visit: this.key[2], html, lineage, storedAs };
    this.channel?.post({ kind: 'handover', to, handover });
    if (unsaved === undefined) return;
    this.shared.add(digestOf(html));
    queue.expected.add(digestOf(html));
  }

  private takeOffers(): void {
    if (!this.versions.get(this.queue.version)) return;
    const newestFirst = this.offers
      .splice(0)
      .sort((a, b) => b.lineage.editedAt - a.lineage.editedAt);
    for (const handover of newestFirst) if (this.take(handover)) this.host.onTaken();
  }

  private take({ visit, html, lineage, storedAs }: Handover): boolean {
    const { queue } = this;
    if (this.isEditedHere || this.isClosed || queue.theirs) return false;
    const digest = digestOf(html);
    if (!this.stepsIn(lineage) || lineage.editedAt < this.editedAt) return false;
    const isInLineage = lineage.versions.some(([version]) => version === queue.version);
    const hasArrived = !isInLineage && this.versions.get(queue.version) === digest;
    if (!hasArrived && !this.host.show(html)) return false;
    // The other visit may itself have taken over from one that still waits for an answer.
    const earlier = [...lineage.versions.map(([, each]) => each), ...lineage.sent];
    for (const each of [...earlier, digest]) this.shared.add(each);
    for (const [source, time] of lineage.sources) this.sources.set(source, time);
    this.sources.set(visit, lineage.editedAt);
    if (hasArrived) {
      this.follow();
      return true;
    }
    this.editedAt = lineage.editedAt;
    this.join(lineage);
    if (storedAs !== undefined) this.storedElsewhere.add(digest);
    queue.takeOver(html, storedAs);
    return true;
  }

  private stepsIn(lineage: Lineage | undefined): string[] | undefined {
    const { version } = this.queue;
    const digest = this.versions.get(version);
    return lineage && digest ? stepsAfter(lineage, version, digest) : undefined;
  }

  /** What has been saved on top of this visit's text is no conflict. */
  private yieldIfStored(): void {
    const { theirs } = this.queue;
    if (theirs && !this.isClosed && this.isStoredElsewhere() && this.host.show(theirs.html))
      this.queue.settle('theirs');
  }
}
