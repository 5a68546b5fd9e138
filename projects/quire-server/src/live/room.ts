import type { Document } from '@hocuspocus/server';
import { mergeUpdates } from 'yjs';
import { lookUpSignOuts } from '../auth/sessions';
import type { SessionHolder } from '../auth/sessions';
import type { Database } from '../database/tables';
import type { QuickCommits } from '../database/turns';
import { withDocument } from '../documents/gate';
import type { Gate } from '../documents/gate';
import { applyIfPossible } from '../shared';
import type { Person } from '../shared';
import { lookUpAccess } from './access';
import { addsOnlySettings, onlyDeletes, sealedBytesDeletedBy } from './deletions';
import { Gauge } from './gauge';
import { append, isEncrypted, readLog, compactedLength, sizeOfLog } from './log';
import type { LogEntry } from './log';
import { Mirror } from './mirror';

export type Verdict = 'stored' | 'forbidden' | 'signedOut' | 'tooLarge' | 'unfit';

interface Offer {
  readonly user: Person & SessionHolder;
  readonly update: Uint8Array;
  readonly resolve: (verdict: Promise<Verdict>) => void;
}

// Hocuspocus passes on to other servers what has the first origin, and not what has the second.
const FROM_CLIENT = { source: 'local' } as const;
const FROM_LOG = { source: 'redis' } as const;

/** A document that this server has open, and its log. Nothing gets into the first that is not in the second. */
export class Room {
  /** The document has every update up to this number. */
  seen = 0;

  /** What the log holds, about. */
  private bytes = 0;
  private readonly offers: Offer[] = [];
  private isWriting = false;
  /** The mirror exists only once someone has suggested. */
  private mirror?: Mirror;
  private gauge = new Gauge();
  private isSecret?: boolean;

  constructor(
    readonly document: Document,
    private readonly gate: Gate,
    private readonly commits: QuickCommits,
    private readonly maxBytes: number,
  ) {}

  /** Reads what has been stored by the ordinary route, or by a server whose message was lost. */
  async catchUp(): Promise<void> {
    const { document } = this;
    const log = await readLog(this.gate.database, document.name, this.seen);
    if (log.length === 0 || document.isDestroyed) return;
    // A gap means that the first entry stands for all before it.
    if (log[0].number > this.seen + 1) this.bytes = 0;
    document.transact(() => {
      for (const { number, data } of log) {
        this.seen = Math.max(this.seen, number);
        this.bytes += data.length;
        this.apply(data, FROM_LOG);
      }
    }, FROM_LOG);
  }

  /** Stores an update, if its author may edit at this moment. */
  store(user: Offer['user'], update: Uint8Array): Promise<Verdict> {
    return new Promise((resolve) => {
      this.offers.push({ user, update, resolve });
      if (!this.isWriting) void this.write();
    });
  }

  /** What arrives during one commit shares the next. */
  private async write(): Promise<void> {
    this.isWriting = true;
    while (this.offers.length > 0) {
      const offers = this.offers.splice(0);
      const verdicts = this.commit(offers);
      // Others get an edit once it is committed. Its author is answered once it is on the disk.
      const flushed = verdicts.then((all) => this.commits.flush().then(() => all));
      offers.forEach(({ resolve }, index) => resolve(flushed.then((all) => all[index])));
      // Both may have counted what was not stored.
      await verdicts.catch(() => {
        this.mirror = undefined;
        this.gauge = new Gauge();
      });
    }
    this.isWriting = false;
  }

  private async commit(offers: readonly Offer[]): Promise<Verdict[]> {
    const { verdicts, entry } = await this.commits.run((connection) =>
      withDocument(connection, this.document.name, (database) => this.judge(database, offers)),
    );
    if (entry) {
      // Hocuspocus would not, if its author has left meanwhile.
      this.apply(entry.data, FROM_CLIENT);
      this.gauge.seen = entry.number;
      if (entry.number === this.seen + 1) this.seen = entry.number;
    }
    return verdicts;
  }

  private async judge(
    database: Database,
    offers: readonly Offer[],
  ): Promise<{ verdicts: Verdict[]; entry?: LogEntry }> {
    const { gate, maxBytes } = this;
    const id = this.document.name;
    const userIds = [...new Set(offers.map(({ user }) => user.id))];
    const accessOf = await lookUpAccess(database, gate.table, [id], userIds);
    const isSignedOut = await lookUpSignOuts(
      database,
      offers.map(({ user }) => user),
    );
    this.isSecret ??= await isEncrypted(database, id);
    if (!this.isSecret) await this.catchUpGauge(database);
    const offered = offers.reduce((sum, { update }) => sum + update.length, 0);
    if (this.bytes + offered > maxBytes) this.bytes = await sizeOfLog(database, id);
    const verdicts: Verdict[] = [];
    const taken: Uint8Array[] = [];
    for (const { user, update } of offers) {
      const access = accessOf(id, user.id);
      if (isSignedOut(user)) verdicts.push('signedOut');
      else if (access !== 'edit' && access !== 'suggest') verdicts.push('forbidden');
      else if (!this.hasRoomFor(update)) verdicts.push('tooLarge');
      else {
        const fit =
          access === 'edit' ? update : await this.asSuggestion(database, taken, user, update);
        verdicts.push(fit ? await this.take(database, taken, fit) : 'unfit');
      }
    }
    if (taken.length === 0) return { verdicts };
    const data = mergeUpdates(taken);
    return { verdicts, entry: { data, number: await append(database, id, data) } };
  }

  /** Brings the gauge up to date with what other servers and the ordinary route have stored. */
  private async catchUpGauge(database: Database): Promise<void> {
    const id = this.document.name;
    const log = await readLog(database, id, this.gauge.seen);
    if (log.length > 0) this.gauge.catchUp(log, await compactedLength(database, id, log[0]));
  }

  /** Trimming stays possible in a document that is full, though the log grows until it is compacted. */
  private hasRoomFor(update: Uint8Array): boolean {
    const bytes = this.bytes + update.length;
    if (bytes <= this.maxBytes || onlyDeletes(update)) return true;
    if (bytes > 2 * this.maxBytes) return false;
    return addsOnlySettings(update) || sealedBytesDeletedBy(update, this.document) > update.length;
  }

  /** Adds the update to those that will be stored, if the text stays within the limits of a value. */
  private async take(
    database: Database,
    taken: Uint8Array[],
    update: Uint8Array,
  ): Promise<Verdict> {
    const readEarlier = async (): Promise<Uint8Array[]> => [
      ...(await readLog(database, this.document.name)).map(({ data }) => data),
      ...taken,
    ];
    if (!this.isSecret && !(await this.gauge.admit(update, readEarlier))) {
      // It may have the update already.
      this.mirror = undefined;
      return 'tooLarge';
    }
    taken.push(update);
    this.bytes += update.length;
    return 'stored';
  }

  /** `earlier` are those that will be stored with it. What is encrypted cannot be checked. */
  private async asSuggestion(
    database: Database,
    earlier: readonly Uint8Array[],
    user: Person,
    update: Uint8Array,
  ): Promise<Uint8Array | undefined> {
    const id = this.document.name;
    if (this.isSecret) return update;
    const mirror = this.mirror ?? new Mirror(this.gate.embedHosts);
    mirror.catchUp(await readLog(database, id, mirror.seen));
    earlier.forEach((each) => mirror.apply(each));
    const fit = await mirror.suggest(update, user);
    this.mirror = fit && mirror;
    return fit;
  }

  private apply(update: Uint8Array, origin: object): void {
    applyIfPossible(this.document, update, origin);
  }
}
